// Round periods, and names for the ticks and the bins of a timeline.

/** @import { Axis } from '../data/axis.js' */
/** @import { Frame, Span } from '../types.js' */

import { MONTHS } from '../data/axis.js';
import { DAY, HOUR, MINUTE } from '../data/clock.js';
import { widthOf } from '../view/spans.js';

export const WEEKDAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];
const LATEST_PERIODS = { hour: HOUR, day: DAY, week: 7 * DAY, '4 weeks': 28 * DAY };
/** A zoom of no more than this names the days of the week. */
const FEW_WEEKS = 35 * DAY;
/** A period ends at a round time if that leaves no more than this share of it empty. */
const SLACK = 0.001;

/** @param {number} wall */
const weekdayOf = (wall) => WEEKDAYS.at(new Date(wall).getUTCDay() - 1);

/**
 * The coarsest label that tells a tick from its neighbours.
 * @param {number} wall
 * @param {Span} zoom
 */
export function formatTick(wall, zoom) {
  const date = new Date(wall);
  const [day, clock] = date.toISOString().split('T');
  if (wall % DAY) return clock.replace(/:00\.000Z$|\.000Z$|Z$/, '');
  const dayAndMonth = `${date.getUTCDate()} ${MONTHS[date.getUTCMonth()]}`;
  if (widthOf(zoom) <= FEW_WEEKS) return `${weekdayOf(wall)} ${dayAndMonth}`;
  return day.endsWith('-01-01') ? day.slice(0, -6) : dayAndMonth;
}

/**
 * @param {Axis} axis
 * @param {Span} span
 */
export function formatBin(axis, span) {
  if (!axis.isTime) return axis.formatSpan(span);
  const start = axis.formatPosition(span[0]);
  const when = widthOf(span) < DAY - HOUR ? start : start.replace(', 00:00', '');
  return `${weekdayOf(axis.toWall(span[0]))} ${when}`;
}

/**
 * From the first row to the end of the minute, or of the date, that the last row is in. The axis
 * may go on for up to a day after that.
 * @param {Frame} frame
 * @returns {Span}
 */
export function filledSpan({ dataset: { span, order }, axis }) {
  const end = order === 'times' ? axis.round(span[1], MINUTE, Math.ceil) : Infinity;
  return [span[0], Math.min(end, axis.extent[1])];
}

/**
 * The last hour, day and so on of the data, as far as it reaches.
 * @param {Frame} frame
 * @returns {{ name: string, span: Span }[]}
 */
export function latestPeriods(frame) {
  const { axis } = frame;
  const [, end] = filledSpan(frame);
  return Object.entries(axis.isTime ? LATEST_PERIODS : {})
    .filter(([, width]) => width >= axis.thinnestBar && width < end - axis.extent[0])
    .map(([name, width]) => {
      const high = axis.extent[1] - end <= SLACK * width ? axis.extent[1] : end;
      return { name, span: [axis.round(high - width, axis.thinnestBar), high] };
    });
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
