// Turns rows of cells into columns, for delimited text and workbooks alike.

/** @import { Context, EncodedColumn } from '../types.js' */
/** @import { Row } from './splitter.js' */

import { SKIP_OR_KEEP, Tally } from '../report.js';
import { counted, cutOff, quoted, skipped } from '../wording.js';
import { isBlank, isValue, joinCells } from './cells.js';
import { Section } from './section.js';
import { Splitter } from './splitter.js';
import { findFirstRow, isData, SAMPLE_ROWS, startsWithUnits, TELLING_ROWS } from './start.js';
import { withoutTotals } from './totals.js';

/** The header control offers this many rows to either side of the guess. */
const NEARBY_ROWS = 12;
const MAX_TABLES_OFFERED = 100;

export class Grid {
  /** @type {Row[]} */
  #sample = [];
  #sampleSize = 0;
  /** @type {Section[]} */
  #sections = [];
  /** @type {Splitter | undefined} */
  #splitter;
  #context;
  /** The position of the table to read. */
  #wanted;
  #isRagged;

  /**
   * @param {Context} context
   * @param {{ isRagged?: boolean }} [source] Ragged rows end at their last value, as a sheet's do.
   */
  constructor(context, { isRagged = false } = {}) {
    this.#isRagged = isRagged;
    this.#context = context;
    this.#wanted = (Number(context.options.table) || 1) - 1;
  }

