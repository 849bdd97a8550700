// Integer keys, and the bounds that query them.
import { mustBe, show } from '../base/arguments.js';
import { instantOf } from '../values/instants.js';

/** @import { Kind } from '../base/kinds.js' */

export const MIN_KEY = -(2n ** 63n);
export const MAX_KEY = 2n ** 63n - 1n;

export const KEY_LIMIT = { rows: 2 ** 27, holder: 'a PointIndex' };

/** @type {Partial<Record<Kind, string>>} */
export const KEY_NOUNS = {
  none: 'a number, a bigint or a Date',
  number: 'a number',
  bigint: 'a bigint',
  date: 'a Date or ISO 8601 text',
};

/**
 * @param {string} name
 * @param {unknown} bound
 * @param {Kind} kind
 */
function badBound(name, bound, kind) {
  const message = mustBe(name, `${KEY_NOUNS[kind]}, like the keys, or ±Infinity`, bound);
  if (Number.isNaN(instantOf(bound) ?? NaN)) return new TypeError(message);
  const example =
    kind === 'number'
      ? 'date.getTime() for milliseconds, or date.getTime() / 1000 for seconds'
      : 'BigInt(date.getTime()) * 1000000n for nanoseconds';
  return new TypeError(
    `${message} The keys could be in any unit, so convert it: ${example}. A table takes dates if it is made with orderBy and timeUnit.`,
  );
}

/**
 * Checks a bound against the kind of the keys, and returns it as a number or a bigint.
 * @param {string} name
 * @param {unknown} bound
 * @param {Kind} kind
 * @returns {number | bigint}
 */
export function readBound(name, bound, kind) {
  if (typeof bound === 'number') {
    if (Number.isNaN(bound)) throw new RangeError(mustBe(name, 'a key or ±Infinity', bound));
    if (kind !== 'bigint' || !Number.isFinite(bound)) return bound;
  } else if (typeof bound === 'bigint') {
    if (kind === 'bigint' || kind === 'none') return bound;
  } else if (kind === 'date' || kind === 'none') {
    const time = instantOf(bound) ?? NaN;
    if (!Number.isNaN(time)) return time;
  }
  throw badBound(name, bound, kind);
}

/**
 * @param {unknown} low
 * @param {unknown} high
 */
export function reversedBounds(low, high) {
  return new RangeError(mustBe('low', `at most high (${show(high)})`, low));
}

/**
 * Writes safe integers as 64-bit keys, without making a bigint of each.
 * @param {BigInt64Array} keys
 * @param {(position: number) => number} keyAt Asked in order.
 */
export function fillWholeKeys(keys, keyAt) {
  const halves = new Int32Array(keys.buffer, keys.byteOffset, 2 * keys.length);
  for (let position = 0; position < keys.length; position++) {
    const key = keyAt(position);
    halves[2 * position] = key;
    halves[2 * position + 1] = Math.floor(key / 2 ** 32);
  }
}
