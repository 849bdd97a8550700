// Decides whether a column of numbers counts time, and in what unit.

/** @import { Scalar, Timeline, TimeUnit } from '../types.js' */

import {
  DAY,
  DAYS_TO_1904,
  MAX_TIME,
  midnight,
  sinceMidnight,
  SPREADSHEET_EPOCH,
} from './calendar.js';
import { sampleOf, timelineOfTexts } from './texts.js';
import { fieldNamed, wordsOf } from './words.js';

/**
 * @typedef {object} Unit
 * @property {string} label
 * @property {(number: number) => number} toTime
 * @property {[number, number]} [years] What it may span under a name that speaks of time. Without
 *   them it is never guessed.
 * @property {boolean} [isAbsolute] It counts from a moment in UTC, so no zone applies.
 */

const TIME_NAME =
  /\b(date\w*|\w*(?<!up|candi|vali|man)date|datum|fecha|day|\w*time|\w*stamp|ts|t|epoch|unix\w*|when|created|updated|modified|month|period|yyyy\w*)\b|\b(at|on)$/;
const DATE_NAME = /\b(date|datum|fecha|datetime|timestamp)\b/;
const QUANTITY_NAME =
  /\b(\w*id|key|no|nr|num|number|code|zip|postal|port|phone|tel|mobile|account|sku|isbn|ean|count|total|sum|amount|price|cost|value|salary|income|revenue|sales|balance|population|size|bytes|duration|elapsed|latency|response|close|open|high|low)s?\b/;

/** Under any other name, numbers are times only if all of them fall in these years. */
const RECENT_YEARS = /** @type {[number, number]} */ ([2002, 2040]);

/** Under a name that speaks of time, this share is enough. The rest have no time. */
const MOST = 0.75;

/** The longest quarter of a year. */
const MAX_STEP = 92 * DAY;

/** @type {(label: string, toTime: Unit['toTime']) => Unit} */
const unix = (label, toTime) => ({ label, toTime, years: [1973, 2286], isAbsolute: true });

/** In the order in which they are tried. @type {Record<TimeUnit, Unit>} */
export const UNITS = {
  digits: { label: 'YYYYMMDD[hhmmss]', toTime: fromDigits, years: [1900, 2100] },
  seconds: unix('Unix seconds', (n) => Math.round(n * 1e3)),
  milliseconds: unix('Unix milliseconds', Math.floor),
  microseconds: unix('Unix microseconds', (n) => Math.floor(n / 1e3)),
  nanoseconds: unix('Unix nanoseconds', (n) => Math.floor(Math.round(n / 1e3) / 1e3)),
  spreadsheet: { label: 'spreadsheet days', toTime: fromSerial, years: [1927, 2119] },
  'spreadsheet-1904': {
    label: 'spreadsheet days from 1904',
    toTime: (n) => fromSerial(n + DAYS_TO_1904),
  },
  days: { label: 'days since 1970', toTime: (n) => Math.round(n * DAY) },
  years: { label: 'years', toTime: fromYear },
};

/**
 * @param {string} name
 * @returns {string[]} Its words, whether they are joined by capitals or by marks.
 */
export function wordsOfName(name) {
  return wordsOf(name.replace(/([a-z])([A-Z])/g, '$1 $2'));
}

/** @param {string} name */
export function speaksOfTime(name) {
  return TIME_NAME.test(wordsOfName(name).join(' '));
}

/**
 * @param {string} name
 * @param {Scalar[]} entries Numbers or their digits, and nulls.
 * @returns {Timeline | undefined}
 */
export function timelineOfNumbers(name, entries) {
  const unit = guessUnit(name, entries);
  if (unit) return timelineInUnit(entries, unit);

  // Such as 31012024 and 240131, whose order is as open as it would be with slashes.
  if (!DATE_NAME.test(wordsOfName(name).join(' '))) return undefined;
  if (!sampleOf(entries).every((entry) => /^\d{6,8}$/.test(`${entry}`))) return undefined;
  const spelled = entries.map((entry) =>
    entry === null ? null : `${entry}`.replace(/^(?=\d{7}$)/, '0').replace(/(..)(..)/, '$1/$2/'),
  );
  const timeline = timelineOfTexts(spelled);
  return timeline && { ...timeline, isExact: false };
}

