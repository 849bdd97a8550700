// How a table's times, and the bounds that query them, become integer keys.
import { damaged } from '../base/load-errors.js';
import { MAX_PLACES, snapToDecimal } from '../values/decimals.js';
import { inUnit, ticksPerMillisecond, UNIT } from '../values/instants.js';
import { fillWholeKeys, MAX_KEY, readBound } from './keys.js';

/** @import { Bound, Key } from '../types.js' */
/** @import { Dictionary } from '../values/dictionary.js' */
/** @import { EncodedColumn } from '../values/encoded-column.js' */
/** @import { Kind } from '../base/kinds.js' */

/**
 * In the order that saved tables number them. An 'instant' is a number of milliseconds that Arrow
 * typed as a time, so Dates can bound it too.
 */
const TIME_KINDS = /** @type {const} */ (['none', 'number', 'bigint', 'date', 'instant']);

/** @typedef {(typeof TIME_KINDS)[number]} TimeKind */

/**
 * What a key is: the time itself, the bits of its double, or the ticks of a fine Arrow timestamp.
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

const NO_ORIGIN = { unit: 0, places: 0 };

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
const floorMilliseconds = (ticks, per) => Number(ticks / per) - Number(ticks % per < 0n);

/**
 * A whole millisecond is exact. A fraction may have been rounded from any of several ticks, and
 * stands for the first, so that a row's own time finds it.
 * @param {number} milliseconds
 * @param {bigint} per Ticks in a millisecond.
 */
function firstTickAt(milliseconds, per) {
  if (!Number.isFinite(milliseconds)) return milliseconds;
  const [whole, steps] = [Math.trunc(milliseconds), Number(per)];
  let [low, high] = whole === milliseconds ? [0, 0] : [-steps, steps];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (whole + middle / steps < milliseconds) low = middle + 1;
    else high = middle;
  }
  return BigInt(whole) * per + BigInt(low);
}

/** @param {Float64Array} times */
function allSafeIntegers(times) {
  for (let id = 0; id < times.length; id++) if (!Number.isSafeInteger(times[id])) return false;
  return true;
}

export class TimeScale {
  /**
   * @param {TimeKind} kind
   * @param {Coding} coding
   * @param {{ unit: number, places: number }} origin As in a Dictionary.
   */
  constructor(kind, coding, { unit, places }) {
    this.kind = kind;
    this.coding = coding;
    this.unit = unit;
    this.places = places;
  }

  /**
   * @param {Dictionary} times
   * @param {Kind} kind What callers see, where the dictionary holds ticks in its place.
   */
  static of(times, kind) {
    if (times.kind === 'none') return new TimeScale('none', 'plain', NO_ORIGIN);
    const { keys } = times;
    const isFloat = keys instanceof Float64Array && !allSafeIntegers(keys);
    const isTicks = times.kind === 'bigint' && kind !== 'bigint';
    return new TimeScale(
      kind === 'number' && times.precision.unit ? 'instant' : /** @type {TimeKind} */ (kind),
      isTicks ? 'ticks' : isFloat ? 'float' : 'plain',
      times.precision,
    );
  }

  /**
   * For rows whose time is their arrival number.
   * @param {number} rows
   */
  static ofArrivals(rows) {
    return new TimeScale(rows > 0 ? 'number' : 'none', 'plain', NO_ORIGIN);
  }

  /** @param {Uint8Array} bytes */
  static load([kindCode, isFloat, unit = 0, places = 0]) {
    const kind = TIME_KINDS[kindCode & ~TICKS_FLAG];
    const coding = kindCode & TICKS_FLAG ? 'ticks' : isFloat === 1 ? 'float' : 'plain';
    const leastUnit = coding === 'ticks' ? UNIT.microsecond : UNIT.none;
    if (!kind || unit < leastUnit || unit > UNIT.nanosecond || places > MAX_PLACES) {
      throw damaged('its times are of no known kind');
    }
    return new TimeScale(kind, coding, { unit, places });
  }

