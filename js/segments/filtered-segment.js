import { sumOf } from '../base/sum.js';
import { Workshop } from '../wasm/workshop.js';
import { Rewrite } from './rewrite.js';
import { Sequence } from './sequence.js';

/** @import { Column } from '../columns/column.js' */
/** @import { Mask } from '../columns/mask.js' */
/** @import { Integer } from '../points/points.js' */
/** @import { Name, Segment } from './segment.js' */

// From this many rows on, copying all the kept ones would hold up the answer to a click.
const SLOW_TO_GATHER_ROWS = 2 ** 17;

/** @param {Map<Name, Column>} columns */
const freeAll = (columns) => columns.forEach((column) => column.free());

/**
 * The rows of a segment that a mask keeps. It answers as a Segment does, and copies a column's kept
 * rows when that column is asked for: at first only an excerpt, since a click needs just the range
 * that is on screen, and all of them once a query leaves that.
 */
export class FilteredSegment {
  #whole;
  #mask;
  #onChange;
  /** @type {Map<Name, Column>} */
  columns = new Map();
  /** @type {Map<Name, import('./segment.js').Excerpt>} */
  #excerpts = new Map();

  /**
   * @param {Segment} whole
   * @param {Mask} mask Taken over.
   * @param {() => void} onChange Hears that a column or an excerpt has been replaced.
   */
  constructor(whole, mask, onChange) {
    this.#whole = whole;
    this.#mask = mask;
    this.#onChange = onChange;
    this.length = mask.rank();
  }

  get dropped() {
    return this.#mask.rank(this.#whole.dropped);
  }

  /** What it holds of each column that it has been asked about. */
  get held() {
    const held = new Map(this.columns);
    for (const [name, { column }] of this.#excerpts) held.set(name, column);
    return held;
  }

  get size() {
    return (
      sumOf(this.held, ([name, { core, dictionary, derived }]) => {
        const isShared = dictionary === this.#whole.column(name).dictionary;
        return core.size + derived.size + (isShared ? 0 : dictionary.byteLength);
      }) + this.#mask.size
    );
  }

  /** @param {Name} name */
  column(name) {
    let column = this.columns.get(name);
    if (column) return column;
    ({ column } = this.#mask.gather(this.#whole.column(name)));
    this.#excerpts.get(name)?.column.free();
    this.#excerpts.delete(name);
    this.columns.set(name, column);
    this.#onChange();
    return column;
  }

  /** @type {Segment['hasAtHand']} */
  hasAtHand(name) {
    return this.columns.has(name) || this.#whole.length < SLOW_TO_GATHER_ROWS;
  }

  /** @type {Segment['excerpt']} */
  excerpt(name, start, end) {
    let excerpt = this.#excerpts.get(name);
    if (!excerpt && !this.hasAtHand(name) && 2 * (end - start) <= this.length) {
      const mask = this.#mask;
      excerpt = mask.gather(this.#whole.column(name), mask.select(start), mask.select(end - 1) + 1);
      this.#excerpts.set(name, excerpt);
    }
    const covers =
      excerpt && start >= excerpt.offset && end <= excerpt.offset + excerpt.column.length;
    return excerpt && covers ? excerpt : { column: this.column(name), offset: 0 };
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
          built.set(name, Object.assign(rewrite.column(name)(workshop, options), { sample }));
        }
      });
    } catch (error) {
      freeAll(built);
      throw error;
    }
    freeAll(this.columns);
    this.columns = built;
    this.#onChange();
  }

  free() {
    freeAll(this.held);
    this.#mask.free();
  }
}
