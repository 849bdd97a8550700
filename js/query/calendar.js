// Calendar buckets and parts on a zone's clock. Times are milliseconds.
import { mustBe } from '../base/arguments.js';
import { DAY } from '../values/zone.js';

/** @import { Zone } from '../values/zone.js' */

/**
 * Buckets that follow each other without a gap.
 * @template [T=number]
 * @typedef {object} Buckets
 * @property {(time: T) => T} startAt The start of the bucket that holds a time.
 * @property {(start: T) => T} after The start of the next.
 * @property {number} width Roughly.
 */

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const MEAN_MONTH = 30.436875 * DAY;
// 1 January 1970 was a Thursday.
const FIRST_MONDAY = -3 * DAY;

/** @type {Record<string, number>} */
const MILLISECONDS = { second: 1000, minute: MINUTE, hour: HOUR, day: DAY, week: 7 * DAY };
/** @type {Record<string, number>} */
const MONTHS = { month: 1, quarter: 3, year: 12 };

const EVERY = /^(?:([1-9]\d{0,5}) )?(second|minute|hour|day|week|month|quarter|year)s?$/;

/** @type {(number: number, step: number) => number} */
const floorTo = (number, step) => number - (((number % step) + step) % step);

/**
 * A bucket starts whenever the clock shows a multiple of the width, or jumps forward past one. So
 * an hour that is repeated makes two.
 * @param {number} width Under a day.
 * @param {Zone} zone
 * @returns {Buckets}
 */
function shortBuckets(width, zone) {
  /** @param {number} change */
  function startsAt(change) {
    const [old, shown] = [change - 1, change].map((time) => change + zone.offsetAt(time));
    return floorTo(shown, width) >= Math.min(old, shown);
  }
  /** @param {number} time The last multiple, if the offset had always been as it is then. */
  const multipleAt = (time) => floorTo(time + zone.offsetAt(time), width) - zone.offsetAt(time);
  /** @type {Buckets} */
  const buckets = {
    width,
    startAt(time) {
      const change = zone.changeIn(multipleAt(time), time);
      if (change === undefined) return multipleAt(time);
      return startsAt(change) ? change : buckets.startAt(change - 1);
    },
    after(time) {
      const change = zone.changeIn(time, multipleAt(time) + width);
      if (change === undefined) return multipleAt(time) + width;
      return startsAt(change) ? change : buckets.after(change);
    },
  };
  return buckets;
}

/**
 * Each bucket starts once, when the clock first reaches its boundary.
 * @param {Buckets} onClock The boundaries, as clock times.
 * @param {Zone} zone
 * @returns {Buckets}
 */
function longBuckets(onClock, zone) {
  /** @param {number} time */
  const boundaryAt = (time) => onClock.startAt(time + zone.offsetAt(time));
  /** @param {number} time */
  const after = (time) => zone.timeAt(onClock.after(boundaryAt(time)));
  return {
    width: onClock.width,
    // A clock that is set back over midnight shows the day before again.
    startAt: (time) => (after(time) <= time ? after(time) : zone.timeAt(boundaryAt(time))),
    after,
  };
}

// The calendar repeats every 400 years, which lets these pass the ends of a Date's range.
const CYCLE_MONTHS = 4800;
const CYCLE = 146_097 * DAY;

/** @param {number} clockTime */
function monthsAt(clockTime) {
  const cycles = Math.floor(clockTime / CYCLE);
  const date = new Date(clockTime - cycles * CYCLE);
  return cycles * CYCLE_MONTHS + 12 * (date.getUTCFullYear() - 1970) + date.getUTCMonth();
}

/** @param {number} months Since the start of 1970. */
function startOfMonth(months) {
  const cycles = Math.floor(months / CYCLE_MONTHS);
  return cycles * CYCLE + Date.UTC(1970, months - cycles * CYCLE_MONTHS);
}

/**
 * @param {string} field
 * @param {string} every Such as 'day' or '15 minutes'.
 * @param {Zone} zone
 * @returns {Buckets}
 */
export function calendarBuckets(field, every, zone) {
  const [, multiple = 1, unit] = EVERY.exec(every) ?? [];
  if (!unit) {
    const units = [...Object.keys(MILLISECONDS), ...Object.keys(MONTHS)].join(', ');
    const allowed = `one of ${units}, a multiple such as "15 minutes", or a number`;
    throw new RangeError(mustBe(field, allowed, every));
  }
  if (unit in MONTHS) {
    const months = +multiple * MONTHS[unit];
    /** @type {Buckets} */
    const onClock = {
      width: months * MEAN_MONTH,
      startAt: (time) => startOfMonth(floorTo(monthsAt(time), months)),
      after: (start) => startOfMonth(monthsAt(start) + months),
    };
    return longBuckets(onClock, zone);
  }
  const [width, origin] = [+multiple * MILLISECONDS[unit], unit === 'week' ? FIRST_MONDAY : 0];
  if (width < DAY) return shortBuckets(width, zone);
  /** @type {Buckets} */
  const onClock = {
    width,
    startAt: (time) => floorTo(time - origin, width) + origin,
    after: (start) => start + width,
  };
  return longBuckets(onClock, zone);
}

/** @type {Record<string, { first: number, count: number, step: number, of(date: Date): number }>} */
export const PARTS = {
  minute: { first: 0, count: 60, step: MINUTE, of: (date) => date.getUTCMinutes() },
  hour: { first: 0, count: 24, step: HOUR, of: (date) => date.getUTCHours() },
  weekday: { first: 1, count: 7, step: DAY, of: (date) => date.getUTCDay() || 7 },
  day: { first: 1, count: 31, step: DAY, of: (date) => date.getUTCDate() },
  month: { first: 1, count: 12, step: DAY, of: (date) => date.getUTCMonth() + 1 },
};

/**
 * What the clock shows of a part at a time, and a later time before which that does not change.
 * @param {(typeof PARTS)[string]} part
 * @param {number} time
 * @param {Zone} zone
 */
export function partAt({ step, of }, time, zone) {
  const offset = zone.offsetAt(time);
  const next = floorTo(time + offset, step) + step - offset;
  return { value: of(new Date((time + offset) % CYCLE)), end: zone.changeIn(time, next) ?? next };
}
