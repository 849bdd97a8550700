// Reads and checks the keys of a PointIndex.
import { checkLength, mustBe, show } from '../base/arguments.js';
import { isIterable, isTypedArray, kindOf } from '../base/kinds.js';
import { isArrowVector } from '../values/arrow-vector.js';
import { encodeStoredIntegers } from '../values/arrow.js';
import { encodeColumn } from '../values/encode.js';
import { instantOf, UNIT } from '../values/instants.js';
import { PLAIN, precisionOfArray } from '../values/precision.js';
import { Workshop } from '../wasm/workshop.js';
import { KEY_LIMIT, KEY_NOUNS, MAX_KEY, MIN_KEY } from './keys.js';
import { TimeScale } from './time-scale.js';

/** @import { Vector } from '../values/arrow-vector.js' */
/** @import { EncodedColumn } from '../values/encoded-column.js' */
/** @import { Precision } from '../values/precision.js' */
/** @import { Reading } from '../values/reading.js' */

/**
 * @param {Vector} vector
 * @param {(vector: Vector, reading: Reading) => EncodedColumn} encode
 */
function readVector(vector, encode) {
  return Workshop.run(vector.length, (workshop) => {
    const { ids, placed, dictionary } = encode(vector, {
      name: 'keys',
      limit: KEY_LIMIT,
      workshop,
    });
    const keys = Array.from(ids, (id) => dictionary.valueAt(id));
    placed.release();
    return { keys, precision: dictionary.precision };
  });
}

/**
 * @param {unknown} keys
 * @returns {{ keys: ArrayLike<unknown>, precision: Precision }}
 */
function listed(keys) {
  if (Array.isArray(keys)) return { keys, precision: PLAIN };
  if (isTypedArray(keys)) return { keys, precision: precisionOfArray(keys) };
  if (isArrowVector(keys)) return readVector(keys, encodeColumn);
  if (!isIterable(keys) || typeof keys === 'string') {
    throw new TypeError(mustBe('keys', 'an array, a typed array or an iterable', keys));
  }
  const list = [];
  for (const key of keys) checkLength('keys', list.push(key), KEY_LIMIT);
  return { keys: list, precision: PLAIN };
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
 * @returns {{ scale: TimeScale, integers: BigInt64Array }}
 */
export function readKeys(source) {
  const { keys, precision } = listed(source);
  checkLength('keys', keys.length, KEY_LIMIT);
  const firstKind = instantOf(keys[0]) === undefined ? (kindOf(keys[0]) ?? 'none') : 'date';
  const kind = firstKind in KEY_NOUNS ? firstKind : 'none';
  // Libraries round fine timestamps to numbers or Dates, so the keys are their ticks.
  const hasTicks = precision.unit > UNIT.millisecond && kind !== 'bigint';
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
    } else if (!hasTicks) {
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
  if (hasTicks) {
    const ticks = readVector(/** @type {Vector} */ (source), encodeStoredIntegers).keys;
    integers.set(/** @type {bigint[]} */ (ticks));
    // Times that were rounded alike may have come in any order.
    integers.sort();
  }
  return { scale: TimeScale.ofKind(kind, hasTicks ? 'ticks' : 'plain', precision), integers };
}
