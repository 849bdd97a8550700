// How a table's times, and the bounds that query them, become integer keys.
import { damaged } from '../base/load-errors.js';
import {
  firstTickAt,
  inUnit,
  millisecondsOf,
  nanosecondsAt,
  nanosecondsIn,
  ticksPerMillisecond,
  UNIT,
} from '../values/instants.js';
import { bytesOfPrecision, PLAIN, readPrecision, roundTo } from '../values/precision.js';
import { fillWholeKeys, MAX_KEY, readBound } from './keys.js';

/** @import { Bound, Key } from '../types.js' */
/** @import { Dictionary } from '../values/dictionary.js' */
/** @import { EncodedColumn } from '../values/encoded-column.js' */
/** @import { Precision } from '../values/precision.js' */
/** @import { Kind } from '../base/kinds.js' */

/**
 * In the order that saved tables number them. An 'instant' is a number of milliseconds that Arrow
 * typed as a time, so Dates can bound it too.
 */
const TIME_KINDS = /** @type {const} */ (['none', 'number', 'bigint', 'date', 'instant']);

/** @typedef {(typeof TIME_KINDS)[number]} TimeKind */

/**
 * What a key is: the time itself, the bits of its double, or ticks finer than a millisecond.
 * @typedef {'plain' | 'float' | 'ticks'} Coding
 */

const TIME_NOUNS = {
  none: 'no times',
  number: 'numbers',
  bigint: 'bigints',
  date: 'Dates',
  instant: 'Arrow timestamps',
};

// Set in the saved kind, so that a release that knows nothing of ticks refuses them.
const TICKS_FLAG = 0x80;

const float = new Float64Array(1);
const floatBits = new BigInt64Array(float.buffer);

/**
 * Read as integers, floats are in order but for the negative ones, which this reverses. It is its
 * own inverse.
 * @param {bigint} bits
 */
const inOrder = (bits) => (bits < 0n ? bits ^ MAX_KEY : bits);

/**
 * An integer key with the same order as the number.
 * @param {number} number
 */
function keyOfFloat(number) {
  float[0] = number + 0;
  return inOrder(floatBits[0]);
}

/** @param {bigint} key */
function floatOfKey(key) {
  floatBits[0] = inOrder(key);
  return float[0];
}

/**
 * @param {bigint} ticks
 * @param {bigint} per Ticks in a millisecond.
 */
export const floorMilliseconds = (ticks, per) => Number(ticks / per) - Number(ticks % per < 0n);

/** @type {(dividend: bigint, divisor: bigint) => bigint} */
const divideUp = (dividend, divisor) => dividend / divisor + BigInt(dividend % divisor > 0n);

/** @param {number} unit That of callers' bigints, if they have one. */
const coarsestTick = (unit) => Math.max(unit, UNIT.microsecond);

/** @param {Float64Array} times */
function allSafeIntegers(times) {
  for (let id = 0; id < times.length; id++) if (!Number.isSafeInteger(times[id])) return false;
  return true;
}

export class TimeScale {
  // Whether a bound, once checked, is its own key.
  #isDirect;

  /**
   * @param {TimeKind} kind
   * @param {Coding} coding
   * @param {Precision} precision As in a Dictionary. Its unit is that of callers' bigints.
   * @param {number} [tickUnit] That of the keys, which finer rows may have made finer.
   */
  constructor(kind, coding, precision, tickUnit = precision.unit) {
    this.kind = kind;
    this.coding = coding;
    this.precision = precision;
    this.tickUnit = coding === 'ticks' ? tickUnit : UNIT.none;
    this.#isDirect =
      coding === 'plain' && !precision.floatBits && !(precision.unit && kind === 'bigint');
  }

  /**
   * @param {Kind} kind What callers see.
   * @param {Coding} coding
   * @param {Precision} precision
   */
  static ofKind(kind, coding, precision) {
    if (kind === 'none') return new TimeScale('none', 'plain', PLAIN);
    const isInstant = kind === 'number' && precision.unit !== UNIT.none;
    return new TimeScale(isInstant ? 'instant' : /** @type {TimeKind} */ (kind), coding, precision);
  }

  /**
   * @param {Dictionary} times
   * @param {Kind} kind What callers see, where the dictionary holds ticks in its place.
   */
  static of(times, kind) {
    const { keys, precision } = times;
    const isFloat = keys instanceof Float64Array && !allSafeIntegers(keys);
    const isTicks = times.kind === 'bigint' && kind !== 'bigint';
    const coding = isTicks ? 'ticks' : isFloat ? 'float' : 'plain';
    return TimeScale.ofKind(times.kind === 'none' ? 'none' : kind, coding, precision);
  }

  /**
   * For rows whose time is their arrival number.
   * @param {number} rows
   */
  static ofArrivals(rows) {
    return new TimeScale(rows > 0 ? 'number' : 'none', 'plain', PLAIN);
  }

