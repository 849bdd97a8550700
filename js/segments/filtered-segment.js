import { find, keep } from '../base/cache.js';
import { LARGE_SEGMENT_ROWS } from '../base/tuning.js';

/** @import { Column } from '../columns/column.js' */
/** @import { Mask } from '../columns/mask.js' */
/** @import { Name, Segment } from './segment.js' */

/**
 * The rows of a segment that a mask keeps. It answers as a Segment does. The scan reads it through
 * the mask, and an index of a column is gathered on demand: at first only an excerpt, since a click
 * needs just the range that is on screen, and all of it once a query leaves that.
 */
export class FilteredSegment {
  #covered;
  #onChange;

  /**
   * @param {Segment} whole
   * @param {Mask} mask Taken over.
   * @param {[start: number, end: number]} covered The rows of the whole that have been filtered. The
   *   mask keeps no others.
   * @param {() => void} [onChange] Hears that it, or one of its columns, has been replaced.
   */
  constructor(whole, mask, covered, onChange) {
    this.whole = whole;
    this.mask = mask;
    this.#covered = covered;
    this.#onChange = onChange;
    this.length = mask.rank(whole.length);
    this.size = mask.size;
    this.needs = [whole];
  }

  get dropped() {
    return this.mask.rank(this.whole.dropped);
  }

  /**
   * Whether some rows of the whole have been filtered.
   * @param {number} start
   * @param {number} end
   */
  covers(start, end) {
    return start >= this.#covered[0] && end <= this.#covered[1];
  }

  /** @type {Segment['held']} */
  held(name) {
    return find(this, name);
  }

  /** @type {Segment['hasAtHand']} */
  hasAtHand(name) {
    return this.held(name)?.length === this.length || this.whole.length < LARGE_SEGMENT_ROWS;
  }

  /** @param {Name} name */
  column(name) {
    const held = this.held(name);
    if (held?.length === this.length) return held;
    return this.hold(name, this.mask.gather(this.whole.column(name)));
  }

  /** @type {Segment['excerpt']} */
  excerpt(name, start, end) {
    const held = this.held(name);
    if (held && start >= held.offset && end <= held.offset + held.length) return held;
    if (held || this.hasAtHand(name) || 2 * (end - start) > this.length) return this.column(name);
    const [first, last] = [this.mask.select(start), this.mask.select(end - 1)];
    return this.hold(name, this.mask.gather(this.whole.column(name), first, last + 1));
  }

  /**
   * @param {Name} name
   * @param {Column} column Taken over, in place of any that it has.
   */
  hold(name, column) {
    this.#onChange?.();
    return keep(this, name, column);
  }

  /**
   * @param {Name} name
   * @param {number} row
   */
  valueAt(name, row) {
    return this.whole.valueAt(name, this.mask.select(row));
  }

  /** @param {number} row */
  keyAt(row) {
    return this.whole.keyAt(this.mask.select(row));
  }

  /** @type {Segment['rows']} */
  rows(low, high) {
    const rows = this.whole.rows(low, high);
    return [this.mask.rank(rows[0]), this.mask.rank(rows[1])];
  }

  free() {
    this.mask.free();
    this.#onChange?.();
  }
}
