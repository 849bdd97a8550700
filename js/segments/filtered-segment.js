import { Workshop } from '../wasm/workshop.js';
import { Rewrite } from './rewrite.js';
import { Sequence } from './sequence.js';

/** @import { Column } from '../columns/column.js' */
/** @import { Mask } from '../columns/mask.js' */
/** @import { Integer } from '../points/points.js' */
/** @import { Name, Segment } from './segment.js' */

/** @param {Map<Name, Column>} columns */
const freeAll = (columns) => columns.forEach((column) => column.free());

/**
 * The rows of a segment that a mask keeps. It answers as a Segment does, and copies a column's kept
 * rows when that column is first asked for.
 */
export class FilteredSegment {
  #whole;
  #mask;
  /** @type {Map<Name, Column>} */
  columns = new Map();

  /**
   * @param {Segment} whole
   * @param {Mask} mask Taken over.
   */
  constructor(whole, mask) {
    this.#whole = whole;
    this.#mask = mask;
    this.length = mask.rank();
  }

  get dropped() {
    return this.#mask.rank(this.#whole.dropped);
  }

  /** All that it holds now. */
  get size() {
    let size = this.#mask.size;
    for (const [name, { core, dictionary, derived }] of this.columns) {
      const isShared = dictionary === this.#whole.column(name).dictionary;
      size += core.size + derived.size + (isShared ? 0 : dictionary.byteLength);
    }
    return size;
  }

  /** @param {Name} name */
  column(name) {
    let column = this.columns.get(name);
    if (!column) this.columns.set(name, (column = this.#mask.gather(this.#whole.column(name))));
    return column;
  }

  /**
   * @param {Name} name
   * @param {number} row
   */
  valueAt(name, row) {
    return this.#whole.valueAt(name, this.#mask.select(row));
  }

  /** @param {number} row */
  keyAt(row) {
    return this.#whole.keyAt(this.#mask.select(row));
  }

  /**
   * @param {Integer} low
   * @param {Integer} high
   * @returns {[start: number, end: number]}
   */
  rows(low, high) {
    const rows = this.#whole.rows(low, high);
    return [this.#mask.rank(rows[0]), this.#mask.rank(rows[1])];
  }

  /**
   * @param {number} start
   * @param {BigInt64Array} keys
   */
  readKeys(start, keys) {
    for (let i = 0; i < keys.length; i++) keys[i] = BigInt(this.keyAt(start + i));
  }

  /**
   * Builds some columns in a full layout. What was derived may have spanned two, so it all goes.
   * @param {Name[]} names Every column that it holds, at least.
   * @param {import('../columns/column.js').Form & import('../wasm/core.js').Site} options
   */
  rebuild(names, options) {
    const rewrite = new Rewrite(new Sequence([this], () => 0));
    /** @type {Map<Name, Column>} */
    const built = new Map();
    try {
      Workshop.run(this.length, (workshop) => {
        for (const name of names) {
          const { sample } = this.column(name);
          built.set(name, Object.assign(rewrite.column(name, workshop, options), { sample }));
        }
      });
    } catch (error) {
      freeAll(built);
      throw error;
    }
    freeAll(this.columns);
    this.columns = built;
  }

  free() {
    freeAll(this.columns);
    this.#mask.free();
  }
}
