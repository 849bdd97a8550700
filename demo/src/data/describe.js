// Looks over a table's columns once: which of them are measures, and where their bins lie.

/** @import { FrequencyIndex } from 'rangefreq' */
/** @import { Column, Events } from '../types.js' */

import { scaleLinear } from 'd3-scale';

const BIN_COUNT = 30;
/** This share of the rows at either end may lie in an open bin, so that outliers set no scale. */
const TAIL = 0.005;
/** Bins grow by ratios when the tail begins this many times further out than the median. */
const HEAVY_TAIL = 12;
const ROUND_MANTISSAS = [1, 1.5, 2, 3, 5, 7];

/**
 * @param {Events} table
 * @returns {Column[]}
 */
export function describeColumns(table) {
  return table.columns.map((name) => {
    const index = table.column(name);
    return { name, cardinality: index.cardinality, measure: measureOf(index) };
  });
}

/** @param {FrequencyIndex<any>} index */
function measureOf(index) {
  const quantiles = index.quantile(0, index.length, [0, TAIL, 0.5, 1 - TAIL, 1]);
  if (!quantiles.every(Number.isFinite)) return undefined;
  const [least, low, median, high, most] = quantiles;
  const isHeavy = least >= 0 && median > 0 && high > HEAVY_TAIL * median;
  const edges = isHeavy
    ? growingEdges(Math.max(low, median / 100), high)
    : evenEdges(low, high, quantiles.every(Number.isInteger));
  return { edges: edges.filter((edge) => edge > least && edge <= most), least, most };
}

/**
 * @param {number} low
 * @param {number} high
 * @param {boolean} isWhole
 */
function evenEdges(low, high, isWhole) {
  const edges = scaleLinear().domain([low, high]).nice(BIN_COUNT).ticks(BIN_COUNT);
  return isWhole ? edges.filter(Number.isInteger) : edges;
}

/**
 * @param {number} low Over 0.
 * @param {number} high
 */
function growingEdges(low, high) {
  const edges = [];
  for (let power = Math.floor(Math.log10(low)); 10 ** power <= high; power++) {
    edges.push(...ROUND_MANTISSAS.map((mantissa) => Number(`${mantissa}e${power}`)));
  }
  const inside = edges.filter((edge) => edge >= low && edge <= high);
  const stride = Math.ceil(inside.length / (2 * BIN_COUNT));
  return inside.filter((_, place) => place % stride === 0);
}
