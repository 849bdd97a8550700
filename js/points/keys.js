// The keys of a PointIndex, and the bounds that query them.
import { checkLength, mustBe, show } from '../base/arguments.js';
import { isIterable, isTypedArray, kindOf } from '../base/kinds.js';
import { cellsOf, isArrowVector } from '../values/arrow-vector.js';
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
 * @param {unknown} keys
 * @returns {ArrayLike<unknown>}
 */
function listed(keys) {
  if (Array.isArray(keys) || isTypedArray(keys)) return keys;
  if (!isIterable(keys) || typeof keys === 'string') {
    throw new TypeError(mustBe('keys', 'an array, a typed array or an iterable', keys));
  }
  const list = [];
  const cells = isArrowVector(keys) ? cellsOf(keys, { name: 'keys', limit: KEY_LIMIT }) : keys;
  for (const key of cells) checkLength('keys', list.push(key), KEY_LIMIT);
  return list;
}

/**
 * @param {ArrayLike<unknown>} keys
 * @param {number} position
 * @param {string} allowed
 */
function badKey(keys, position, allowed) {
  return mustBe(`The key at position ${position}`, allowed, keys[position]);
}

/**
 * Checks the keys, and returns them as signed 64-bit integers.
 * @param {unknown} source
 * @returns {{ kind: Kind, integers: BigInt64Array }}
 */
export function readKeys(source) {
  const keys = listed(source);
  checkLength('keys', keys.length, KEY_LIMIT);
  const firstKind = instantOf(keys[0]) === undefined ? (kindOf(keys[0]) ?? 'none') : 'date';
  const kind = firstKind in KEY_NOUNS ? firstKind : 'none';
  const integers = new BigInt64Array(keys.length);
  const halves = new Int32Array(integers.buffer);
  /** @type {number | bigint} */
  let previous = -Infinity;
  for (let position = 0; position < keys.length; position++) {
    const given = keys[position];
    const key = /** @type {number | bigint} */ (
      kind === 'date' ? (instantOf(given) ?? NaN) : given
    );
    if (kind === 'date' ? Number.isNaN(key) : kindOf(key) !== kind) {
      throw new TypeError(badKey(keys, position, `${KEY_NOUNS[kind]}`));
    }
    if (typeof key === 'bigint') {
      if (key < MIN_KEY || key > MAX_KEY) {
        throw new RangeError(badKey(keys, position, 'a signed 64-bit integer'));
      }
      integers[position] = key;
    } else {
      if (!Number.isSafeInteger(key))
        throw new RangeError(badKey(keys, position, 'a safe integer'));
      halves[2 * position] = key;
      halves[2 * position + 1] = Math.floor(key / 2 ** 32);
    }
    if (key < previous) {
      const allowed = `at least ${show(keys[position - 1])}, since keys are sorted ascending`;
      throw new RangeError(badKey(keys, position, allowed));
    }
    previous = key;
  }
  return { kind, integers };
}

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
  return new TypeError(`${message} The keys could be in any unit, so convert it: ${example}.`);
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
