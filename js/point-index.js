import { checkGiven, checkPosition } from './base/arguments.js';
import { Resource } from './base/resource.js';
import { readBound, readKeys, reversedBounds } from './points/keys.js';
import { Points } from './points/points.js';
import { Workshop } from './wasm/workshop.js';

/** @import { Bound, Bytes, Instant, Key } from './types.js' */

/**
 * The key that an index gives back for one of type `K`.
 * @template K
 * @typedef {K extends number ? number : K extends bigint ? bigint : Date} Widened
 */

/**
 * What can bound keys of type `K`.
 * @template K
 * @typedef {K | number | (K extends Date ? Instant : never)} BoundOf
 */

/**
 * Sorted keys, such as times, that say how many lie in a range and which positions those take.
 *
 * Key ranges are half-open. Bounds are keys of the same kind or ±Infinity, and numbers may be
 * fractional. Dates may also be bounded by milliseconds.
 * @template {Key} [K=Key]
 */
export class PointIndex extends Resource {
  #points;
  #isFreed = false;

  /**
   * @private
   * @param {Points} points
   */
  constructor(points) {
    super('PointIndex', (/** @type {PointIndex} */ index) =>
      index.#isFreed ? { freed: true } : { keys: index.length, byteLength: index.byteLength },
    );
    if (!(points instanceof Points)) throw new TypeError('Use PointIndex.from() or .load().');
    this.#points = points;
  }

  /**
   * @template {Bound} K
   * @param {Iterable<K>} sortedKeys Ascending safe integers, Dates or signed 64-bit bigints.
   *   Repeats are allowed.
   * @returns {PointIndex<Widened<K>>}
   */
  static from(sortedKeys) {
    const { kind, integers } = readKeys(sortedKeys);
    return new PointIndex(
      Workshop.run(integers.length, (workshop) =>
        Points.build(workshop.place(integers), kind, workshop),
      ),
    );
  }

  /**
   * Opens what `serialize()` wrote. The bytes are copied.
   * @template {Key} [K=Key]
   * @param {ArrayBufferLike | ArrayBufferView} bytes
   * @returns {PointIndex<K>}
   */
  static load(bytes) {
    return new PointIndex(Points.load(bytes));
  }

  /** The number of keys. */
  get length() {
    return this.#points.length;
  }

  /** The whole size, in memory and saved. */
  get byteLength() {
    return this.#points.byteLength;
  }

  /**
   * How many keys lie in the range.
   * @param {BoundOf<K>} low
   * @param {BoundOf<K>} high
   * @returns {number}
   */
  count(low, high) {
    checkGiven(high, 'count(low, high)');
    const points = this.#live;
    const from = readBound('low', low, points.kind);
    const to = readBound('high', high, points.kind);
    if (from > to) throw reversedBounds(low, high);
    return points.count(from, to);
  }

  /**
   * Whether no key lies in the range.
   * @param {BoundOf<K>} low
   * @param {BoundOf<K>} high
   */
  isEmpty(low, high) {
    checkGiven(high, 'isEmpty(low, high)');
    return this.count(low, high) === 0;
  }

  /**
   * The positions that the keys of the range take, as a half-open range.
   * @param {BoundOf<K>} low
   * @param {BoundOf<K>} high
   * @returns {[start: number, end: number]}
   */
  rows(low, high) {
    checkGiven(high, 'rows(low, high)');
    const count = this.count(low, high);
    const start = this.#points.lastStart;
    return [start, start + count];
  }

  /**
   * The largest key of the range.
   * @param {BoundOf<K>} low
   * @param {BoundOf<K>} high
   * @returns {K | undefined}
   */
  predecessor(low, high) {
    checkGiven(high, 'predecessor(low, high)');
    const [start, end] = this.rows(low, high);
    return start === end ? undefined : this.#keyNear(end - 1, high);
  }

  /**
   * The smallest key of the range.
   * @param {BoundOf<K>} low
   * @param {BoundOf<K>} high
   * @returns {K | undefined}
   */
  successor(low, high) {
    checkGiven(high, 'successor(low, high)');
    const [start, end] = this.rows(low, high);
    return start === end ? undefined : this.#keyNear(start, low);
  }

  /**
   * The key at a position.
   * @param {number} position
   * @returns {K}
   */
  at(position) {
    const points = this.#live;
    checkPosition('position', position, points.length - 1);
    return this.#asKey(points.at(position));
  }

  /**
   * The index as bytes, which are the same for the same keys.
   * @returns {Bytes}
   */
  serialize() {
    return this.#live.serialize();
  }

  /** Releases the memory now, rather than at some garbage collection. Later queries throw. */
  free() {
    this.#isFreed = true;
    this.#points.free();
  }

  get #live() {
    if (this.#isFreed) throw new Error('This PointIndex has been freed.');
    return this.#points;
  }

  /**
   * @param {number} position
   * @param {Bound} bound
   */
  #keyNear(position, bound) {
    const points = this.#points;
    return this.#asKey(points.at(position, readBound('bound', bound, points.kind)));
  }

  /** @param {number | bigint} key */
  #asKey(key) {
    return /** @type {K} */ (this.#points.kind === 'date' ? new Date(Number(key)) : key);
  }
}
