/** @import { EncodedColumn, Scalar } from '../types.js' */

import { fromBytes } from '../formats/stored-values.js';

/** A column with more values than this seldom repeats them, and a larger map only costs time. */
const MAX_REMEMBERED = 1 << 16;

/** Past this share of new values, as with ids, look-ups cost a cache miss each and find nothing. */
const NEARLY_UNIQUE = 0.8;

/**
 * Collects a column as four bytes a row plus its different values, so that memory stays small and
 * later steps convert each value once, however often it occurs.
 */
export class ColumnBuilder {
  length = 0;
  #codes = new Uint32Array(256);
  /** @type {Scalar[]} */
  #entries = [];
  /** @type {Map<Scalar, number>} */
  #codeOfEntry = new Map();

  /** @param {string} name */
  constructor(name) {
    this.name = name;
  }

  /** @param {unknown} value Lists and structures are kept as their JSON text. */
  add(value) {
    if (this.length === this.#codes.length) {
      const grown = new Uint32Array(2 * this.length);
      grown.set(this.#codes);
      this.#codes = grown;
    }
    this.#codes[this.length++] = this.#encode(toScalar(value));
  }

  /** @param {number} length Nulls are added until there are this many rows. */
  padTo(length) {
    while (this.length < length) this.add(null);
  }

  /** @returns {EncodedColumn} */
  finish() {
    return { name: this.name, entries: this.#entries, codes: this.#codes.slice(0, this.length) };
  }

  /** @param {Scalar} entry */
  #encode(entry) {
    const newest = this.#entries.length - 1;
    // Comparing is cheaper than hashing for a column that has one value, and sorted times outgrow
    // the map, but their repeats are neighbours.
    if (newest === 0 || newest >= MAX_REMEMBERED) {
      if (entry === this.#entries[newest]) return newest;
      const isNearlyUnique = newest > NEARLY_UNIQUE * this.length;
      if (isNearlyUnique) return this.#entries.push(entry) - 1;
    }

    let code = this.#codeOfEntry.get(entry);
    if (code === undefined) {
      code = this.#entries.push(entry) - 1;
      if (code < MAX_REMEMBERED) this.#codeOfEntry.set(entry, code);
    }
    return code;
  }
}

/**
 * @param {unknown} value
 * @returns {Scalar}
 */
function toScalar(value) {
  if (value == null) return null;
  if (typeof value !== 'object') return /** @type {Scalar} */ (value);
  if (value instanceof Uint8Array) return fromBytes(value);
  return JSON.stringify(value, (_, part) => {
    if (typeof part === 'bigint')
      return Number.isSafeInteger(Number(part)) ? Number(part) : `${part}`;
    if (part instanceof Uint8Array) return fromBytes(part);
    return ArrayBuffer.isView(part) ? Array.from(/** @type {Int32Array} */ (part)) : part;
  });
}
