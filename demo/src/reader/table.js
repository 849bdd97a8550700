/** @import { ColumnInfo, DateOrder, Format, Times, TypedColumn, Value } from './types.js' */

import { chooseTimeColumn, chooseValueColumn } from './columns/defaults.js';
import { quoted } from './wording.js';

/** A file that has been read. Its public fields are plain data, so a worker can post them. */
export class Table {
  /** @type {Map<string, TypedColumn>} */
  #columnsByName;

  /**
   * @param {Format} format
   * @param {TypedColumn[]} columns At least one, all of the same length.
   * @param {string[]} notes
   */
  constructor(format, columns, notes) {
    this.#columnsByName = new Map(columns.map((column) => [column.name, column]));
    this.format = format;
    this.rowCount = columns[0].codes.length;
    this.columns = columns.map(describe);
    this.defaultValueColumn = chooseValueColumn(columns).name;
    /** Undefined when no column can be a time. */
    this.defaultTimeColumn = chooseTimeColumn(columns)?.name;
    /** What was assumed or left out, as sentences for the visitor. */
    this.notes = notes;
  }

  /**
   * A new array of the column's values in file order: all of the column's kind, or null.
   * @param {string} name
   * @returns {Value[]}
   */
  values(name) {
    const { kind, entries, codes } = this.#column(name);
    const decoded =
      kind === 'date'
        ? entries.map((time) => (time === null ? null : new Date(Number(time))))
        : entries;
    const values = new Array(codes.length);
    for (let row = 0; row < codes.length; row++) values[row] = decoded[codes[row]];
    return values;
  }

  /**
   * The time of every row, from a column that `canBeTime`. Times without a zone are UTC.
   * @param {string} name
   * @param {{ dateOrder?: DateOrder }} [options] The order is required if the column has an
   *   `ambiguousDate`, and ignored otherwise.
   * @returns {Times}
   */
  times(name, { dateOrder } = {}) {
    const column = this.#column(name);
    const { entries, codes } = column;
    const timeOfEntry = entryTimes(column, dateOrder);

    /** @type {Times} */
    const times = { milliseconds: new Float64Array(codes.length), missingCount: 0 };
    for (let row = 0; row < codes.length; row++) {
      const time = timeOfEntry[codes[row]];
      times.milliseconds[row] = time;
      if (Number.isNaN(time)) {
        times.missingCount++;
        times.firstMissing ??= { row, value: entries[codes[row]] };
      }
    }
    return times;
  }

  /** @param {string} name */
  #column(name) {
    const column = this.#columnsByName.get(name);
    if (!column) throw new RangeError(`There is no column named ${quoted(String(name))}.`);
    return column;
  }
}

/**
 * @param {TypedColumn} column
 * @returns {ColumnInfo}
 */
function describe({ name, kind, timeline }) {
  const info = { name, kind, canBeTime: timeline !== undefined };
  return timeline && 'ambiguousDate' in timeline
    ? { ...info, ambiguousDate: timeline.ambiguousDate }
    : info;
}

/**
 * @param {TypedColumn} column
 * @param {DateOrder} [dateOrder]
 */
function entryTimes({ name, timeline }, dateOrder) {
  if (!timeline) throw new RangeError(`Column ${quoted(name)} does not hold times.`);
  if ('times' in timeline) return timeline.times;
  if (dateOrder === 'day-first' || dateOrder === 'month-first') {
    return timeline.timesByOrder[dateOrder];
  }
  throw new RangeError(
    `Column ${quoted(name)} has dates such as ${quoted(timeline.ambiguousDate)}, ` +
      `so dateOrder must be 'day-first' or 'month-first'.`,
  );
}
