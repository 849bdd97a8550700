// The way from a stretch of the timeline to a range of rows: by time, or by row number.

/** @import { SavedTimes, Span } from '../types.js' */

import { PointIndex } from 'rangefreq';
import { formatCount } from '../format.js';

/**
 * @typedef {object} Axis
 * @property {boolean} isTime
 * @property {Span} extent Holds every row.
 * @property {number[]} units Round steps along the axis, rising from the finest that the data has.
 * @property {(span: Span) => [start: number, end: number]} rows
 * @property {(position: number) => string} formatPosition
 * @property {(span: Span) => string} formatSpan
 */

const SECOND = 1000;
const MINUTE = 60 * SECOND;
const HOUR = 60 * MINUTE;
export const TIME_UNITS = [1, SECOND, MINUTE, HOUR, 24 * HOUR];

/**
 * @param {SavedTimes} times
 * @returns {Axis}
 */
export function timeAxis({ bytes, unit }) {
  /** @type {PointIndex<number>} */
  const points = PointIndex.load(bytes);
  const { format } = new Intl.DateTimeFormat('en-GB', {
    timeZone: 'UTC',
    day: 'numeric',
    month: 'short',
    year: 'numeric',
    hour: '2-digit',
    minute: '2-digit',
    second: unit < MINUTE ? '2-digit' : undefined,
    fractionalSecondDigits: unit < SECOND ? 3 : undefined,
  });
  return {
    isTime: true,
    extent: [points.at(0) * unit, (points.at(points.length - 1) + 1) * unit],
    units: TIME_UNITS.filter((step) => step >= unit),
    rows: ([low, high]) => points.rows(low / unit, high / unit),
    formatPosition: format,
    formatSpan: ([low, high]) => `${format(low)} to ${format(high)}`,
  };
}

/**
 * @param {number} rowCount
 * @returns {Axis}
 */
export function rowAxis(rowCount) {
  /** @param {number} position */
  const rowAt = (position) => Math.min(Math.max(Math.ceil(position), 0), rowCount);
  return {
    isTime: false,
    extent: [0, rowCount],
    units: [1, 10, 100, 1000],
    rows: ([low, high]) => [rowAt(low), rowAt(high)],
    formatPosition: (position) => `after row ${formatCount(position)}`,
    formatSpan: ([low, high]) => `rows ${formatCount(low + 1)} to ${formatCount(high)}`,
  };
}