  serialize() {
    const { kind, coding, unit, places } = this;
    const kindCode = TIME_KINDS.indexOf(kind) | (coding === 'ticks' ? TICKS_FLAG : 0);
    const origin = unit || places ? [unit, places] : [];
    return Uint8Array.of(kindCode, Number(coding === 'float'), ...origin);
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
   * @param {TimeScale} added
   * @param {string} name What errors call the column.
   */
  widenedFor(added, name) {
    if (this.kind === 'none') return added;
    const [kinds, codings] = [
      [this.kind, added.kind],
      [this.coding, added.coding],
    ];
    // Arrow's instants are milliseconds, as both Dates and plain numbers may be.
    const isAlike =
      kinds[0] === kinds[1] || (kinds.includes('instant') && !kinds.includes('bigint'));
    const countsTicks = added.coding === 'ticks' || added.kind === 'bigint';
    const isOtherUnit =
      countsTicks && added.unit > 0 && this.unit > UNIT.none && added.unit !== this.unit;
    const coding = codings.includes('ticks')
      ? 'ticks'
      : codings.includes('float')
        ? 'float'
        : 'plain';
    const isTooFine = coding === 'float' ? this.kind === 'date' : this.coding === 'float';
    if (!isAlike || isOtherUnit || isTooFine) {
      const others = isAlike ? 'times of another precision' : TIME_NOUNS[added.kind];
      throw new TypeError(
        `${name} holds ${TIME_NOUNS[this.kind]}, so new rows cannot have ${others}.`,
      );
    }
    if (coding === this.coding) return this;
    const unit = added.coding === 'ticks' ? added.unit : this.unit;
    return new TimeScale(this.kind, coding, { unit, places: this.places });
  }

  /**
   * The scale that some of this one's times would have got by themselves.
   * @param {BigInt64Array} keys
   */
  narrowestFor(keys) {
    if (keys.length === 0) return TimeScale.ofArrivals(0);
    if (this.coding === 'plain') return this;
    const per = this.coding === 'ticks' ? ticksPerMillisecond(this.unit) : 0n;
    const isWhole = keys.every((key) =>
      per ? key % per === 0n : Number.isSafeInteger(floatOfKey(key)),
    );
    return isWhole ? new TimeScale(this.kind, 'plain', this) : this;
  }

  /**
   * Rewrites the keys of another scale as this one's, which must hold their times.
   * @param {BigInt64Array} keys
   * @param {TimeScale} from
   */
  adopt(keys, from) {
    for (let i = 0; from.coding !== this.coding && i < keys.length; i++) {
      const time = from.coding === 'float' ? floatOfKey(keys[i]) : Number(keys[i]);
      const key = BigInt(this.keyOf('time', from.coding === 'ticks' ? keys[i] : time));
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
    if (this.coding !== 'plain' || (this.unit && (kind === 'bigint' || typeof bound === 'bigint')))
      return this.#convertedKeyOf(name, bound);
    return readBound(name, bound, kind === 'instant' ? 'date' : kind);
  }

  /**
   * @param {string} name
   * @param {Bound} bound
   */
  #convertedKeyOf(name, bound) {
    const { kind, coding, unit } = this;
    if (kind === 'bigint') {
      const isInstant = typeof bound === 'object' || typeof bound === 'string';
      if (!isInstant) return readBound(name, bound, kind);
      const ticks = inUnit(Number(readBound(name, bound, 'date')), unit);
      return typeof ticks === 'bigint' ? ticks : BigInt(Math.ceil(ticks));
    }
    if (typeof bound === 'bigint' && unit > UNIT.millisecond) {
      if (coding === 'ticks') return bound;
      bound = -floorMilliseconds(-bound, ticksPerMillisecond(unit));
    }
    const time = readBound(name, bound, kind === 'instant' ? 'date' : kind);
    if (typeof time === 'bigint') return time;
    if (coding === 'ticks') return firstTickAt(time, ticksPerMillisecond(unit));
    return coding === 'float' ? keyOfFloat(snapToDecimal(time, this.places)) : time;
  }

  /**
   * @param {Key} key
   * @returns {Key}
   */
  timeOf(key) {
    const isDate = this.kind === 'date';
    if (this.coding === 'plain') return isDate ? new Date(Number(key)) : key;
    const integer = /** @type {bigint} */ (key);
    if (this.coding === 'float') return floatOfKey(integer);
    const per = ticksPerMillisecond(this.unit);
    if (isDate) return new Date(floorMilliseconds(integer, per));
    // Rounded as the Arrow libraries do.
    return Number(integer / per) + Number(integer % per) / Number(per);
  }
}
