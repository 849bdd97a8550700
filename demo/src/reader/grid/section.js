/** @import { Context, EncodedColumn } from '../types.js' */

import { ColumnBuilder } from '../columns/builder.js';
import { ReadError } from '../errors.js';
import { checkTableSize } from '../limits.js';
import { counted } from '../wording.js';
import { classOf, isBlank, isValue, share, usedWidth } from './cells.js';
import { TELLING_ROWS } from './start.js';
import { isTotalLabel } from './totals.js';

/** One table among the rows of a file. */
export class Section {
  rowCount = 0;
  shortRows = 0;
  emptyRows = 0;
  /** @type {string[][]} */
  firstRows = [];
  /** Rows with their label past the last column. @type {Set<number>} */
  totals = new Set();
  #builders;
  #isRagged;
  /** @type {number[] | undefined} */
  #valuePositions;

  /**
   * @param {string[]} names
   * @param {number} line
   * @param {{ isKept: boolean, isRagged: boolean }} how Rows that are not kept are only counted.
   */
  constructor(names, line, { isKept, isRagged }) {
    this.#isRagged = isRagged;
    checkTableSize(0, names.length);
    this.names = names;
    this.line = line;
    this.#builders = isKept ? names.map((name) => new ColumnBuilder(name.trim())) : [];
  }

  /**
   * @param {string[]} row
   * @param {number} line
   */
  add(row, line) {
    const builders = this.#builders;
    if (row.length < builders.length && !this.#isRagged) this.shortRows++;
    if (row.length > builders.length && builders.length > 0) this.#checkExtra(row, line);
    for (let field = 0; field < builders.length; field++) builders[field].add(row[field]);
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
    if (this.shortRows > 0)
      note(`Filled ${counted(this.shortRows, 'short row')} with nulls.`, 'guess');
    const columns = this.#builders.map((builder) => {
      const column = builder.finish();
      const entries = column.entries.map((entry) => String(entry ?? '').trim() || null);
      if (entries.some((entry, code) => entry !== null && entry !== column.entries[code])) {
        note('Removed the spaces around values.');
      }
      return { ...column, entries };
    });
    // A delimiter at the end of every line leaves a column with neither name nor values.
    return columns.filter(({ name, entries }) => name !== '' || entries.some((e) => e !== null));
  }

  /** @type {(row: string[], line: number) => void} */
  #checkExtra(row, line) {
    const extra = row.slice(this.names.length);
    if (isBlank(extra)) return;
    if (isTotalLabel(extra.join('').trim())) return void this.totals.add(this.rowCount);
    if (this.#isRagged) {
      // A remark beside the table gets a column without a name.
      while (this.#builders.length < row.length) this.#builders.push(new ColumnBuilder(''));
      for (const builder of this.#builders) builder.padTo(this.rowCount);
      return;
    }
    throw new ReadError(
      `Line ${line} has ${row.length} fields, but the table has ` +
        `${counted(this.names.length, 'column')}. A value that holds the delimiter needs quotes.`,
    );
  }
}
