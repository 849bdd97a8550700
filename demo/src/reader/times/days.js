// Reads the part of a date that names the day, in every order that its spelling allows.

/** @import { DateOrder } from '../types.js' */

import { DAY, midnight } from './calendar.js';

/**
 * @typedef {object} Day
 * @property {number} [midnight] Epoch milliseconds, if the spelling has one reading.
 * @property {Partial<Record<DateOrder, number>>} [byOrder] If it has several; NaN where invalid.
 * @property {boolean} [isPeriod] It names a whole week, month or quarter.
 * @property {boolean} [hasShortYear]
 * @property {boolean} [lacksYear] So it is placed in `STAND_IN_YEAR`, unless read as month and year.
 */

/** A leap year, so that it has every day. */
export const STAND_IN_YEAR = 2000;

/** Two-digit years run from 1969 to 2068, as in POSIX. */
const CENTURY_PIVOT = 69;

/** @type {[RegExp, (first: number, second: number, third: number) => Day][]} */
const NUMERIC_SPELLINGS = [
  [/^(\d{4})[-/.] ?(\d\d?)[-/.] ?(\d\d?)$/, (y, m, d) => ({ midnight: midnight(y, m, d) })],
  [/^((?:19|20)\d\d)(\d\d)(\d\d)$/, (y, m, d) => ({ midnight: midnight(y, m, d) })],
  [/^(\d\d?)[-/.] ?(\d\d?)[-/.] ?(\d{4})$/, (a, b, year) => ({ byOrder: eitherWay(year, a, b) })],
  [/^(\d\d)(?=(?:-\d\d-|\/\d\d\/|\.\d\d\.)).(\d\d).(\d\d)$/, anyOfThreeWays],
  // With dots, a short year needs the padding that a version such as 1.2.10 lacks.
  [
    /^(?!\d\.|\d\d\.\d\.)(\d\d?)(?=-\d+-|\/\d+\/|\.\d+\.).(\d\d?).(\d\d)$/,
    (a, b, year) => ({ byOrder: eitherWay(fullYear(year), a, b), hasShortYear: true }),
  ],
  [/^([12]\d{3})(?:-(?=\d\d)|\/)(\d\d?)$/, (year, month) => period(midnight(year, month, 1))],
  [/^(\d\d?)[-/]((?:19|20)\d\d)$/, (month, year) => period(midnight(year, month, 1))],
];

/** These have letters of their own. @type {typeof NUMERIC_SPELLINGS} */
const PERIOD_SPELLINGS = [
  [/^(\d{4})[- ]?Q([1-4])$/, (year, quarter) => period(midnight(year, 3 * quarter - 2, 1))],
  [/^Q([1-4])[- /](\d{4})$/, (quarter, year) => period(midnight(year, 3 * quarter - 2, 1))],
  [/^(\d{4})-?W([0-4]\d|5[0-3])$/, (year, week) => period(startOfIsoWeek(year, week))],
];

/**
 * @param {string} text Digits, and the marks between them.
 * @param {boolean} hasClock A time of day shows that text such as "3/14" is a date.
 */
export function parseNumericDay(text, hasClock) {
  const pair = hasClock && /^(\d\d?)[-/](\d\d?)$/.exec(text);
  if (!pair) return firstMatch(NUMERIC_SPELLINGS, text);
  return { byOrder: eitherWay(STAND_IN_YEAR, Number(pair[1]), Number(pair[2])), lacksYear: true };
}

/** @param {string} text */
export function parsePeriod(text) {
  return firstMatch(PERIOD_SPELLINGS, text);
}

/**
 * @param {number} month
 * @param {string[]} numbers Those that stand around the month's name.
 * @param {boolean} hasClock
 * @returns {Day | undefined}
 */
export function dayInMonth(month, numbers, hasClock) {
  const [a, b] = numbers.map(Number);
  const shape = numbers.map(({ length }) => length).join('');
  if (/^[12]4$/.test(shape)) return { midnight: midnight(b, month, a) };
  if (/^4[12]$/.test(shape)) return { midnight: midnight(a, month, b) };
  if (shape === '4') return period(midnight(a, month, 1));
  if (/^[12]2$/.test(shape)) {
    const yearFirst = shape === '22' ? midnight(fullYear(a), month, b) : NaN;
    const byOrder = { 'day-first': midnight(fullYear(b), month, a), 'year-first': yearFirst };
    return { byOrder, hasShortYear: true };
  }
  if (!/^[12]$/.test(shape)) return undefined;

  const day = midnight(STAND_IN_YEAR, month, a);
  if (hasClock) return { midnight: day, lacksYear: true };
  const monthYear = shape === '2' ? midnight(fullYear(a), month, 1) : NaN;
  return { byOrder: { 'month-year': monthYear, 'no-year': day }, lacksYear: true };
}

/**
 * @param {typeof NUMERIC_SPELLINGS} spellings
 * @param {string} text
 */
function firstMatch(spellings, text) {
  for (const [pattern, toDay] of spellings) {
    const match = pattern.exec(text);
    if (match) return toDay(Number(match[1]), Number(match[2]), Number(match[3]));
  }
  return undefined;
}

/** @type {(year: number, a: number, b: number) => Day['byOrder']} */
function eitherWay(year, a, b) {
  return { 'day-first': midnight(year, b, a), 'month-first': midnight(year, a, b) };
}

/** @type {(a: number, b: number, c: number) => Day} */
function anyOfThreeWays(a, b, c) {
  const byOrder = { ...eitherWay(fullYear(c), a, b), 'year-first': midnight(fullYear(a), b, c) };
  return { byOrder, hasShortYear: true };
}

/** @param {number} start */
function period(start) {
  return { midnight: start, isPeriod: true };
}

/** @param {number} year */
function fullYear(year) {
  return year + (year < CENTURY_PIVOT ? 2000 : 1900);
}

/** @type {(year: number, week: number) => number} */
function startOfIsoWeek(year, week) {
  const inFirstWeek = midnight(year, 1, 4);
  return inFirstWeek + (7 * (week - 1) - ((new Date(inFirstWeek).getUTCDay() + 6) % 7)) * DAY;
}
