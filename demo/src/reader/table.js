/** @import { ColumnInfo, DateOrder, Format, Guess, Scalar, Times, TypedColumn, Value } from './types.js' */

import { chooseValueColumn } from './columns/defaults.js';
import { findOutliers } from './times/outliers.js';
import { timesOfRows, zoneOfRows } from './times/rows.js';
import { quoted } from './wording.js';

/** A file that has been read. Its public fields are plain data, so a worker can post them. */
export class Table {
  /** @type {Map<string, TypedColumn>} */
  #columnsByName;

  /**
   * @param {Format} format
   * @param {TypedColumn[]} columns At least one, all of the same length.
   * @param {string | undefined} timeColumn
   * @param {{ notes: string[], guesses: Guess[] }} report
   */
  constructor(format, columns, timeColumn, { notes, guesses }) {
    this.#columnsByName = new Map(columns.map((column) => [column.name, column]));
    this.format = format;
    this.rowCount = columns[0].codes.length;
    this.columns = columns.map(describe);
    this.defaultValueColumn = chooseValueColumn(columns).name;
    /** Undefined when the rows are to stay in file order. */
    this.defaultTimeColumn = timeColumn;
    /** What was assumed or left out, as sentences for the visitor. The weightiest is first. */
    this.notes = notes;
    /** Each thing that was assumed and can be overruled. Some are questions. */
    this.guesses = guesses;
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
   * The time of every row, from a column that `canBeTime`.
   * Only the `defaultTimeColumn` is joined with other columns, and follows the overrides.
   * @param {string} name
   * @param {{ dateOrder?: DateOrder }} [options] The order is required if the column has an
   *   `ambiguousDate`, and ignored otherwise.
   * @returns {Times}
   */
  times(name, { dateOrder } = {}) {
    const column = this.#column(name);
    const { codes } = column;
    if (!column.timeline) throw new RangeError(`Column ${quoted(name)} does not hold times.`);
    const milliseconds = timesOfRows(column.timeline, codes, wallsInOrder(column, dateOrder));

    /** @type {Times} */
    const times = { milliseconds, missingCount: 0 };
    for (let row = 0; row < codes.length; row++) {
      const time = milliseconds[row];
      if (Number.isNaN(time)) {
        times.missingCount++;
        times.firstMissing ??= { row, value: spelledAt(column, row) };
      }
    }
    const outliers = findOutliers(milliseconds);
    return outliers ? { ...times, outliers } : times;
  }

  /**
   * The zone whose clock a column's times are written on: an IANA id, or one such as `'UTC+01:00'`.
   * @param {string} name
   */
  zoneOf(name) {
    const { timeline, codes } = this.#column(name);
    return timeline ? zoneOfRows(timeline, codes) : 'UTC';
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
function describe(column) {
  const { name, nameInFile, kind, timeline } = column;
  const info = { name, ...(nameInFile && { nameInFile }), kind, canBeTime: timeline !== undefined };
  const ambiguousDate = ambiguousDateOf(column);
  return ambiguousDate === undefined ? info : { ...info, ambiguousDate };
}

/** @type {(column: TypedColumn, row: number) => Scalar} */
function spelledAt({ kind, entries, codes, timeline }, row) {
  const entry = entries[codes[row]];
  if (entry === null || !timeline?.parts) return entry;
  const start = kind === 'date' ? new Date(Number(entry)).toJSON().slice(0, 10) : entry;
  return `${start} ${timeline.parts.textAt(row)}`.trim();
}

/** @param {TypedColumn} column */
function ambiguousDateOf({ entries, timeline }) {
  const ordering = timeline?.ordering;
  return ordering && ordering.likely.length > 1 ? `${entries[ordering.example]}` : undefined;
}

/**
 * @param {TypedColumn} column
 * @param {DateOrder} [dateOrder]
 * @returns {Float64Array | undefined} Undefined if the order is settled.
 */
function wallsInOrder(column, dateOrder) {
  const example = ambiguousDateOf(column);
  const ordering = column.timeline?.ordering;
  if (example === undefined || !ordering) return undefined;
  const walls = dateOrder && ordering.wallsByOrder[dateOrder];
  if (walls) return walls;
  throw new RangeError(
    `Column ${quoted(column.name)} has dates such as ${quoted(example)}, ` +
      `so dateOrder must be ${ordering.likely.map((order) => `'${order}'`).join(' or ')}.`,
  );
}
