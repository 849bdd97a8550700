// Round periods, and names for the ticks and the bins of a timeline.

/** @import { Axis } from '../data/axis.js' */
/** @import { Span } from '../types.js' */

import { DAY, HOUR, MINUTE, SECOND } from '../data/axis.js';
import { widthOf } from '../view/spans.js';

/** @type {[name: string, milliseconds: number][]} Months and years at their shortest. */
const PERIODS = [
  ['year', 365 * DAY],
  ['month', 28 * DAY],
  ['week', 7 * DAY],
  ['day', DAY],
  ['hour', HOUR],
  ['minute', MINUTE],
  ['second', SECOND],
];
const LATEST_PERIODS = { hour: HOUR, day: DAY, week: 7 * DAY, '4 weeks': 28 * DAY };

/** @type {Intl.DateTimeFormatOptions} */
const DATE = { day: 'numeric', month: 'short', timeZone: 'UTC' };
const DAY_AND_MONTH = new Intl.DateTimeFormat('en-GB', DATE);
const WITH_WEEKDAY = new Intl.DateTimeFormat('en-GB', { ...DATE, weekday: 'short' });
const WEEKDAY = new Intl.DateTimeFormat('en-GB', { weekday: 'short', timeZone: 'UTC' });
/** A zoom of no more than this names the days of the week. */
const FEW_WEEKS = 35 * DAY;

/** @param {number} milliseconds The width of a bin. */
export function formatPeriod(milliseconds) {
  const [name, length] = PERIODS.find(([, least]) => least <= milliseconds) ?? ['millisecond', 1];
  const count = Math.round(milliseconds / length);
  return count === 1 ? name : `${count} ${name}s`;
}

/**
 * The coarsest label that tells a tick from its neighbours.
 * @param {number} time
 * @param {Span} zoom
 */
export function formatTick(time, zoom) {
  const [day, clock] = new Date(time).toISOString().split('T');
  if (time % DAY) return clock.replace(/:00\.000Z$|\.000Z$|Z$/, '');
  if (widthOf(zoom) <= FEW_WEEKS) return WITH_WEEKDAY.format(time);
  return day.endsWith('-01-01') ? day.slice(0, -6) : DAY_AND_MONTH.format(time);
}

/**
 * @param {Axis} axis
 * @param {Span} span
 */
export function formatBin(axis, span) {
  if (!axis.isTime) return axis.formatSpan(span);
  const start = axis.formatPosition(span[0]);
  const when = widthOf(span) < DAY ? start : start.replace(', 00:00', '');
  return `${WEEKDAY.format(span[0])} ${when}`;
}

/**
 * The last hour, day and so on of the data, as far as it reaches.
 * @param {Axis} axis
 * @returns {{ name: string, span: Span }[]}
 */
export function latestPeriods({ isTime, extent }) {
  return Object.entries(isTime ? LATEST_PERIODS : {})
    .filter(([, width]) => width < widthOf(extent))
    .map(([name, width]) => ({ name, span: [extent[1] - width, extent[1]] }));
}

/**
 * The longest whole number of round steps that fits in a width.
 * @param {Axis} axis
 * @param {number} width
 */
export function roundWidth({ steps }, width) {
  const step = steps.findLast((step) => step <= width) ?? 1;
  return step * Math.max(Math.floor(width / step), 1);
}
