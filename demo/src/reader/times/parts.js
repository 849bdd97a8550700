// Finds the columns that complete a time: a clock beside a date, or a month and a day beside a year.

/** @import { Scalar, Timeline, TimeParts, TypedColumn, Zone } from '../types.js' */
/** @import { Field } from './words.js' */

import { DAY, HOUR, midnight, MINUTE, SECOND } from './calendar.js';
import { clocksOf, clocksOfNumbers, holdsClocks, holdsDurations } from './clocks.js';
import { wordsOfName } from './numbers.js';
import { sampleOf } from './texts.js';
import { fieldNamed, monthNamed, wordsOf } from './words.js';
import { parseKnownZone } from './zones.js';

/** @typedef {Partial<Record<Field | 'clock' | 'half' | 'zone', TypedColumn>>} Parts */

/** @type {Record<string, Field>} */
const SHORT_NAMES = {
  mo: 'month',
  mon: 'month',
  dy: 'day',
  hr: 'hour',
  min: 'minute',
  sec: 'second',
};
const CLOCK_NAME = /^(time|hhmm|hhmmss|zeit|uhrzeit|heure|hora|ora|tijd)$/;
const DURATION_NAME = /duration|elapsed|length|taken|spent|avg|average|total|lap|pace|dauer/i;
const DAY_WORDS = /^(date|datum|fecha|day|year|of|the|num|number|utc|local)$/;

/**
 * @param {TypedColumn} column
 * @param {Timeline} timeline
 * @param {TypedColumn[]} columns
 * @returns {{ likeliest?: Parts, all: Parts[] }} The ways to complete the column's times.
 */
export function findParts(column, timeline, columns) {
  if (timeline.isAbsolute && timeline.hasClock) return { all: [] };
  const position = columns.indexOf(column);
  const stem = wordsOfName(column.name).filter(
    (word) => !DAY_WORDS.test(word) && !fieldNamed(word),
  );
  /** @param {TypedColumn} other "End time" goes with "End date", and otherwise the nearest does. */
  const distance = (other) =>
    Math.abs(columns.indexOf(other) - position - 0.25) -
    columns.length * stem.filter((word) => wordsOfName(other.name).includes(word)).length;
  const distances = new Map(columns.map((other) => [other, distance(other)]));
  const others = columns
    .filter((other) => other !== column && sampleOf(other.entries).length > 0)
    .sort((a, b) => Number(distances.get(a)) - Number(distances.get(b)));

  /** @type {(field: Field, isValid: (entry: Scalar) => boolean) => TypedColumn | undefined} */
  const named = (field, isValid) =>
    others.find((other) => namesField(other.name, field, stem) && mostly(other, isValid));
  const zone = others.find(
    (other) => /zone|\btz\b|offset/i.test(other.name) && mostly(other, zoneOf),
  );
  // Under other names, "AM" and "PM" are more often shifts.
  const half = others.find(
    (other) =>
      /^(a\.?m\W*p\.?m\.?|meridi.*|period)$/i.test(other.name) &&
      mostly(other, (entry) => isAfternoon(entry) !== undefined),
  );
  if (timeline.hasClock)
    return (zone ?? half) ? { likeliest: { half, zone }, all: [{ half, zone }] } : { all: [] };

  /** @type {Parts} */
  const date = {};
  if (timeline.unit === 'years') {
    date.month = named('month', (entry) => monthOf(entry) <= 12);
    date.day = date.month && named('day', upTo(31));
    if (!date.day) {
      const [month, day] = columns.slice(position + 1);
      const mayFollow = day && mostly(month, upTo(12)) && mostly(day, upTo(31));
      const all = [...(date.month ? [date] : []), ...(mayFollow ? [{ month, day }] : [])];
      return { likeliest: date.month && date, all };
    }
  }

  const hour = named('hour', upTo(24));
  const hasMaximum = columns.some(({ name }) => /^max$/i.test(name));
  const minute = hour && !hasMaximum ? named('minute', upTo(59)) : undefined;
  const second = minute && named('second', upTo(60));
  const clocks = others.filter(holdsClocks);
  const digits = others.filter((other) => mostly(other, upTo(240_000)));
  const clock =
    clocks.find((other) => !DURATION_NAME.test(other.name) && !holdsDurations(other)) ??
    digits.find((other) => isNamedClock(other, stem));

  const byHour = hour && { ...date, hour, minute, second, half, zone };
  const byDay = date.day && date;
  const likeliest = clock ? { ...date, clock, half, zone } : (byHour ?? byDay);
  const byClock = [...clocks, ...digits].map((clock) => ({ ...date, clock, half, zone }));
  return { likeliest, all: [byHour, byDay, ...byClock].filter((parts) => parts !== undefined) };
}

/** @param {TypedColumn} column */
export function isNamedLikeClock({ name }) {
  return CLOCK_NAME.test(wordsOfName(name).join(' ').replace(' of day', ''));
}