/**
 * @param {Scalar[]} entries
 * @param {TimeUnit} unit
 * @returns {Timeline}
 */
export function timelineInUnit(entries, unit) {
  const { toTime, years, isAbsolute } = UNITS[unit];
  let walls = new Float64Array(entries.length);
  entries.forEach((entry, code) => (walls[code] = entry === null ? NaN : toTime(Number(entry))));
  // Among real times, a 0 or a -1 stands for none.
  const isUsual = years && within(years);
  const hasUsual = isUsual && shareOf(positives(sampleOf(entries)).map(toTime), isUsual) >= MOST;
  walls = walls.map((wall) =>
    (hasUsual ? isUsual(wall) : Math.abs(wall) <= MAX_TIME) ? wall : NaN,
  );
  return { walls, unit, isAbsolute, hasClock: walls.some((wall) => wall % DAY) };
}

/**
 * @param {string} name
 * @param {Scalar[]} entries
 * @returns {TimeUnit | undefined}
 */
export function guessUnit(name, entries) {
  const numbers = positives(sampleOf(entries));
  if (numbers.length === 0) return undefined;
  const words = wordsOfName(name);
  const areYears = shareOf(numbers, (n) => n >= 1000 && n < 3000) >= MOST;
  if (areYears && words.some((word) => word === 'yr' || fieldNamed(word) === 'year'))
    return 'years';

  const isDate = DATE_NAME.test(words.join(' '));
  const isQuantity = !isDate && QUANTITY_NAME.test(words.join(' '));
  const isNamed = speaksOfTime(name);
  if (isQuantity && !(isNamed && numbers[0] > 1e7)) return undefined;

  return /** @type {TimeUnit[]} */ (Object.keys(UNITS)).find((unit) => {
    const { toTime, years } = UNITS[unit];
    if (!years) return false;
    // Days and months have so few digits that many other numbers resemble them.
    const isShort = numbers[0] < 1e7;
    if (isShort ? isDate : isNamed) return shareOf(numbers.map(toTime), within(years)) >= MOST;
    if (isShort && !isNamed && !runLikeDates(numbers.map(toTime))) return false;
    const isRecent = within(RECENT_YEARS);
    /** @param {Scalar} entry */
    const fits = (entry) => !(Number(entry) > 0) || isRecent(toTime(Number(entry)));
    return entries.every(fits);
  });
}

/** @param {Scalar[]} entries */
function positives(entries) {
  return entries.map(Number).filter((number) => number > 0);
}

/** @type {(numbers: number[], test: (number: number) => boolean) => number} */
function shareOf(numbers, test) {
  return numbers.filter(test).length / numbers.length;
}

/** @param {[number, number]} years */
function within(years) {
  const [start, end] = years.map((year) => midnight(year, 1, 1));
  return (/** @type {number} */ time) => time >= start && time < end;
}

/** @param {number} year May have a fraction. */
function fromYear(year) {
  const start = midnight(Math.floor(year), 1, 1);
  const end = midnight(Math.floor(year) + 1, 1, 1);
  return year > 0 ? Math.round(start + (year % 1) * (end - start)) : NaN;
}

/** @param {number} days */
function fromSerial(days) {
  return SPREADSHEET_EPOCH + Math.round(days * DAY);
}

/** @param {number} digits From 202401 to 20240131235959. */
function fromDigits(digits) {
  const match = /^(\d{4})(\d\d)(\d\d)?(\d\d)?(\d\d)?(\d\d)?$/.exec(`${digits}`);
  if (!match) return NaN;
  const [, year, month, day = 1, hour = 0, minute = 0, second = 0] = match;
  return midnight(+year, +month, +day) + sinceMidnight(+hour, +minute, +second);
}

/**
 * Dates come in order and in small steps, which postcodes and prices of the same size do not.
 * @param {number[]} times In the order in which they first occur.
 */
function runLikeDates(times) {
  const steps = times.slice(1).map((time, position) => time - times[position]);
  const isSorted = steps.every((step) => step >= 0) || steps.every((step) => step <= 0);
  return steps.length > 1 && isSorted && steps.every((step) => Math.abs(step) <= MAX_STEP);
}
