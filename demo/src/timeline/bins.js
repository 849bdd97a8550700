// The timeline's bars: the request for them, and what its answer means.

/** @import { Frame, Row, Span } from '../types.js' */

import { scaleLinear } from 'd3-scale';
import { DAY, HOUR, MINUTE, SECOND } from '../data/clock.js';
import { counted } from '../reader/wording.js';
import { figuresOf, measuresOf, scopeOf } from '../view/requests.js';
import { widthOf } from '../view/spans.js';

/** @typedef {{ span: Span, rows: number, height: number | null, traced: number }} Bin */
/** @typedef {{ every: string | number, width: number, name: string }} Period */

/** @type {[unit: string, milliseconds: number, multiples: number[]][]} */
const UNITS = [
  ['millisecond', 1, [1, 2, 5, 10, 20, 50, 100, 200, 500]],
  ['second', SECOND, [1, 2, 5, 15, 30]],
  ['minute', MINUTE, [1, 2, 5, 15, 30]],
  ['hour', HOUR, [1, 3, 6, 12]],
  ['day', DAY, [1, 2]],
  ['week', 7 * DAY, [1]],
  ['month', 31 * DAY, [1, 3]],
  ['year', 366 * DAY, [1, 2, 5, 10, 50, 200, 1000]],
];

/** @type {Period[]} */
const PERIODS = UNITS.flatMap(([unit, milliseconds, multiples]) =>
  multiples.map((count) => {
    const name = count === 1 ? unit : `${count} ${unit}s`;
    return { every: milliseconds === 1 ? count : name, width: count * milliseconds, name };
  }),
);

/** @param {Frame} frame */
export const tracedIn = ({ tab, traced }) => (tab === 'paper' ? traced : undefined);

/**
 * The round period that cuts the zoom into about so many bars.
 * @param {Frame} frame
 * @param {number} barCount
 * @returns {Period}
 */
export function periodOf({ axis, zoom }, barCount) {
  const wanted = Math.max(widthOf(zoom) / barCount, axis.thinnestBar);
  if (!axis.isTime) {
    const width = Math.max(scaleLinear([0, 10 * wanted], [0, 1]).ticks(10)[1], 1);
    return { every: width, width, name: width === 1 ? 'row' : counted(width, 'row') };
  }
  const misfit = (/** @type {Period} */ { width }) => Math.abs(Math.log(width / wanted));
  return PERIODS.reduce((best, period) => (misfit(period) < misfit(best) ? period : best));
}

/**
 * Reaches past the zoom, so that the bars at its edges are whole.
 * @param {Frame} frame
 * @param {Period} period
 */
export function binsRequest(frame, { every, width }) {
  const { zoom, rank, column } = frame;
  const traced = tracedIn(frame);
  /** @type {Span} */
  const range = [Math.floor(zoom[0] - 2 * width), Math.ceil(zoom[1] + 2 * width)];
  const measures = measuresOf(rank);
  if (traced !== undefined) measures.traced = { count: true, where: { [column]: [traced] } };
  return {
    ...scopeOf({ ...frame, range }),
    by: { every, as: 'start' },
    measures,
    zone: frame.zone,
  };
}

/**
 * @param {Row[]} buckets The answer to `binsRequest`.
 * @param {Span} zoom
 * @returns {Bin[]}
 */
export function binsOf(buckets, zoom) {
  return buckets.slice(1).flatMap((next, place) => {
    const bucket = buckets[place];
    /** @type {Span} */
    const span = [Number(bucket.start), Number(next.start)];
    if (span[1] <= zoom[0] || span[0] >= zoom[1]) return [];
    const { rows, score } = figuresOf(bucket);
    return { span, rows, height: score, traced: bucket.traced ?? 0 };
  });
}
