// Looks over a table's columns once: which of them are measures, and where their bins lie.

/** @import { Description } from 'rangefreq' */
/** @import { Column, Queryable, Span, Task } from '../types.js' */

import { scaleLinear } from 'd3-scale';
import { GOOD_BAR_COUNT, tauFor } from '../view/tau.js';

const BIN_COUNT = 30;
/** This share of the rows at either end may lie in an open bin, so that outliers set no scale. */
const TAIL = 0.005;
const SHARES = [0, TAIL, 0.5, 1 - TAIL, 1];
/** Bins grow by ratios when the tail begins this many times further out than the median. */
const HEAVY_TAIL = 12;
const ROUND_MANTISSAS = [1, 1.5, 2, 3, 5, 7];
/** The page can search this many values between two keystrokes. */
const MOST_LISTED = 5000;

/**
 * From a table's first time to just after its last.
 * @param {Description} description
 * @returns {Span}
 */
export const spanOf = ({ first, last }) => [Number(first), Number(last) + 1];

/**
 * @param {Queryable} table
 * @param {Description['columns']} columns
 * @param {Task & { range?: Span, listsAll?: boolean }} [options] `range` looks at only some rows.
 *   `listsAll` lists the values of text columns too.
 * @returns {Promise<Column[]>}
 */
export async function describeColumns(table, columns, { range, listsAll, onProgress } = {}) {
  const described = [];
  for (const { name, kind } of columns) {
    /** @param {object} request */
    const ask = (request) => table.query({ range, ...request });
    const count = `${name} count`;
    const top = await ask({ by: name, measures: { [count]: 'count' }, limit: GOOD_BAR_COUNT });
    const [{ rows, present, uniques }] = await ask({
      measures: { rows: 'count', present: { count: name }, uniques: { uniques: name } },
    });
    const isListed = (listsAll || kind !== 'string') && uniques <= MOST_LISTED && !range;
    const isNumeric = kind === 'number' || kind === 'bigint';
    const quantiles = SHARES.map((p, place) => [`q${place}`, { quantile: name, p }]);
    const [spread] = isNumeric ? await ask({ measures: Object.fromEntries(quantiles) }) : [];
    const counts = top.map((row) => ({ count: row[count] }));
    described.push({
      name,
      kind,
      cardinality: uniques + Number(present < rows),
      mode: top[0]?.[name] ?? null,
      tau: tauFor(counts, rows),
      values: isListed
        ? (await ask({ by: name, measures: {} })).map((row) => row[name])
        : undefined,
      measure: spread && measureOf(Object.values(spread).map(toAmount)),
    });
    onProgress?.(described.length / columns.length);
  }
  return described;
}

/**
 * Whole numbers that are too long for a double are ids, and not amounts.
 * @param {number | bigint | null} value
 */
function toAmount(value) {
  if (typeof value !== 'bigint') return value ?? NaN;
  return Number.isSafeInteger(Number(value)) ? Number(value) : NaN;
}

/** @param {number[]} quantiles At the `SHARES`. */
function measureOf(quantiles) {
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