  /** @param {Uint8Array} bytes */
  static load(bytes) {
    const [kindCode, isFloat, unit = 0, , , tickUnit = unit] = bytes;
    const kind = TIME_KINDS[kindCode & ~TICKS_FLAG];
    const coding = kindCode & TICKS_FLAG ? 'ticks' : isFloat === 1 ? 'float' : 'plain';
    const precision = readPrecision(bytes.subarray(2));
    const hasTicks = tickUnit >= coarsestTick(unit) && tickUnit <= UNIT.nanosecond;
    if (!kind || !precision || (coding === 'ticks' && !hasTicks)) {
      throw damaged('its times are of no known kind');
    }
    return new TimeScale(kind, coding, precision, tickUnit);
  }

  serialize() {
    const { kind, coding, precision, tickUnit } = this;
    const kindCode = TIME_KINDS.indexOf(kind) | (coding === 'ticks' ? TICKS_FLAG : 0);
    const details = [...bytesOfPrecision(precision), tickUnit];
    return Uint8Array.of(
      kindCode,
      Number(coding === 'float'),
      ...(details.some(Boolean) ? details : []),
    );
  }

  /**
   * The type of a column that holds these times as callers see them.
   * @returns {import('../values/conform.js').ColumnType}
   */
  get columnType() {
    const { kind, precision } = this;
    if (kind !== 'instant') return { kind, precision };
    // Format version 1 has no units.
    return {
      kind: 'number',
      precision: { ...precision, unit: precision.unit || UNIT.millisecond },
    };
  }

  /** What the keys come back as. */
  get keyKind() {
    return this.coding === 'plain' && this.kind !== 'bigint' ? 'number' : 'bigint';
  }

  /**
   * Writes the keys of rows.
   * @param {BigInt64Array} keys
   * @param {EncodedColumn} column
   * @param {Uint32Array} [order] The rows, if not in turn.
   */
  fillKeys(keys, { ids, dictionary }, order) {
    const times = /** @type {Float64Array} */ (dictionary.keys);
    const timeAt = (/** @type {number} */ at) => times[ids[order ? order[at] : at]];
    if (this.keyKind === 'number') return fillWholeKeys(keys, timeAt);
    const keyOf = this.coding === 'float' ? keyOfFloat : BigInt;
    for (let at = 0; at < keys.length; at++) keys[at] = keyOf(timeAt(at));
  }

  /**
   * A scale that holds this one's times and those of new rows. Throws if they are of another kind.
   * @param {TimeScale} added From `readTimes`, which was given this scale.
   * @param {string} name What errors call the column.
   */
  widenedFor(added, name) {
    if (this.kind === 'none') return added;
    // Whole decimals have outgrown numbers.
    if (this.kind === 'number' && added.kind === 'bigint') return added;
    // Arrow's instants are milliseconds, as both Dates and plain numbers may be.
    const kinds = [this.kind, added.kind];
    if (kinds[0] !== kinds[1] && (!kinds.includes('instant') || kinds.includes('bigint'))) {
      const [held, others] = kinds.map((kind) => TIME_NOUNS[kind]);
      throw new TypeError(
        `${name} holds ${held}, so new rows cannot have ${others}. Convert them first.`,
      );
    }
    // Once bigints bound the times, their unit must not change under the caller.
    const bringsUnit = added.coding === 'ticks' && added.precision.unit !== UNIT.none;
    const takesUnit = bringsUnit && this.precision.unit <= UNIT.millisecond;
    const { unit } = takesUnit ? added.precision : this.precision;
    const tickUnit = Math.max(unit, this.tickUnit, added.tickUnit);
    return new TimeScale(
      this.kind,
      this.#codingWith(added),
      { ...added.precision, unit },
      tickUnit,
    );
  }

