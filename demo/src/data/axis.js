// What the timeline runs along: times, or row numbers.

/** @import { Events, Span } from '../types.js' */

import { formatCount, formatIso, parseIso } from '../format.js';
import { grainOf } from '../view/spans.js';

/**
 * @typedef {object} Axis
 * @property {boolean} isTime
 * @property {Span} extent Holds every row.
 * @property {number} thinnestBar
 * @property {number[]} steps Round distances along the axis, rising from 1.
 * @property {(position: number) => string} formatPosition
 * @property {(span: Span) => string} formatSpan
 * @property {(span: Span) => string[]} write Both ends, as they would be typed.
 * @property {(texts: string[]) => Span} read The reverse, with NaN for an end that makes no sense.
 */

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

const TIME_STEPS = [
  ...[1, 10, 100],
  ...[SECOND, MINUTE].flatMap((unit) => [unit, 5 * unit, 15 * unit]),
  ...[HOUR, 6 * HOUR, DAY],
];
const ROW_STEPS = [1, 10, 100, 1000, 10_000];

/** @param {Intl.DateTimeFormatOptions} [finer] */
const clock = (finer) =>
  new Intl.DateTimeFormat('en-GB', {
    timeZone: 'UTC',
    day: 'numeric',
    month: 'short',
    year: 'numeric',
    hour: '2-digit',
    minute: '2-digit',
    ...finer,
  });
const TO_MINUTES = clock();
const TO_SECONDS = clock({ second: '2-digit' });
const TO_MILLISECONDS = clock({ second: '2-digit', fractionalSecondDigits: 3 });

/** @param {number} time */
function formatTime(time) {
  if (time % SECOND) return TO_MILLISECONDS.format(time);
  return (time % MINUTE ? TO_SECONDS : TO_MINUTES).format(time);
}

/**
 * From a table's first time to just after its last.
 * @param {Events} table
 * @returns {Span}
 */
export function spanOf(table) {
  return [Number(table.timeAt(0)), Number(table.timeAt(table.length - 1)) + 1];
}

/**
 * Whether every row has only a date.
 * @param {Events} table
 */
export function hasOnlyDates(table) {
  for (let row = 0; row < table.length;) {
    const time = Number(table.timeAt(row));
    if (time % DAY) return false;
    row = table.rows(time, time + 1)[1];
  }
  return true;
}

/**
 * @param {Span} span Of the rows. The axis goes on to round times.
 * @param {boolean} [areDates] Each row then takes up its whole day.
 * @returns {Axis}
 */
export function timeAxis(span, areDates = false) {
  const grain = areDates ? DAY : Math.max(grainOf({ steps: TIME_STEPS }, span), SECOND);
  return {
    isTime: true,
    extent: [Math.floor(span[0] / grain) * grain, Math.ceil(span[1] / grain) * grain],
    thinnestBar: areDates ? DAY : 1,
    steps: TIME_STEPS,
    formatPosition: formatTime,
    formatSpan: (span) => span.map(formatTime).join(' to '),
    write: (span) => span.map((time) => formatIso(new Date(time))),
    read: ([low = '', high = '']) => [parseIso(low).getTime(), parseIso(high).getTime()],
  };
}

/**
 * @param {number} rowCount
 * @returns {Axis}
 */
export function rowAxis(rowCount) {
  /** @param {string} text */
  const readRow = (text) =>
    /^\s*\d[\d,]*\s*$/.test(text) ? Number(text.replaceAll(',', '')) : NaN;
  return {
    isTime: false,
    extent: [0, rowCount],
    thinnestBar: 1,
    steps: ROW_STEPS,
    formatPosition: (position) => `after row ${formatCount(position)}`,
    formatSpan: ([low, high]) => `rows ${formatCount(low + 1)} to ${formatCount(high)}`,
    write: ([low, high]) => [String(low + 1), String(high)],
    read: ([first = '', last = '']) => [readRow(first) - 1, readRow(last)],
  };
}
