/** @import { Key } from './dictionary.js' */
/** @import { Value } from '../types.js' */

/** @param {Value} value */
const tierOf = (value) => (value === null ? 2 : Number.isNaN(value) ? 1 : 0);

/**
 * Value order, for values of one kind: by `<`, then NaN, then null.
 * @param {any} a
 * @param {any} b
 */
export function compareValues(a, b) {
  if (a === null || b === null) return tierOf(a) - tierOf(b);
  return a < b ? -1 : a > b ? 1 : tierOf(a) - tierOf(b);
}

/**
 * For two ends of ranges: keys of one kind, or ±Infinity.
 * @param {Key} a
 * @param {Key} b
 */
export function isAbove(a, b) {
  if (a === b || a === -Infinity || b === Infinity) return false;
  return a === Infinity || b === -Infinity || a > b;
}