  /** @param {TimeScale} added */
  #codingWith(added) {
    // Doubles tell microseconds apart, and may hold times that lie between two of them.
    if (this.coding === 'float') return added.tickUnit === UNIT.nanosecond ? 'ticks' : 'float';
    return this.coding === 'ticks' ? 'ticks' : added.coding;
  }

  /**
   * The scale that some of this one's times would have got by themselves.
   * @param {BigInt64Array} keys
   */
  narrowestFor(keys) {
    const { kind, coding, precision, tickUnit } = this;
    if (keys.length === 0) return TimeScale.ofArrivals(0);
    if (coding === 'plain') return this;
    /** @param {number} unit */
    const areWholeIn = (unit) => {
      const ticks = nanosecondsIn(unit) / nanosecondsIn(tickUnit);
      return keys.every((key) => key % ticks === 0n);
    };
    const isPlain =
      coding === 'ticks'
        ? areWholeIn(UNIT.millisecond)
        : keys.every((key) => Number.isSafeInteger(floatOfKey(key)));
    if (isPlain) return new TimeScale(kind, 'plain', precision);
    const coarsest = coarsestTick(precision.unit);
    return coding === 'ticks' && areWholeIn(coarsest)
      ? new TimeScale(kind, coding, precision, coarsest)
      : this;
  }

  /**
   * Whether another scale gives each time the same key, of the same kind.
   * @param {TimeScale} other
   */
  hasKeysOf(other) {
    return (
      this.coding === other.coding &&
      this.tickUnit === other.tickUnit &&
      this.keyKind === other.keyKind
    );
  }

  /**
   * Rewrites the keys of another scale as this one's, which must hold their times.
   * @param {BigInt64Array} keys
   * @param {TimeScale} from
   */
  adopt(keys, from) {
    if (this.coding === from.coding && this.tickUnit === from.tickUnit) return;
    for (let i = 0; i < keys.length; i++) {
      const time = from.numberOf(keys[i]);
      const key =
        this.coding === 'ticks'
          ? divideUp(from.#nanosecondsOf(keys[i]), nanosecondsIn(this.tickUnit))
          : this.coding === 'float'
            ? keyOfFloat(time)
            : BigInt(time);
      keys[i] = key;
      if (keys[i] !== key)
        throw new RangeError(`The time ${time} is too far off to count in such fine ticks.`);
    }
  }

  /**
   * Checks a caller's time or bound, and returns where it falls among the keys.
   * @param {string} name What errors call it.
   * @param {Bound} bound
   * @returns {number | bigint}
   */
  keyOf(name, bound) {
    const { kind } = this;
    // The common case is kept small enough to be inlined.
    if (!this.#isDirect || (typeof bound === 'bigint' && this.precision.unit))
      return this.#convertedKeyOf(name, bound);
    return readBound(name, bound, kind === 'instant' ? 'date' : kind);
  }

  /**
   * @param {string} name
   * @param {Bound} bound
   */
  #convertedKeyOf(name, bound) {
    const { kind, coding, precision, tickUnit } = this;
    const { unit } = precision;
    if (kind === 'bigint') {
      const isInstant = typeof bound === 'object' || typeof bound === 'string';
      if (!isInstant) return readBound(name, bound, kind);
      const ticks = inUnit(Number(readBound(name, bound, 'date')), unit);
      return typeof ticks === 'bigint' ? ticks : BigInt(Math.ceil(ticks));
    }
    if (typeof bound === 'bigint' && unit > UNIT.millisecond) {
      if (coding === 'ticks') return tickUnit === unit ? bound : bound * nanosecondsIn(unit);
      if (coding === 'float') return keyOfFloat(millisecondsOf(bound, unit));
      return Number(divideUp(bound, ticksPerMillisecond(unit)));
    }
    const given = Number(readBound(name, bound, kind === 'instant' ? 'date' : kind));
    const time = roundTo(given, precision);
    if (coding === 'ticks') return Number.isFinite(time) ? firstTickAt(time, tickUnit) : time;
    return coding === 'float' ? keyOfFloat(time) : time;
  }

  /**
   * @param {Key} key
   * @returns {Key}
   */
  timeOf(key) {
    const isDate = this.kind === 'date';
    if (this.coding === 'plain') return isDate ? new Date(Number(key)) : key;
    const integer = /** @type {bigint} */ (key);
    if (!isDate) return this.numberOf(integer);
    return new Date(floorMilliseconds(integer, ticksPerMillisecond(this.tickUnit)));
  }

  /**
   * The whole millisecond that a key falls in, where times are instants.
   * @param {number | bigint} key
   */
  millisecondsOf(key) {
    const unit = this.kind === 'bigint' ? this.precision.unit : this.tickUnit;
    if (unit === UNIT.second) return 1000 * Number(key);
    if (unit === UNIT.none) return Math.floor(this.numberOf(key));
    return floorMilliseconds(BigInt(key), ticksPerMillisecond(unit));
  }

  /**
   * The times of some keys as numbers, which for Dates are whole milliseconds.
   * @param {BigInt64Array} keys
   */
  numbersOf(keys) {
    const numbers = new Float64Array(keys.length);
    const halves = new Int32Array(keys.buffer, keys.byteOffset, 2 * keys.length);
    for (let i = 0; i < numbers.length; i++) {
      // Most keys need no bigint.
      if (this.coding === 'plain') numbers[i] = halves[2 * i + 1] * 2 ** 32 + (halves[2 * i] >>> 0);
      else
        numbers[i] = this.kind === 'date' ? this.millisecondsOf(keys[i]) : this.numberOf(keys[i]);
    }
    return numbers;
  }

  /** @param {number | bigint} key */
  numberOf(key) {
    if (typeof key === 'number') return key;
    if (this.coding === 'ticks') return millisecondsOf(key, this.tickUnit);
    return this.coding === 'float' ? floatOfKey(key) : Number(key);
  }

  /** @param {bigint} key */
  #nanosecondsOf(key) {
    if (this.coding === 'ticks') return key * nanosecondsIn(this.tickUnit);
    return nanosecondsAt(this.numberOf(key));
  }
}
