// Reads columns that hold times of day and no dates.

/** @import { Scalar, Timeline, TypedColumn, Zone } from '../types.js' */

import { DAY, HOUR, sinceMidnight } from './calendar.js';
import { parseTime } from './spellings.js';
import { sampleOf } from './texts.js';

/** Spreadsheets and databases put a bare time of day on their day 0. */
const DAY_ZERO = /^(1899-12-3[01]|1900-01-01|1970-01-01)[T ]/;

/** @param {TypedColumn} column */
export function holdsClocks({ kind, entries }) {
  const sample = kind === 'string' || kind === 'date' ? sampleOf(entries) : [];
  return sample.filter((entry) => parseClock(entry, kind)).length > sample.length / 2;
}

/**
 * Whether what looks like times of day goes past 24:00.
 * @param {TypedColumn} column
 */
export function holdsDurations({ entries }) {
  return sampleOf(entries).some((entry) => /^(2[5-9]|[3-9]\d|\d{3,}):\d\d/.test(`${entry}`));
}

/**
 * @param {TypedColumn} column
 * @returns {Timeline | undefined} The times, as if on 1 January 1970.
 */
export function clocksOf(column) {
  if (!holdsClocks(column)) return undefined;
  /** @type {(Zone | undefined)[]} */
  const zones = new Array(column.entries.length);
  const walls = Float64Array.from(column.entries, (entry, code) => {
    const time = entry === null ? undefined : parseClock(entry, column.kind);
    zones[code] = time?.zone;
    return time?.clock ?? NaN;
  });
  return { walls, zones, hasClock: true };
}

/**
 * Fractions of a day, or else hours, hhmm or hhmmss, going by the longest.
 * @param {Scalar[]} entries
 */
export function clocksOfNumbers(entries) {
  const numbers = Float64Array.from(entries, (entry) => Number(entry ?? NaN));
  const largest = numbers.reduce((a, b) => (b > a ? b : a), 0);
  const digitCount = entries.reduce(
    (/** @type {number} */ most, entry) =>
      Math.max(most, /^\d+$/.test(`${entry}`) ? `${entry}`.length : 0),
    0,
  );
  if (largest < 1 && digitCount < 3) return numbers.map((days) => Math.round(days * DAY));
  // 9.45 is a quarter to ten, unless some fraction is too large for minutes, or all are quarters.
  const hundredths = numbers.filter(Number.isFinite).map((hours) => Math.round((hours % 1) * 100));
  const hasMinutes = hundredths.every((n) => n < 60) && hundredths.some((n) => n % 25 !== 0);
  if (digitCount < 3 && !hasMinutes) return numbers.map((hours) => Math.round(hours * HOUR));
  return numbers.map((number) => {
    const digits = Math.round(number * (digitCount < 3 ? 1e4 : digitCount < 5 ? 100 : 1));
    return sinceMidnight(Math.floor(digits / 1e4), Math.floor(digits / 100) % 100, digits % 100);
  });
}

/** @type {(entry: Scalar, kind: TypedColumn['kind']) => ReturnType<typeof parseTime>} */
function parseClock(entry, kind) {
  const text = kind === 'date' ? new Date(Number(entry)).toISOString().slice(0, -1) : `${entry}`;
  const bare = text.trim().replace(DAY_ZERO, '');
  const time = parseTime(bare.replace(/^(\d\d?)\.(\d\d)\.(\d\d)$/, '$1:$2:$3'));
  return time?.day ? undefined : time;
}
