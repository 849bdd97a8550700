/** @import { Value } from 'rangefreq' */
/** @import { Span, Table } from '../types.js' */

import { MIN_TAU, tauFor } from '../view/tau.js';

/** @typedef {ReturnType<typeof inspect>} Inspection */

/**
 * The paper's own queries, on the rows of one column that lie in a range.
 * @param {Table} table
 * @param {{ column: string, range: Span, tau: number, k: number, traced?: Value }} request
 */
export function inspect(table, { column, range, tau, k, traced }) {
  const index = table.column(column);
  const [start, end] = table.rows(...range);
  const top = index.topK(start, end, k);
  const reachable = top.filter(({ count }) => count / (end - start) >= MIN_TAU);
  return {
    start,
    end,
    majorities: index.majorities(start, end, tau),
    minority: index.minority(start, end, tau),
    top,
    distinct: index.countDistinct(start, end),
    hasMissing: index.count(start, end, null) > 0,
    tracedCount: traced === undefined ? 0 : index.count(start, end, traced),
    lowerTau: reachable.length > 0 ? tauFor(reachable, end - start) : undefined,
  };
}
