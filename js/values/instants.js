// The ways in which callers and Arrow name an instant.
import { isDate } from '../base/kinds.js';

/** @import { Zone } from './zone.js' */

/** A unit of time is one more than Arrow's number for it, so that 0 can stand for none. */
export const UNIT = { none: 0, second: 1, millisecond: 2, microsecond: 3, nanosecond: 4 };

// The separators of a date, and those of a time of day, may be left out.
const DATE = /(\d{4}|[+-]\d{6})(-?)(\d\d)\2(\d\d)/;
const CLOCK = /([01]\d|2[0-4])(?::?([0-5]\d)(?::?([0-5]\d|60)(?:[.,](\d+))?)?)?/;
const OFFSET = /([+-])([01]\d|2[0-3])(?::?([0-5]\d))?/;
// Go repeats a zero offset by name. Temporal and Java add the zone's name in brackets.
const ZONE = `(?:Z|UTC|GMT|\\+00:?00 UTC|${OFFSET.source})(?:\\[[^\\]]+\\])*`;
const ISO_8601 = new RegExp(`^${DATE.source}(?:[T ]${CLOCK.source}(?: ?(?<zone>${ZONE}))?)?$`, 'i');

/**
 * Not Date.parse, which guesses at other text, takes 30 February, and reads no zone as local time.
 * @param {string} text
 * @param {Zone} [zone] For text that names none.
 */
function parseInstant(text, zone) {
  const match = ISO_8601.exec(text);
  if (!match) return undefined;
  const [, year, , month, day, hour = 0, minute = 0, second = 0, fraction = ''] = match;
  const [sign, zoneHours = 0, zoneMinutes = 0] = match.slice(10);
  const date = new Date(0);
  date.setUTCFullYear(+year, +month - 1, +day);
  if (date.getUTCMonth() !== +month - 1) return undefined;
  if (+hour === 24 && +minute + +second + +fraction > 0) return undefined;
  const offset = (sign === '-' ? -1 : 1) * (60 * +zoneHours + +zoneMinutes);
  date.setUTCHours(+hour, +minute - offset);
  // A Date has no leap seconds, so one reads as the second after it, as in POSIX time.
  if (+second === 60 && date.getUTCMinutes() !== 59) return undefined;
  const time = date.setUTCSeconds(+second, +fraction.padEnd(3, '0').slice(0, 3));
  return zone && !match.groups?.zone ? zone.timeAt(time) : time;
}

/**
 * Temporal has `epochMilliseconds`; Day.js, Moment and Firestore `toDate`; Luxon `valueOf`.
 * @param {any} object
 */
function unwrapInstant(object) {
  // These have a numeric `valueOf` too. The views are apache-arrow's decimals.
  if (object instanceof Number || ArrayBuffer.isView(object)) return undefined;
  try {
    const time = object.epochMilliseconds ?? (object.toDate?.() ?? object).valueOf();
    return typeof time === 'number' ? new Date(time).getTime() : undefined;
  } catch {
    // As Temporal's types without a zone do: they name no instant.
    return undefined;
  }
}

/**
 * The milliseconds of a Date, of ISO 8601 text or of a date library's object.
 * @param {unknown} value
 * @returns {number | undefined} NaN for an invalid date, and undefined for any other value.
 */
export function instantOf(value) {
  if (value instanceof Date) return value.getTime();
  if (typeof value === 'string') return parseInstant(value);
  if (typeof value !== 'object' || value === null) return undefined;
  return isDate(value) ? value.getTime() : unwrapInstant(value);
}

/**
 * Makes a Date of ISO 8601 text, on a zone's clock unless it names its own. Anything else is left.
 * @template T
 * @param {T} value
 * @param {Zone} [zone]
 */
export function inZone(value, zone) {
  const time = zone && typeof value === 'string' ? parseInstant(value, zone) : undefined;
  return time === undefined ? value : new Date(time);
}

/** @param {number} unit A millisecond or finer. */
export const ticksPerMillisecond = (unit) => [1n, 1000n, 1_000_000n][unit - UNIT.millisecond];

/** @param {number} unit */
export const nanosecondsIn = (unit) => [1_000_000_000n, 1_000_000n, 1000n, 1n][unit - UNIT.second];

/**
 * Ticks as milliseconds, rounded as the Arrow libraries do.
 * @param {bigint} ticks
 * @param {number} unit A millisecond or finer.
 */
export function millisecondsOf(ticks, unit) {
  const per = ticksPerMillisecond(unit);
  return Number(ticks / per) + Number(ticks % per) / Number(per);
}

/**
 * A whole millisecond is exact. A fraction may have been rounded from any of several ticks, and
 * stands for the first, so that a row's own time finds it.
 * @param {number} milliseconds Finite.
 * @param {number} unit A millisecond or finer.
 */
export function firstTickAt(milliseconds, unit) {
  const per = ticksPerMillisecond(unit);
  const [whole, steps] = [Math.trunc(milliseconds), Number(per)];
  let [low, high] = whole === milliseconds ? [0, 0] : [-steps, steps];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (whole + middle / steps < milliseconds) low = middle + 1;
    else high = middle;
  }
  return BigInt(whole) * per + BigInt(low);
}

/**
 * The nanoseconds that a number of milliseconds was rounded from: a whole microsecond, if one fits.
 * @param {number} milliseconds Finite.
 */
export function nanosecondsAt(milliseconds) {
  const microseconds = firstTickAt(milliseconds, UNIT.microsecond);
  return millisecondsOf(microseconds, UNIT.microsecond) === milliseconds
    ? 1000n * microseconds
    : firstTickAt(milliseconds, UNIT.nanosecond);
}

/**
 * The instant that a value names, if any.
 * @param {unknown} value
 * @param {number} unit That of the Arrow times that it is one of. Without one, a number names none.
 */
export function nanosecondsOf(value, unit) {
  if (unit && typeof value === 'bigint') return value * nanosecondsIn(unit);
  const milliseconds = unit && typeof value === 'number' ? value : (instantOf(value) ?? NaN);
  return Number.isFinite(milliseconds) ? nanosecondsAt(milliseconds) : undefined;
}

/**
 * Exactly, so the result is a fraction for a time between two seconds.
 * @param {number} milliseconds A whole number.
 * @param {number} unit
 */
export function inUnit(milliseconds, unit) {
  if (unit === UNIT.second) return milliseconds / 1000;
  return BigInt(milliseconds) * ticksPerMillisecond(unit);
}
