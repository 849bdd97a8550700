import { checkPosition } from './base/arguments.js';
import { KINDS } from './base/kinds.js';
import { damaged } from './base/load-errors.js';
import { Resource } from './base/resource.js';
import { KEY_NOUNS, MAX_KEY, MIN_KEY, readBound, readKeys, reversedBounds } from './points/keys.js';
import { save, savedSize, unsave } from './saving/envelope.js';
import { Core } from './wasm/core.js';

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
 * The least whole number that is not under a bound, kept just outside the safe integers.
 * @param {number | bigint} bound
 */
const wholeNumber = (bound) => Math.max(-(2 ** 53), Math.min(Math.ceil(Number(bound)), 2 ** 53));

/**
 * The same within 64 bits.
 * @param {number | bigint} bound
 */
function wholeBigInt(bound) {
  if (bound < MIN_KEY) return MIN_KEY;
  if (bound > MAX_KEY) return MAX_KEY;
  return typeof bound === 'bigint' ? bound : BigInt(Math.ceil(bound));
}

/**
 * Sorted keys, such as times, that say how many lie in a range and which positions those take.
 *
 * Key ranges are half-open. Bounds are keys of the same kind or ±Infinity, and numbers may be
 * fractional. Dates may also be bounded by milliseconds.
 * @template {Key} [K=Key]
 */
export class PointIndex extends Resource {
  /** @type {Core | undefined} */
  #core;
  #kind;
  #length;
  #byteLength;

  /**
   * @private
   * @param {Core} core
   * @param {import('./base/kinds.js').Kind} kind
   */
  constructor(core, kind) {
    super('PointIndex', (/** @type {PointIndex} */ index) =>
      index.#core ? { keys: index.length, byteLength: index.byteLength } : { freed: true },
    );
    if (!(core instanceof Core)) throw new TypeError('Use PointIndex.from() or .load().');
    this.#core = core;
    this.#kind = kind;
    this.#length = core.detail;
    this.#byteLength = savedSize([1, core.size]);
  }

  /**
   * @template {Bound} K
   * @param {Iterable<K>} sortedKeys Ascending safe integers, Dates or signed 64-bit bigints.
   *   Repeats are allowed.
   * @returns {PointIndex<Widened<K>>}
   */
  static from(sortedKeys) {
    const { kind, integers } = readKeys(sortedKeys);
    const core = Core.build('Points', integers, (wasm, input) =>
      wasm.buildPoints(input, integers.length),
    );
    return new PointIndex(core, kind);
  }

  /**
   * Opens what `serialize()` wrote. The bytes are copied.
   * @template {Key} [K=Key]
   * @param {ArrayBufferLike | ArrayBufferView} bytes
   * @returns {PointIndex<K>}
   */
  static load(bytes) {
    const [kindCode, block] = unsave(bytes, 'PointIndex', /^KIND CORE$/);
    const kind = KINDS[kindCode[0]];
    if (!(kind in KEY_NOUNS)) throw damaged('its keys are of no known kind');
    return new PointIndex(new Core('Points', () => block), kind);
  }

  /** The number of keys. */
  get length() {
    return this.#length;
  }

  /** The whole size, in memory and saved. */
  get byteLength() {
    return this.#byteLength;
  }

  /**
   * How many keys lie in the range.
   * @param {BoundOf<K>} low
   * @param {BoundOf<K>} high
   * @returns {number}
   */
  count(low, high) {
    const { exports, handle, heap } = this.#live;
    const from = readBound('low', low, this.#kind);
    const to = readBound('high', high, this.#kind);
    if (from > to) throw reversedBounds(low, high);
    if (this.#kind !== 'bigint')
      return exports.countNumbers(handle, wholeNumber(from), wholeNumber(to));
    const count = exports.countKeys(handle, wholeBigInt(from), wholeBigInt(to));
    // No 64-bit bound lies past the largest key, so such a range runs to the end.
    return to > MAX_KEY && from <= MAX_KEY ? this.#length - heap.reply(0) : count;
  }

  /**
   * Whether no key lies in the range.
   * @param {BoundOf<K>} low
   * @param {BoundOf<K>} high
   */
  isEmpty(low, high) {
    return this.count(low, high) === 0;
  }

  /**
   * The positions that the keys of the range take, as a half-open range.
   * @param {BoundOf<K>} low
   * @param {BoundOf<K>} high
   * @returns {[start: number, end: number]}
   */
  rows(low, high) {
    const count = this.count(low, high);
    const pastAllKeys = this.#kind === 'bigint' && /** @type {bigint} */ (low) > MAX_KEY;
    const start = pastAllKeys ? this.#length : this.#live.heap.reply(0);
    return [start, start + count];
  }

  /**
   * The largest key of the range.
   * @param {BoundOf<K>} low
   * @param {BoundOf<K>} high
   * @returns {K | undefined}
   */
  predecessor(low, high) {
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
    const [start, end] = this.rows(low, high);
    return start === end ? undefined : this.#keyNear(start, low);
  }

  /**
   * The key at a position.
   * @param {number} position
   * @returns {K}
   */
  at(position) {
    const { exports, handle } = this.#live;
    checkPosition('position', position, this.#length - 1);
    return this.#asKey(exports.keyAt(handle, position));
  }

  /**
   * The index as bytes, which are the same for the same keys.
   * @returns {Bytes}
   */
  serialize() {
    return save('PointIndex', [
      ['KIND', Uint8Array.of(KINDS.indexOf(this.#kind))],
      ['CORE', this.#live.block],
    ]);
  }

  /** Releases the memory now, rather than at some garbage collection. Later queries throw. */
  free() {
    this.#core?.free();
    this.#core = undefined;
  }

  get #live() {
    if (this.#core === undefined) throw new Error('This PointIndex has been freed.');
    return this.#core;
  }

  /**
   * @param {number} position
   * @param {unknown} bound
   */
  #keyNear(position, bound) {
    const { exports, handle } = this.#live;
    const near = wholeBigInt(readBound('bound', bound, this.#kind));
    return this.#asKey(exports.keyNear(handle, position, near));
  }

  /** @param {bigint} integer */
  #asKey(integer) {
    if (this.#kind === 'bigint') return /** @type {K} */ (integer);
    return /** @type {K} */ (this.#kind === 'date' ? new Date(Number(integer)) : Number(integer));
  }
}
