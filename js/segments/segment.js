/** @import { Column } from '../columns/column.js' */
/** @import { Integer, Points } from '../points/points.js' */

/** @typedef {string | symbol} Name */

/**
 * A column that holds some of a segment's rows: those from `offset` on.
 * @typedef {{ column: Column, offset: number }} Excerpt
 */

/**
 * Some rows of a table, in order of time, which never change. Everything that is derived from them
 * belongs to their columns, so other rows may come and go without disturbing it.
 */
export class Segment {
  /** @type {Map<Name, Column>} */
  columns = new Map();
  /** How many of its first rows the table has forgotten. */
  dropped = 0;

  /** @param {Points} points The keys of the rows' times. */
  constructor(points) {
    this.points = points;
    this.length = points.length;
  }

  /**
   * Adds the columns, and frees the segment if that fails.
   * @param {() => void} addColumns
   */
  finish(addColumns) {
    try {
      addColumns();
      return this;
    } catch (error) {
      this.free();
      throw error;
    }
  }

  /** All its columns, where a view's segment holds only some. */
  get held() {
    return this.columns;
  }

  /** @param {Name} name */
  column(name) {
    return /** @type {Column} */ (this.columns.get(name));
  }

  /**
   * Whether `column` costs little.
   * @param {Name} name
   */
  hasAtHand(name) {
    return this.columns.has(name);
  }

  /**
   * A column with the rows of a range that is not empty. It is good until the next such call.
   * @type {(name: Name, start: number, end: number) => Excerpt}
   */
  excerpt(name) {
    return { column: this.column(name), offset: 0 };
  }

  /**
   * @param {Name} name
   * @param {number} row
   */
  valueAt(name, row) {
    return this.column(name).at(row);
  }

  /** @param {number} row */
  keyAt(row) {
    return this.points.at(row);
  }

  /**
   * The rows whose keys lie in [low, high).
   * @param {Integer} low
   * @param {Integer} high
   * @returns {[start: number, end: number]}
   */
  rows(low, high) {
    const count = this.points.count(low, high);
    const start = this.points.lastStart;
    return [start, start + count];
  }

  /**
   * @param {number} start
   * @param {BigInt64Array} keys
   */
  readKeys(start, keys) {
    this.points.read(start, keys);
  }

  free() {
    this.points.free();
    for (const column of this.columns.values()) column.free();
  }
}