  /**
   * @param {string[]} cells At least one.
   * @param {number} line
   */
  add(cells, line) {
    if (this.#splitter) return this.#splitter.add(cells, line);
    const isEmpty = isBlank(cells);
    if (!isEmpty || this.#sample.length < 10 * SAMPLE_ROWS) this.#sample.push({ cells, line });
    if (!isEmpty && !cells[0].startsWith('#')) this.#sampleSize++;
    if (this.#sampleSize === SAMPLE_ROWS || this.#sample.length > 50 * SAMPLE_ROWS) this.#begin();
  }

  /**
   * For a last line without a line end: if it alone is short, the file was cut off.
   * @type {(cells: string[], line: number) => void}
   */
  addUnended(cells, line) {
    const before = this.#splitter ? undefined : this.#sample.slice(-2).map(({ cells }) => cells);
    const { names, shortRows } = this.#splitter?.section ?? {
      names: before?.[0] ?? [],
      shortRows: 0,
    };
    const areFull = shortRows === 0 && (!before || before[1]?.length === names.length);
    const isCut = areFull && cells.length < names.length && !isBlank(cells) && !/^#/.test(cells[0]);
    if (!isCut || (cells.length === 1 && !/^\d/.test(cells[0]))) return this.add(cells, line);
    this.#context.note(cutOff(joinCells(cells)), 'loss');
  }

  /** @returns {EncodedColumn[]} */
  finish() {
    const splitter = this.#splitter ?? this.#begin();
    splitter.finish();
    const { note } = this.#context;
    const section = this.#sections[this.#wanted];
    this.#offerTables();
    if (splitter.footnotes.count > 0)
      note(skipped(splitter.footnotes, 'line', 'below the table'), 'guess');
    if (splitter.comments.count > 0)
      note(skipped(splitter.comments, 'comment', 'among the rows'), 'guess');
    if (splitter.repeatedHeaders > 0) {
      note(`Skipped ${counted(splitter.repeatedHeaders, 'repeat')} of the header.`);
    }
    return section
      ? withoutTotals(section.finish(this.#context), section.totals, this.#context)
      : [];
  }

  #begin() {
    const rows = this.#sample;
    if (this.#isRagged) {
      const width = Math.max(...rows.map(({ cells }) => cells.length));
      for (const { cells } of rows) while (cells.length < width) cells.push('');
    }
    const guessed = findFirstRow(rows.map(({ cells }) => cells));
    const { section, next } = this.#startAt(rows, guessed);
    const isOneTable = this.#context.options.table === 'all';
    const splitter = new Splitter(
      section,
      isOneTable ? undefined : (header) => this.#startAt([header], 0).section,
    );
    for (const { cells, line } of rows.slice(next)) splitter.add(cells, line);
    this.#sample = [];
    return (this.#splitter = splitter);
  }

  /**
   * @param {Row[]} rows
   * @param {number} guessed The position of the table's first row.
   * @returns {{ section: Section, next: number }} `next` is the first row that is yet to be added.
   */
  #startAt(rows, guessed) {
    const isWanted = this.#sections.length === this.#wanted;
    const header = isWanted ? this.#context.options.header : undefined;
    const chosen = rows.findIndex(({ line }) => `${line}` === header);
    const start = chosen >= 0 ? chosen : guessed;
    const { cells, line } = rows[start] ?? { cells: [], line: 1 };
    const below = rows.slice(start + 1, start + TELLING_ROWS).map((row) => row.cells);
    const isFirst = this.#sections.length === 0;
    const hasHeader = chosen >= 0 || (header !== 'none' && !(isFirst && isData(cells, below)));

    const section = new Section(hasHeader ? cells : cells.map(() => ''), line, {
      isKept: isWanted,
      isRagged: this.#isRagged,
    });
    this.#sections.push(section);
    if (!hasHeader) section.add(cells, line);
    if (isWanted) this.#reportStart(rows, start, hasHeader, below);
    const skipsUnits =
      isWanted && hasHeader && startsWithUnits(below) && this.#skipsUnits(below[0]);
    return { section, next: start + (skipsUnits ? 2 : 1) };
  }

  /** @param {string[]} cells */
  #skipsUnits(cells) {
    const { options, note, guess } = this.#context;
    const { units = 'skip' } = options;
    guess({ option: 'units', label: 'Row of units', value: units, choices: SKIP_OR_KEEP });
    if (units === 'skip')
      note(`Skipped the units ${quoted(joinCells(cells))} under the header.`, 'guess');
    return units === 'skip';
  }

  /** @type {(rows: Row[], start: number, hasHeader: boolean, below: string[][]) => void} */
  #reportStart(rows, start, hasHeader, below) {
    const { options, note, guess } = this.#context;
    if (start === rows.length) return;
    const { cells, line } = rows[start];
    const above = new Tally();
    const titles = rows.slice(0, start).filter((row) => !isBlank(row.cells));
    const worded = titles.filter((row) => /[\p{L}\p{N}]/u.test(row.cells.join('')));
    for (const row of titles) above.add(joinCells((worded[0] ?? row).cells));
    if (above.count > 0) note(skipped(above, 'line', 'above the table'));

    const recurs = (/** @type {string} */ cell, /** @type {number} */ position) =>
      cell !== '' && below.some((row) => row[position] === cell && !row.some(isValue));
    if (!options.header && !hasHeader) {
      note('The first row looks like data, so the columns are numbered.', 'guess');
    } else if (!options.header && cells.some(recurs) && !below.some((row) => row.some(isValue))) {
      note(`Took ${quoted(joinCells(cells))} for the header, but it may be data.`, 'guess');
    }

    const nearby = [...titles.slice(-NEARBY_ROWS), ...rows.slice(start, start + NEARBY_ROWS)];
    const choices = nearby
      .filter((row) => !isBlank(row.cells))
      .map((row) => ({
        value: `${row.line}`,
        label: `line ${row.line}: ${joinCells(row.cells).slice(0, 40)}`,
      }));
    guess({
      option: 'header',
      label: 'Header',
      value: hasHeader ? `${line}` : 'none',
      choices: [{ value: 'none', label: 'none' }, ...choices],
    });
  }

  #offerTables() {
    const { options, note, guess } = this.#context;
    const sections = this.#sections;
    if (sections.length === 1 && options.table !== 'all') return;
    const choices = sections.slice(0, MAX_TABLES_OFFERED).map(({ names, line }, position) => ({
      value: `${position + 1}`,
      label:
        options.table === 'all' ? 'the first' : `line ${line}: ${joinCells(names).slice(0, 40)}`,
    }));
    choices.push({ value: 'all', label: 'all as one' });
    guess({ option: 'table', label: 'Table', value: options.table ?? '1', choices });
    if (options.table) return;
    const [, { names, line }] = sections;
    note(
      `Read the first of ${sections.length} tables. The next, ${quoted(joinCells(names))}, starts on line ${line}.`,
      'loss',
    );
  }
}
