// Decides whether a column of text or numbers can serve as a time, and finds each entry's time.

/** @import { Note, Scalar, Timeline } from '../types.js' */

import { quoted } from '../wording.js';
import { midnight, parseDate } from './dates.js';

const SAMPLE_SIZE = 100;
const DAY = 86_400_000;
const SPREADSHEET_EPOCH = Date.UTC(1899, 11, 30);

const TIME_NAME =
  /(^|[^a-z])(date|datum|time|datetime|timestamp|ts|epoch|created|updated)($|[^a-z])|[^a-z]at$/;
const DATE_NAME = /(^|[^a-z])(date|datum|datetime|timestamp)($|[^a-z])/;
const YEAR_NAME = /(^|[^a-z])year($|[^a-z])/;

/**
 * Numbers are times only if the column's name says so and all of them lie in one of these ranges.
 * The ranges do not overlap, and those of Unix time span the years 1973 to 2286.
 * @type {{ unit: string, name: RegExp, low: number, high: number, toTime: (n: number) => number }[]}
 */
const NUMERIC_TIMES = [
  { unit: 'years', name: YEAR_NAME, low: 1000, high: 3000, toTime: fromYear },
  { unit: 'spreadsheet dates', name: DATE_NAME, low: 1e4, high: 8e4, toTime: fromSerial },
  { unit: 'YYYYMMDD dates', name: DATE_NAME, low: 1e7, high: 3e7, toTime: fromDigits },
  {
    unit: 'Unix seconds',
    name: TIME_NAME,
    low: 1e8,
    high: 1e10,
    toTime: (n) => Math.round(n * 1e3),
  },
  { unit: 'Unix milliseconds', name: TIME_NAME, low: 1e11, high: 1e13, toTime: Math.floor },
  {
    unit: 'Unix microseconds',
    name: TIME_NAME,
    low: 1e14,
    high: 1e16,
    toTime: (n) => Math.floor(n / 1e3),
  },
  {
    unit: 'Unix nanoseconds',
    name: TIME_NAME,
    low: 1e17,
    high: 1e19,
    toTime: (n) => Math.floor(Math.round(n / 1e3) / 1e3),
  },
];

/**
 * @param {string} name
 * @param {Scalar[]} entries Numbers or bigints, and nulls.
 * @param {Note} note
 * @returns {Timeline | undefined}
 */
export function timelineOfNumbers(name, entries, note) {
  const words = name.replace(/([a-z])([A-Z])/g, '$1 $2').toLowerCase();
  const reading = NUMERIC_TIMES.find(
    ({ name: pattern, low, high }) =>
      pattern.test(words) &&
      entries.every((entry) => entry === null || (Number(entry) >= low && Number(entry) < high)),
  );
  if (!reading) return undefined;
  note(`As a time, column ${quoted(name)} is read as ${reading.unit}.`);
  const times = entries.map((entry) => (entry === null ? NaN : reading.toTime(Number(entry))));
  return { times: Float64Array.from(times) };
}

/**
 * @param {string} name
 * @param {(string | null)[]} texts
 * @param {Note} note
 * @returns {{ timeline: Timeline, isExact: boolean } | undefined} Undefined unless at least half
 *   are dates. `isExact` says that the times can stand in for all of the texts.
 */
export function timelineOfTexts(name, texts, note) {
  if (!areMostlyDates(texts)) return undefined;

  const dayFirst = new Float64Array(texts.length).fill(NaN);
  const monthFirst = dayFirst.slice();
  let isExact = true;
  let hasShortYears = false;
  /** @type {{ dayFirst?: string, monthFirst?: string, eitherOrder?: string }} */
  const examples = {};

  texts.forEach((text, code) => {
    if (text === null) return;
    const date = parseDate(text.trim());
    isExact &&= date?.isExact ?? false;
    if (!date) return;
    hasShortYears ||= date.hasShortYear;
    dayFirst[code] = date.dayFirst;
    monthFirst[code] = date.monthFirst;
    if (Number.isNaN(date.monthFirst)) examples.dayFirst ??= text;
    else if (Number.isNaN(date.dayFirst)) examples.monthFirst ??= text;
    else if (date.dayFirst !== date.monthFirst) examples.eitherOrder ??= text;
  });
  if (hasShortYears) note(`Two-digit years in column ${quoted(name)} are read as 1969 to 2068.`);

  // One date such as 31/01/2024 settles the order for its column, unless another contradicts it.
  const proof = examples.dayFirst ?? examples.monthFirst;
  if (proof && !(examples.dayFirst && examples.monthFirst)) {
    const first = examples.dayFirst ? 'day' : 'month';
    note(`Dates in column ${quoted(name)} have the ${first} first, as ${quoted(proof)} shows.`);
    return { timeline: { times: examples.dayFirst ? dayFirst : monthFirst }, isExact };
  }
  const ambiguousDate = examples.eitherOrder ?? proof;
  if (!ambiguousDate) return { timeline: { times: dayFirst }, isExact };
  const timesByOrder = { 'day-first': dayFirst, 'month-first': monthFirst };
  return { timeline: { ambiguousDate, timesByOrder }, isExact: false };
}

/** @param {(string | null)[]} texts */
function areMostlyDates(texts) {
  const stride = Math.ceil(texts.length / SAMPLE_SIZE);
  const sample = texts.filter((text, code) => text !== null && code % stride === 0);
  const dates = sample.filter((text) => parseDate(String(text).trim()));
  return dates.length > 0 && dates.length >= sample.length / 2;
}

/** @param {number} year May have a fraction. */
function fromYear(year) {
  const start = midnight(Math.floor(year), 1, 1);
  const end = midnight(Math.floor(year) + 1, 1, 1);
  return Math.round(start + (year % 1) * (end - start));
}

/** @param {number} days */
function fromSerial(days) {
  return SPREADSHEET_EPOCH + Math.round(days * DAY);
}

/** @param {number} digits Such as 20240131. */
function fromDigits(digits) {
  return midnight(Math.floor(digits / 1e4), Math.floor(digits / 100) % 100, digits % 100);
}
