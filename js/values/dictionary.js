import { bytesOf } from '../base/bytes.js';
import { kindOf, KINDS } from '../base/kinds.js';
import { damaged } from '../base/load-errors.js';
import { REMEMBERED_STRINGS } from '../base/tuning.js';
import { instantOf, inUnit } from './instants.js';
import { bytesOfPrecision, PLAIN, readPrecision, roundTo } from './precision.js';
import { TextList } from './text-list.js';

/** @import { Kind } from '../base/kinds.js' */
/** @import { Value } from '../types.js' */
/** @typedef {Int32Array | Float64Array | BigInt64Array | BigUint64Array | TextList} Keys */

/** @typedef {number | bigint | string} Key */

/** In the order that saved indexes number them. */
const STORES = [Int32Array, Float64Array, BigInt64Array, BigUint64Array, TextList];

/** @type {Record<Kind, unknown[]>} */
const STORES_OF_KIND = {
  none: [Int32Array],
  number: [Int32Array, Float64Array],
  bigint: [BigInt64Array, BigUint64Array, TextList],
  string: [TextList],
  boolean: [Int32Array],
  date: [Int32Array, Float64Array],
};

const NONE = new Int32Array(0);
const HEAD_BYTES = 8;

/**
 * The different values of a column. A value's id is its place in value order: by `<`, then NaN,
 * then null. All but null are kept as keys: a Date as its time, a boolean as 0 or 1, and a bigint
 * that is too wide for 64 bits as its digits.
 */
export class Dictionary {
  // The common cases have fields of their own, which keeps their reads monomorphic.
  #integers;
  #numbers;
  #strings;
  /** @type {Map<string, number> | undefined} */
  #recentIds;

  /**
   * @param {Kind} kind
   * @param {Keys} keys
   * @param {boolean} hasNull
   */
  constructor(kind, keys, hasNull, precision = PLAIN) {
    this.precision = precision;
    this.kind = keys.length === 0 ? 'none' : kind;
    this.keys = keys.length === 0 ? new Int32Array(0) : keys;
    this.hasNull = hasNull;
    this.nullId = keys.length;
    this.#integers = kind === 'number' && keys instanceof Int32Array ? keys : undefined;
    this.#numbers = kind === 'number' ? /** @type {Int32Array | Float64Array} */ (keys) : NONE;
    this.#strings = kind === 'string' && keys instanceof TextList ? keys : undefined;
  }

  /** @param {Uint8Array} bytes */
  static load(bytes) {
    const [kind, Store] = [KINDS[bytes[0]], STORES[bytes[1]]];
    const precision = readPrecision(bytes.subarray(3, HEAD_BYTES));
    const { buffer } = bytes.slice(HEAD_BYTES);
    const width = Store && 'BYTES_PER_ELEMENT' in Store ? Store.BYTES_PER_ELEMENT : 1;
    if (
      bytes.length < HEAD_BYTES ||
      !STORES_OF_KIND[kind]?.includes(Store) ||
      buffer.byteLength % width ||
      !precision
    ) {
      throw damaged('its dictionary is of no known kind');
    }
    const keys =
      'BYTES_PER_ELEMENT' in Store ? new Store(buffer) : new Store(new Uint8Array(buffer));
    return new Dictionary(kind, keys, bytes[2] === 1, precision);
  }

  serialize() {
    const { keys } = this;
    const bytes = new Uint8Array(this.byteLength);
    const store = STORES.findIndex((Store) => keys instanceof Store);
    bytes.set([
      KINDS.indexOf(this.kind),
      store,
      Number(this.hasNull),
      ...bytesOfPrecision(this.precision),
    ]);
    bytes.set(keys instanceof TextList ? keys.bytes : bytesOf(keys), HEAD_BYTES);
    return bytes;
  }

  get size() {
    return this.nullId + Number(this.hasNull);
  }

  /** How many ids stand for values that have an order: all but NaN and null. */
  get orderedSize() {
    const { keys, nullId } = this;
    return keys instanceof Float64Array && Number.isNaN(keys[nullId - 1]) ? nullId - 1 : nullId;
  }

  get byteLength() {
    return HEAD_BYTES + (this.keys instanceof TextList ? this.keys.bytes : this.keys).byteLength;
  }

  /**
   * Values by id, as far as they are at hand: a loop reads this first, and `valueAt` for the gaps.
   * @returns {ArrayLike<Value | undefined>}
   */
  get ready() {
    return this.#strings?.decoded ?? this.#numbers;
  }

