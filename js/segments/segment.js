import { discard, find } from '../base/cache.js';

/** @import { Column } from '../columns/column.js' */
/** @import { Integer, Points } from '../points/points.js' */

/** @typedef {string | symbol} Name */

/** Some rows of a table, in order of time, which never change. */
export class Segment {
  /** @type {Map<Name, Column>} */
  columns = new Map();
  /** How many of its first rows the table has forgotten. */
  dropped = 0;
  /** A view's segment has these two of its own. */
  whole = this;
  mask = undefined;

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

  /**
   * What it has of a column now, which for a view may be an excerpt or nothing. A prepared grouping
   * is a column too.
   * @param {Name} name
   * @returns {Column | undefined}
   */
  held(name) {
    return this.columns.get(name) ?? find(this, name);
  }

  /** @param {Name} name */
  column(name) {
    return /** @type {Column} */ (this.held(name));
  }

  /**
   * Whether `column` costs little.
   * @param {Name} name
   */
  hasAtHand(name) {
    return this.held(name) !== undefined;
  }

  /**
   * A column with the rows of a range that is not empty. It is good until the next such call.
   * @type {(name: Name, start: number, end: number) => Column}
   */
  excerpt(name) {
    return this.column(name);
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

  /** Frees all that has been derived from it. */
  release() {
    discard(this);
    for (const column of this.columns.values()) {
      discard(column);
      column.dictionary.release();
    }
  }

  free() {
    discard(this);
    this.points.free();
    for (const column of this.columns.values()) column.free();
  }
}
