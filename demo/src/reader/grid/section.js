/** @import { BadLines } from '../bad-lines.js' */
/** @import { Context, EncodedColumn } from '../types.js' */
/** @import { Cells } from './cells.js' */

import { ColumnBuilder } from '../columns/builder.js';
import { checkTableSize } from '../limits.js';
import { Tally } from '../report.js';
import { counted } from '../wording.js';
import { classOf, isBlank, isValue, joinCells, share, usedWidth } from './cells.js';
import { TELLING_ROWS } from './start.js';
import { isTotalLabel } from './totals.js';

/** One table among the rows of a file. */
export class Section {
  rowCount = 0;
  shortRows = new Tally();
  emptyRows = 0;
  /** @type {string[][]} */
  firstRows = [];
  /** Rows with their label past the last column. @type {Set<number>} */
  totals = new Set();
  #builders;
  #badLines;
  /** @type {number[] | undefined} */
  #valuePositions;

  /**
   * @param {string[]} names
   * @param {number} line
   * @param {{ isKept: boolean, badLines?: BadLines }} how Rows that are not kept are only counted.
   *   Without `badLines`, rows may have any length.
   */
  constructor(names, line, { isKept, badLines }) {
    this.#badLines = badLines;
    checkTableSize(0, names.length);
    this.names = names;
    this.line = line;
    this.#builders = isKept ? names.map((name) => new ColumnBuilder(name.trim())) : [];
  }

  /**
   * @param {Cells} row
   * @param {number} line
   */
  add(row, line) {
    const builders = this.#builders;
    if (row.length < builders.length && this.#badLines) this.shortRows.add(`${line}`);
    if (row.length > builders.length && builders.length > 0 && !this.#makeRoom(row, line)) return;
    const values = row.stored ?? row;
    for (let field = 0; field < builders.length; field++) builders[field].add(values[field]);
    if (this.rowCount++ < TELLING_ROWS) {
      this.firstRows.push(row);
      this.#valuePositions = undefined;
    }
    checkTableSize(this.rowCount, builders.length);
  }

  /** The columns that hold numbers or times. */
  get valuePositions() {
    return (this.#valuePositions ??= [...this.names.keys()].filter((position) => {
      const cells = this.firstRows.map((row) => row[position]);
      return (
        share(
          cells.filter((cell) => classOf(cell) !== 'missing'),
          isValue,
        ) > 0.8
      );
    }));
  }

  /** @param {string[]} row */
  isHeader(row) {
    const { names } = this;
    return (
      row[0] === names[0] && usedWidth(row) > 0 && names.every((name, i) => name === (row[i] ?? ''))
    );
  }

  /**
   * Cells lose the spaces around them, and empty ones are null.
   * @param {Context} context
   * @returns {EncodedColumn[]}
   */
  finish({ note }) {
    if (this.emptyRows > 0) note(`Skipped ${counted(this.emptyRows, 'empty row')}.`);
    const { count, first } = this.shortRows;
    if (count > 0) {
      note(
        `Filled ${counted(count, 'short row')} with nulls, starting with line ${first}.`,
        'guess',
      );
    }
    const columns = this.#builders.map((builder) => {
      const column = builder.finish();
      const entries = column.entries.map((entry) =>
        typeof entry === 'string' ? entry.trim() || null : entry,
      );
      if (entries.some((entry, code) => entry !== null && entry !== column.entries[code])) {
        note('Removed the spaces around values.');
      }
      return { ...column, entries };
    });
    // A delimiter at the end of every line leaves a column with neither name nor values.
    return columns.filter(({ name, entries }) => name !== '' || entries.some((e) => e !== null));
  }

  /** @type {(row: string[], line: number) => boolean} Whether a row that is too long can be added. */
  #makeRoom(row, line) {
    const extra = row.slice(this.names.length);
    if (isBlank(extra)) return true;
    if (isTotalLabel(extra.join('').trim())) {
      this.totals.add(this.rowCount);
    } else if (this.#badLines) {
      const fault = () =>
        `has ${row.length} fields where the table has ${counted(this.names.length, 'column')}, ` +
        'perhaps because a value that holds the delimiter lacks quotes';
      this.#badLines.add(line, joinCells(row), fault);
      return false;
    } else {
      // A remark beside the table gets a column without a name.
      while (this.#builders.length < row.length) this.#builders.push(new ColumnBuilder(''));
      for (const builder of this.#builders) builder.padTo(this.rowCount);
    }
    return true;
  }
}