/** @param {Parts} parts */
export function namesOfParts(parts) {
  return Object.values(parts).flatMap((column) => column?.name ?? []);
}

/**
 * @param {Parts} parts
 * @returns {TimeParts}
 */
export function joinParts(parts) {
  const { month, day, hour, minute, second, clock, half, zone } = parts;
  const clocks = clock && (clocksOf(clock) ?? { walls: clocksOfNumbers(clock.entries) });
  const [monthAt, dayAt] = [byRow(month, monthOf, 1), byRow(day, toNumber, 1)];
  const [hourAt, minuteAt, secondAt] = [hour, minute, second].map((c) => byRow(c, toNumber, 0));
  const zoneAt = byRow(zone, zoneOf, undefined);
  const isAfternoonAt = byRow(half, isAfternoon, undefined);
  /** @param {number} row */
  function clockAt(row) {
    if (!clock || !clocks)
      return Math.round(hourAt(row) * HOUR + minuteAt(row) * MINUTE + secondAt(row) * SECOND);
    const code = clock.codes[row];
    return clock.entries[code] === null ? 0 : clocks.walls[code];
  }
  return {
    hasClock: Boolean(clock ?? hour),
    wallAt(start, row) {
      const date = month
        ? midnight(new Date(start).getUTCFullYear(), monthAt(row), dayAt(row))
        : start;
      const wall = date + clockAt(row);
      const isLate = isAfternoonAt(row);
      if (isLate === undefined) return wall;
      const readsLate = wall - Math.floor(wall / DAY) * DAY >= DAY / 2;
      return wall + ((Number(isLate) - Number(readsLate)) * DAY) / 2;
    },
    zoneAt: (row) => (clock && clocks?.zones?.[clock.codes[row]]) ?? zoneAt(row),
    textAt: (row) =>
      Object.values(parts)
        .flatMap((part) => part?.entries[part.codes[row]] ?? [])
        .join(' '),
  };
}

/** @type {(column: TypedColumn, stem: string[]) => boolean} */
function isNamedClock({ name, entries }, stem) {
  const words = wordsOfName(name).filter((word) => !stem.includes(word));
  if (words.length !== 1 || !CLOCK_NAME.test(words[0])) return false;
  const numbers = sampleOf(entries).map(Number);
  // A column "time" of small or round numbers is more often a duration.
  const hasClockShape = numbers.every(Number.isInteger)
    ? numbers.some((n) => n >= 600) || entries.some((entry) => /^0\d{3}/.test(`${entry}`))
    : numbers.every((n) => n < 1) && numbers.some((n) => `${n}`.length > 8);
  return hasClockShape && clocksOfNumbers(numbers).every(Number.isFinite);
}

/** @type {(name: string, field: Field, stem: string[]) => boolean} */
function namesField(name, field, stem) {
  const words = wordsOfName(
    name.replace(/(day).?of.?month|(hour).?of.?day|(month).?of.?year/i, '$1$2$3'),
  );
  const [word, ...rest] = words.filter((w) => !stem.includes(w) && !/^(num|number|name)$/.test(w));
  return rest.length === 0 && (SHORT_NAMES[word] ?? fieldNamed(word)) === field;
}

/** @type {(column: TypedColumn, isValid: (entry: Scalar) => unknown) => boolean} */
function mostly({ kind, entries }, isValid) {
  const sample = kind === 'string' || kind === 'number' ? sampleOf(entries) : [];
  return sample.filter(isValid).length > 0.7 * sample.length;
}

/** @type {(limit: number) => (entry: Scalar) => boolean} */
function upTo(limit) {
  return (entry) => toNumber(entry) >= 0 && toNumber(entry) <= limit;
}

/** @param {Scalar} entry */
function toNumber(entry) {
  return entry === null ? NaN : Number(entry);
}

/** @param {Scalar} entry */
function monthOf(entry) {
  return toNumber(entry) || (monthNamed(wordsOf(`${entry}`)[0] ?? '') ?? NaN);
}

/** @param {Scalar} entry Such as "PM". */
function isAfternoon(entry) {
  return /^[ap]\.?m\.?$/i.test(`${entry}`) ? /^p/i.test(`${entry}`) : undefined;
}

/**
 * @param {Scalar} entry
 * @returns {Zone | undefined}
 */
function zoneOf(entry) {
  return typeof entry === 'string' ? parseKnownZone(entry) : undefined;
}

/**
 * @template T
 * @param {TypedColumn | undefined} column
 * @param {(entry: Scalar) => T} convert
 * @param {T} fallback For every row, if there is no column.
 * @returns {(row: number) => T}
 */
function byRow(column, convert, fallback) {
  if (!column) return () => fallback;
  const converted = column.entries.map(convert);
  return (row) => converted[column.codes[row]];
}
