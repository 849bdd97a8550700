// The groupings by time, in terms of a table's keys.
import { checkChoice, mustBe, numberError } from '../base/arguments.js';
import { inUnit } from '../values/instants.js';
import { LAST_TIME } from '../values/zone.js';
import { calendarBuckets, partAt, PARTS } from './calendar.js';

/** @import { Period, Periods } from '../engine/axes.js' */
/** @import { Integer } from '../points/points.js' */
/** @import { TimeScale } from '../points/time-scale.js' */
/** @import { Zone } from '../values/zone.js' */
/** @import { Buckets } from './calendar.js' */

const MOST_BUCKETS = 1e6;

/**
 * @param {string} field
 * @param {TimeScale} scale
 */
function checkInstants(field, { kind, precision }) {
  if (kind === 'number' || (kind === 'bigint' && !precision.unit)) {
    throw new TypeError(
      `${field} needs a calendar, but this table's times are plain ${kind}s, which might be in any ` +
        'unit. Make the table with the options orderBy and timeUnit, such as "seconds".',
    );
  }
}

/**
 * @param {TimeScale} scale
 * @param {number} time In milliseconds.
 */
function keyOfInstant(scale, time) {
  if (time > LAST_TIME) return Infinity;
  return scale.keyOf('time', scale.kind === 'bigint' ? new Date(Math.max(time, -LAST_TIME)) : time);
}

/**
 * @template {Period} T
 * @param {string} field
 * @param {Buckets<T>} buckets
 * @param {{ timeAt(key: Integer): T, keyOf(time: T): Integer, valueOf(start: T): any }} times
 * @returns {Periods}
 */
function bucketPeriods(field, buckets, { timeAt, keyOf, valueOf }) {
  const tooMany = () =>
    new RangeError(
      `${field} makes more than ${MOST_BUCKETS} buckets. Widen them, or narrow the range.`,
    );
  return {
    valueOf: (start) => valueOf(/** @type {T} */ (start)),
    at(key) {
      const start = buckets.startAt(timeAt(key));
      return { period: start, end: keyOf(buckets.after(start)) };
    },
    list({ first, last, isLastIncluded }) {
      if (isLastIncluded ? first > last : first >= last) return [];
      if (!((Number(timeAt(last)) - Number(timeAt(first))) / buckets.width < 1.1 * MOST_BUCKETS))
        throw tooMany();
      const starts = [];
      for (let start = buckets.startAt(timeAt(first)); ; start = buckets.after(start)) {
        const key = starts.length > 0 ? keyOf(start) : first;
        if (isLastIncluded ? key > last : key >= last) return starts;
        if (starts.push(start) > MOST_BUCKETS) throw tooMany();
      }
    },
  };
}

/**
 * @param {string} field
 * @param {number} width
 * @returns {Buckets}
 */
function numberBuckets(field, width) {
  // Three tenths are 0.3 by division, and 0.30000000000000004 by multiplication.
  /** @param {number} place */
  const startOf = (place) =>
    (Number.isInteger(1 / width) ? place / (1 / width) : place * width) + 0;
  /** @param {number} time */
  function placeAt(time) {
    const guess = Math.floor(time / width);
    if (!Number.isSafeInteger(2 * guess))
      throw new RangeError(mustBe(field, `wide enough to tell times near ${time} apart`, width));
    return guess + Number(startOf(guess + 1) <= time) - Number(startOf(guess) > time);
  }
  return {
    width,
    startAt: (time) => startOf(placeAt(time)),
    after: (start) => startOf(placeAt(start) + 1),
  };
}

/**
 * @param {string} field
 * @param {unknown} width In the times' own unit.
 * @param {TimeScale} scale
 */
function fixedPeriods(field, width, scale) {
  const { kind } = scale;
  const isNumeric = typeof width === 'number' || typeof width === 'bigint';
  const isWhole = kind === 'bigint' || kind === 'date';
  if (!isNumeric || !(width > 0 && width < Infinity) || (isWhole && Number(width) % 1 !== 0)) {
    const allowed = `a unit such as "day", or a ${isWhole ? 'whole ' : ''}number over 0`;
    throw numberError(field, allowed, width);
  }
  if (kind === 'bigint') {
    const step = BigInt(width);
    /** @type {Buckets<bigint>} */
    const buckets = {
      width: Number(step),
      startAt: (time) => time - (((time % step) + step) % step),
      after: (start) => start + step,
    };
    /** @type {(time: bigint) => bigint} */
    const same = (time) => time;
    return bucketPeriods(field, buckets, {
      timeAt: (key) => BigInt(key),
      keyOf: same,
      valueOf: same,
    });
  }
  return bucketPeriods(field, numberBuckets(field, Number(width)), {
    timeAt: (key) => (kind === 'date' ? scale.millisecondsOf(key) : scale.numberOf(key)),
    keyOf: (time) => scale.keyOf('time', time),
    valueOf: (start) => (kind === 'date' ? new Date(start) : start),
  });
}

/**
 * @param {string} field
 * @param {unknown} every
 * @param {TimeScale} scale
 * @param {Zone} zone
 */
export function everyPeriods(field, every, scale, zone) {
  if (typeof every !== 'string') return fixedPeriods(field, every, scale);
  const buckets = calendarBuckets(field, every, zone);
  checkInstants(field, scale);
  const { kind, precision } = scale;
  return bucketPeriods(field, buckets, {
    timeAt: (key) => scale.millisecondsOf(key),
    keyOf: (time) => keyOfInstant(scale, time),
    valueOf: (start) =>
      kind === 'bigint'
        ? BigInt(inUnit(start, precision.unit))
        : kind === 'instant'
          ? start
          : new Date(start),
  });
}

/**
 * @param {string} field
 * @param {unknown} name
 * @param {TimeScale} scale
 * @param {Zone} zone
 * @returns {Periods & { all: number[] }}
 */
export function partPeriods(field, name, scale, zone) {
  checkChoice(field, name, Object.keys(PARTS));
  checkInstants(field, scale);
  const part = PARTS[/** @type {string} */ (name)];
  const all = Array.from({ length: part.count }, (_, i) => part.first + i);
  return {
    all,
    list: () => all,
    valueOf: (value) => value,
    at(key) {
      const { value, end } = partAt(part, scale.millisecondsOf(key), zone);
      return { period: value, end: keyOfInstant(scale, end) };
    },
  };
}
