// What the timeline runs along: times on a zone's clock, or row numbers.

/** @import { Facts, Span } from '../types.js' */

import { formatCount, formatIso, parseIso } from '../format.js';
import { grainOf } from '../view/spans.js';
import { clockOf, DAY, HOUR, MINUTE, SECOND } from './clock.js';

/**
 * @typedef {object} Spelling
 * @property {(position: number) => string} formatPosition
 * @property {(span: Span) => string} formatSpan
 * @property {(span: Span) => string[]} write Both ends, as they would be typed.
 * @property {(texts: string[]) => Span} read Takes what `write` and `formatSpan` give, and makes
 *   NaN of an end that makes no sense.
 */

/**
 * @typedef {object} Extent
 * @property {boolean} isTime
 * @property {Span} extent Holds every row, and goes on to round positions.
 * @property {number} thinnestBar
 * @property {number[]} steps Round distances along the axis, rising from 1.
 */

/** @typedef {Extent & Spelling & ReturnType<typeof clockOf>} Axis */

const TIME_STEPS = [
  ...[1, 10, 100],
  ...[SECOND, MINUTE].flatMap((unit) => [unit, 5 * unit, 15 * unit]),
  ...[HOUR, 6 * HOUR, DAY],
];
const ROW_STEPS = [1, 10, 100, 1000, 10_000];

export const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const SPELLED_DATE = /^\s*(\d\d?) ([a-z]{3})[a-z]* (\d{4}),?/i;
const HAS_ZONE = /:.*(Z|[+-]\d\d:\d\d)\s*$/;

/** @param {number} wall */
function formatWall(wall) {
  const date = new Date(wall);
  const clock = formatIso(date).split('T')[1] ?? '00:00';
  return `${date.getUTCDate()} ${MONTHS[date.getUTCMonth()]} ${date.getUTCFullYear()}, ${clock}`;
}

/** @param {string} text A time in ISO 8601, or one that starts like "5 Mar 2001". */
function toIso(text) {
  return text.replace(SPELLED_DATE, (_, day, name, year) => {
    const month = MONTHS.findIndex((other) => other.toLowerCase() === name.toLowerCase()) + 1;
    return `${year}-${String(month).padStart(2, '0')}-${day.padStart(2, '0')}`;
  });
}

/**
 * @param {Pick<Facts, 'span' | 'order'>} facts
 * @param {string} zone
 * @returns {Axis}
 */
export function axisOf({ span, order }, zone) {
  if (order === 'rows') return rowAxis(span);
  const clock = clockOf(zone);
  const { toWall, fromWall, round } = clock;
  const grain = order === 'dates' ? DAY : Math.max(grainOf({ steps: TIME_STEPS }, span), SECOND);
  /** @param {number} time */
  const formatPosition = (time) => formatWall(toWall(time));
  /** @param {number} time The second of two repeated hours can be told apart only in UTC. */
  const write = (time) =>
    fromWall(toWall(time)) === time
      ? formatIso(new Date(toWall(time)))
      : new Date(time).toISOString();
  /** @param {string} text */
  function read(text) {
    const time = parseIso(toIso(text)).getTime();
    return HAS_ZONE.test(text) || Number.isNaN(time) ? time : fromWall(time);
  }
  return {
    ...clock,
    isTime: true,
    extent: [round(span[0], grain, Math.floor), round(span[1], grain, Math.ceil)],
    thinnestBar: order === 'dates' ? DAY : 1,
    steps: TIME_STEPS,
    formatPosition,
    formatSpan: (span) => span.map(formatPosition).join(' to '),
    write: (span) => span.map(write),
    read: ([low = '', high = '']) => [read(low), read(high)],
  };
}

/**
 * @param {Span} extent
 * @returns {Axis}
 */
function rowAxis(extent) {
  /** @param {string} text */
  const readRow = (text) => Number(/^\s*(?:rows? )?(\d+)\s*$/.exec(text.replaceAll(',', ''))?.[1]);
  return {
    ...clockOf('UTC'),
    isTime: false,
    extent,
    thinnestBar: 1,
    steps: ROW_STEPS,
    formatPosition: (position) => `after row ${formatCount(position)}`,
    formatSpan: ([low, high]) => `rows ${formatCount(low + 1)} to ${formatCount(high)}`,
    write: ([low, high]) => [String(low + 1), String(high)],
    read: ([first = '', last = '']) => [readRow(first) - 1, readRow(last)],
  };
}
