import { checkGiven, checkPosition } from './base/arguments.js';
import { Resource } from './base/resource.js';
import { reversedBounds } from './points/keys.js';
import { Points } from './points/points.js';
import { readKeys } from './points/read-keys.js';
import { TimeScale } from './points/time-scale.js';
import { framingOf, unsave } from './saving/envelope.js';
import { PLAIN } from './values/precision.js';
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
 * @template [OtherBound=never] What else can bound the keys.
 */
export class PointIndex extends Resource {
  #points;
  #scale;
  #isFreed = false;

  /**
   * @private
   * @param {Points} points
   * @param {TimeScale} scale
   */
  constructor(points, scale) {
    super('PointIndex', (/** @type {PointIndex} */ index) =>
      index.#isFreed ? { freed: true } : { keys: index.length, byteLength: index.byteLength },
    );
    if (!(points instanceof Points)) throw new TypeError('Use PointIndex.from() or .load().');
    this.#points = points;
    this.#scale = scale;
  }

  /**
   * @template {Bound} K
   * @overload
   * @param {Iterable<K | null> & { type: { typeId: number } }} sortedKeys An Arrow vector. If it
   *   holds times, it takes the bounds that a table does.
   * @returns {PointIndex<Widened<K>, Instant | bigint>}
   */
  /**
   * @template {Bound} K
   * @overload
   * @param {Iterable<K>} sortedKeys Ascending safe integers, Dates or signed 64-bit bigints.
   *   Repeats are allowed.
   * @returns {PointIndex<Widened<K>>}
   */
  /**
   * @param {Iterable<unknown>} sortedKeys
   * @returns {PointIndex<any, any>}
   */
  static from(sortedKeys) {
    const { scale, integers } = readKeys(sortedKeys);
    const kind = scale.coding === 'ticks' ? 'bigint' : scale.columnType.kind;
    const points = Workshop.run(integers.length, (workshop) =>
      Points.build(workshop.place(integers), kind, workshop),
    );
    return new PointIndex(points, scale);
  }

  /**
   * Opens what `serialize()` wrote. The bytes are copied.
   * @template {Key} [K=Key]
   * @param {ArrayBufferLike | ArrayBufferView} bytes
   * @returns {PointIndex<K>}
   */
  static load(bytes) {
    const sections = unsave(bytes, 'PointIndex', /^KIND CORE( SCAL)?$/);
    const scale = sections.SCAL && TimeScale.load(sections.SCAL[0]);
    const points = Points.open(sections);
    return new PointIndex(points, scale ?? TimeScale.ofKind(points.kind, 'plain', PLAIN));
  }

  /** The number of keys. */
  get length() {
    return this.#points.length;
  }

  /** The whole size, in memory and saved. */
  get byteLength() {
    const size = this.#scaleSection?.[1].length;
    return this.#points.byteLength + (size ? size + framingOf(size) : 0);
  }

  /**
   * How many keys lie in the range.
   * @param {BoundOf<K> | OtherBound} low
   * @param {BoundOf<K> | OtherBound} high
   * @returns {number}
   */
  count(low, high) {
    checkGiven(high, 'count(low, high)');
    const points = this.#live;
    const from = this.#scale.keyOf('low', /** @type {Bound} */ (low));
    const to = this.#scale.keyOf('high', /** @type {Bound} */ (high));
    if (from > to) throw reversedBounds(low, high);
    return points.count(from, to);
  }

  /**
   * Whether no key lies in the range.
   * @param {BoundOf<K> | OtherBound} low
   * @param {BoundOf<K> | OtherBound} high
   */
  isEmpty(low, high) {
    checkGiven(high, 'isEmpty(low, high)');
    return this.count(low, high) === 0;
  }

  /**
   * The positions that the keys of the range take, as a half-open range.
   * @param {BoundOf<K> | OtherBound} low
   * @param {BoundOf<K> | OtherBound} high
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
   * @param {BoundOf<K> | OtherBound} low
   * @param {BoundOf<K> | OtherBound} high
   * @returns {K | undefined}
   */
  predecessor(low, high) {
    checkGiven(high, 'predecessor(low, high)');
    const [start, end] = this.rows(low, high);
    return start === end ? undefined : this.#keyNear(end - 1, high);
  }

  /**
   * The smallest key of the range.
   * @param {BoundOf<K> | OtherBound} low
   * @param {BoundOf<K> | OtherBound} high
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
    const section = this.#scaleSection;
    return section ? this.#live.serialize(section) : this.#live.serialize();
  }

  /** Releases the memory now, rather than at some garbage collection. Later queries throw. */
  free() {
    this.#isFreed = true;
    this.#points.free();
  }

  /**
   * Only keys with a unit or a narrow width need more saved than their kind.
   * @returns {import('./saving/envelope.js').Section | undefined}
   */
  get #scaleSection() {
    const { unit, floatBits } = this.#scale.precision;
    return unit || floatBits ? ['SCAL', this.#scale.serialize()] : undefined;
  }

  get #live() {
    if (this.#isFreed) throw new Error('This PointIndex has been freed.');
    return this.#points;
  }

  /**
   * @param {number} position
   * @param {unknown} bound One that has been checked.
   */
  #keyNear(position, bound) {
    const near = this.#scale.keyOf('bound', /** @type {Bound} */ (bound));
    return this.#asKey(this.#points.at(position, near));
  }

  /** @param {number | bigint} key */
  #asKey(key) {
    return /** @type {K} */ (this.#scale.timeOf(key));
  }
}
