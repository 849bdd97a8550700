/** @import { Layout, Value } from 'rangefreq' */

/** @typedef {Uint8Array | Uint16Array | Uint32Array} Ids A number for each row's value. */

/** @type {Layout[]} */
export const LAYOUTS = ['fast', 'compact', 'bounded'];

/**
 * The narrowest typed array that can number so many different values.
 * @param {number} cardinality
 * @returns {{ new (length: number): Ids, BYTES_PER_ELEMENT: number }}
 */
export function idArrayFor(cardinality) {
  if (cardinality <= 2 ** 8) return Uint8Array;
  return cardinality <= 2 ** 16 ? Uint16Array : Uint32Array;
}

/**
 * What stands for a value in a `Map`, where equal dates would be different keys.
 * @param {Value | undefined} value
 */
export function keyOf(value) {
  return value instanceof Date ? value.getTime() : value;
}

/**
 * @param {Value | undefined} a
 * @param {Value | undefined} b
 */
export function isSameValue(a, b) {
  return Object.is(keyOf(a), keyOf(b));
}
