/** @import { Frame, Span } from '../types.js' */

import { scaleLinear, scaleUtc } from 'd3-scale';
import { BY_ROWS, totalOf } from '../view/ranking.js';
import { widthOf } from '../view/spans.js';

/** @typedef {{ span: Span, rows: number, height: number, traced: number }} Bin */

/** Round bins can be wider than those asked for, so edges are sought this far beyond the zoom. */
const SPARE_BINS = 4;

/**
 * What the bars show. Uniques do not add up across bars, so they leave the bars to the rows.
 * @param {Frame} frame
 */
export const barsOf = ({ tab, rank }) =>
  tab === 'dashboard' && rank.by === 'sum' ? rank : BY_ROWS;

/** @param {Frame} frame */
export const tracedIn = ({ tab, traced }) => (tab === 'paper' ? traced : undefined);

/**
 * Cuts the zoom into about so many bins at round positions, and measures the rows of each that pass
 * the filters. The outer bins may reach past the zoom.
 * @param {Frame} frame
 * @param {number} targetCount
 * @returns {Bin[]}
 */
export function binsOf(frame, targetCount) {
  const { dataset, views, index, zoom } = frame;
  const count = Math.max(1, Math.min(targetCount, widthOf(zoom) / dataset.axis.thinnestBar));
  const margin = (SPARE_BINS * widthOf(zoom)) / count;
  const padded = [zoom[0] - margin, zoom[1] + margin];
  const scale = dataset.axis.isTime ? scaleUtc().domain(padded) : scaleLinear().domain(padded);
  const edges = scale.ticks(count + 2 * SPARE_BINS).map(Number);
  const [view, bars, traced] = [views.matching, barsOf(frame), tracedIn(frame)];

  return edges.slice(1).flatMap((high, i) => {
    /** @type {Span} */
    const span = [edges[i], high];
    if (high <= zoom[0] || span[0] >= zoom[1]) return [];
    const rows = view.rows(...span);
    return {
      span,
      rows: rows[1] - rows[0],
      height: totalOf(view, bars, rows),
      traced: traced === undefined ? 0 : index.count(...rows, traced),
    };
  });
}
