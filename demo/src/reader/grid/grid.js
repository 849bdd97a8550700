// Turns rows of cells into columns, for delimited text and workbooks alike.

/** @import { BadLines } from '../bad-lines.js' */
/** @import { Context, EncodedColumn } from '../types.js' */
/** @import { Cells } from './cells.js' */
/** @import { Row } from './splitter.js' */

import { counted, cutOff, quoted, skipped } from '../wording.js';
import { isBlank, joinCells } from './cells.js';
import { settleHeader } from './header.js';
import { Section } from './section.js';
import { Splitter } from './splitter.js';
import { findFirstRow, lacksFirstName, SAMPLE_ROWS } from './start.js';
import { withoutTotals } from './totals.js';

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
  #badLines;
  #mayHaveRowNames;

  /**
   * @param {Context} context
   * @param {{ badLines?: BadLines, mayHaveRowNames?: boolean }} [text] For delimited text. Other
   *   rows end at their last value, as a sheet's do.
   */
  constructor(context, { badLines, mayHaveRowNames = false } = {}) {
    this.#badLines = badLines;
    this.#mayHaveRowNames = mayHaveRowNames;
    this.#context = context;
    this.#wanted = (Number(context.options.table) || 1) - 1;
  }

  /**
   * @param {Cells} cells At least one.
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
      shortRows: { count: 0 },
    };
    const areFull = shortRows.count === 0 && (!before || before[1]?.length === names.length);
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
    this.#badLines?.settle(section?.rowCount ?? 0, note);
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
    if (!this.#badLines) {
      const width = Math.max(...rows.map(({ cells }) => cells.length));
      for (const { cells } of rows) while (cells.length < width) cells.push('');
    }
    const sample = rows.map(({ cells }) => cells);
    if (this.#mayHaveRowNames && lacksFirstName(sample)) {
      sample.find((cells) => !isBlank(cells))?.unshift('');
      this.#context.note('The header is one name short, so the first column has none.', 'guess');
    }
    const { section, next } = this.#startAt(rows, findFirstRow(sample));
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
    const context = isWanted ? this.#context : { options: {}, note() {}, guess() {} };
    const { names, line, next } = settleHeader(rows, guessed, this.#sections.length === 0, context);
    const section = new Section(names ?? rows[next]?.cells.map(() => '') ?? [], line, {
      isKept: isWanted,
      badLines: this.#badLines,
    });
    this.#sections.push(section);
    if (names || !rows[next]) return { section, next };
    section.add(rows[next].cells, line);
    return { section, next: next + 1 };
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
