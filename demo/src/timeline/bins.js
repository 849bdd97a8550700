/** @import { Frame, Span } from '../types.js' */

import { scaleLinear, scaleUtc } from 'd3-scale';
import { widthOf } from '../view/spans.js';

/** @typedef {{ span: Span, rows: number, traced: number }} Bin */

/** Round bins can be wider than those asked for, so edges are sought this far beyond the zoom. */
const SPARE_BINS = 4;

/**
 * Cuts the zoom into about so many bins at round positions, and counts in each all rows and those
 * of the traced value. The outer bins may reach past the zoom.
 * @param {Frame} frame
 * @param {number} targetCount
 * @returns {Bin[]}
 */
export function binsOf({ dataset: { axis }, index, zoom, traced }, targetCount) {
  const count = Math.max(1, Math.min(targetCount, widthOf(zoom) / axis.units[0]));
  const margin = (SPARE_BINS * widthOf(zoom)) / count;
  const padded = [zoom[0] - margin, zoom[1] + margin];
  const scale = axis.isTime ? scaleUtc().domain(padded) : scaleLinear().domain(padded);
  const edges = scale.ticks(count + 2 * SPARE_BINS).map(Number);

  return edges.slice(1).flatMap((high, i) => {
    /** @type {Span} */
    const span = [edges[i], high];
    if (high <= zoom[0] || span[0] >= zoom[1]) return [];
    const [start, end] = axis.rows(span);
    const tracedRows = traced === undefined ? 0 : index.count(start, end, traced);
    return { span, rows: end - start, traced: tracedRows };
  });
}