  /**
   * @param {number} id
   * @returns {Value}
   */
  valueAt(id) {
    if (id >= this.nullId) return null;
    if (this.#strings !== undefined) return this.#strings.at(id);
    const key = this.keyAt(id);
    if (this.kind === 'date') return new Date(Number(key));
    return this.kind === 'boolean' ? key === 1 : key;
  }

  /**
   * The same without keeping a decoded string, for a pass over many values.
   * @param {number} id
   */
  peek(id) {
    return this.#strings && id < this.nullId ? this.#strings.decode(id) : this.valueAt(id);
  }

  /**
   * @param {number} id Not that of null.
   * @returns {number | bigint | string}
   */
  keyAt(id) {
    if (this.#integers !== undefined) return this.#integers[id];
    if (!(this.keys instanceof TextList)) return this.keys[id];
    const text = this.keys.decode(id);
    if (this.kind === 'string') return text;
    if (!/^-?\d+$/.test(text)) throw damaged('its dictionary holds a malformed bigint');
    return BigInt(text);
  }

  /**
   * A caller's value as something to compare with the keys, whether or not the column has it.
   * @param {unknown} value Not null.
   * @returns {number | bigint | string | undefined} Undefined for a value of another kind.
   */
  keyOf(value) {
    // A column without values could come to hold any kind.
    const kind = this.kind === 'none' ? kindOf(value) : this.kind;
    if (typeof value === 'number' || typeof value === 'bigint') {
      if (kind !== 'number' && kind !== 'bigint') return undefined;
      const isRounded = typeof value === 'number' || this.precision.floatBits > 0;
      return isRounded ? roundTo(Number(value), this.precision) : value;
    }
    if (kind === 'string') return typeof value === 'string' ? value : undefined;
    if (kind === 'boolean') return typeof value === 'boolean' ? Number(value) : undefined;
    const { unit } = this.precision;
    const time = kind === 'date' || unit ? (instantOf(value) ?? NaN) : NaN;
    if (Number.isNaN(time)) return undefined;
    return kind === 'bigint' ? inUnit(time, unit) : time;
  }

  /**
   * The same for the end of a range of values, which may also be ±Infinity.
   * @param {unknown} bound
   */
  boundOf(bound) {
    return bound === Infinity || bound === -Infinity ? bound : this.keyOf(bound);
  }

  /**
   * @param {unknown} value
   * @returns {number} -1 for any value that the column lacks.
   */
  idOf(value) {
    if (value === null || value === undefined) return this.hasNull ? this.nullId : -1;
    const key = this.keyOf(value);
    if (key === undefined) return -1;
    return typeof key === 'string' ? this.#idOfString(key) : this.#search(key);
  }

  /**
   * How many values lie under a key, which is not NaN. ±Infinity bounds any kind.
   * @param {Key} key
   */
  idsUnder(key) {
    let [low, high] = [0, this.nullId];
    if (this.#strings && typeof key !== 'string') return key > 0 ? high : low;
    // Comparisons between a number and a bigint are exact, and false for NaN, which is last.
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.keyAt(middle) < key) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /**
   * The same with the key's own value, if the column has it.
   * @param {Key} key
   */
  idsUpTo(key) {
    const id = this.idsUnder(key);
    const isAnyKind = this.#strings && typeof key !== 'string';
    return id + Number(!isAnyKind && id < this.nullId && this.keyAt(id) <= key);
  }

  /** Forgets the strings that it has decoded. */
  release() {
    this.#strings?.release();
    this.#recentIds = undefined;
  }

  /** The values but null, of a column of bigints. */
  bigInts() {
    return Array.from({ length: this.nullId }, (_, id) => BigInt(this.keyAt(id)));
  }

  /**
   * A search decodes a string at each step, so the last few thousand results are kept.
   * @param {string} text
   */
  #idOfString(text) {
    const recent = (this.#recentIds ??= new Map());
    const known = recent.get(text);
    if (known !== undefined) return known;
    const id = this.#search(text);
    if (recent.size === REMEMBERED_STRINGS) recent.clear();
    // A copy, since the caller's string may be a slice that pins a large text.
    recent.set(` ${text}`.slice(1), id);
    return id;
  }

  /** @param {Key} key */
  #search(key) {
    if (Number.isNaN(key)) return this.orderedSize < this.nullId ? this.orderedSize : -1;
    const id = this.idsUnder(key);
    return id < this.nullId && this.keyAt(id) <= key ? id : -1;
  }
}
