// What is asked of the two tables, and of single columns, beyond the plain queries.

/** @import { Cell } from './workload.js' */

/** @type {Cell} */
const TOP_10 = { query: 'topK', argument: 10, rows: 1e6 };

/**
 * @param {{ column: string, value: string }} clicked The value has about 5% of the rows, so keeping
 *   it is a selective filter, and excluding it a broad one.
 * @param {string[]} listed The columns that are brushed. A click waits for the first.
 * @param {[column: string, sum: string][]} summed
 * @param {[column: string, unique: string]} counted
 * @returns {Record<'clicks' | 'brushes' | 'sums' | 'uniques', Cell[]>}
 */
function dashboardOf(clicked, listed, summed, [column, unique]) {
  const filters = [false, true].map((excluded) => ({
    name: excluded ? `not ${clicked.value}` : clicked.value,
    filter: { ...clicked, excluded },
  }));
  return {
    clicks: filters.map(({ name, filter }) => ({
      ...TOP_10,
      title: name,
      column: listed[0],
      filter,
      click: true,
    })),
    brushes: listed.flatMap((column) =>
      filters.map(({ name, filter }) => ({
        ...TOP_10,
        title: `${column}, ${name}`,
        column,
        filter,
      })),
    ),
    sums: summed.map(([column, sum]) => ({ ...TOP_10, title: `${column} by ${sum}`, column, sum })),
    uniques: [{ ...TOP_10, title: `${column} by ${unique}`, column, unique }],
  };
}

/** @type {Record<string, ReturnType<typeof dashboardOf>>} */
export const DASHBOARDS = {
  flights: dashboardOf(
    { column: 'origin', value: 'ORD' },
    ['destination', 'route'],
    [
      ['origin', 'distance'],
      ['origin', 'delay'],
      ['route', 'distance'],
      ['route', 'delay'],
    ],
    ['origin', 'destination'],
  ),
  log: dashboardOf(
    { column: 'country', value: 'C157' },
    ['url'],
    [['url', 'bytes']],
    ['url', 'user'],
  ),
};

/** @type {Cell} */
const quantile = { query: 'quantile', argument: 0.95, rows: 1e6, title: 'quantile' };
/** @type {Cell} */
const countDistinct = { query: 'countDistinct', rows: 1e6 };
/** @type {Cell} Between the two halves of the range. */
const changes = { query: 'changes', argument: 10, rows: 2e6, title: 'changes' };

/** @type {Record<string, Cell[]>} By data set. */
export const COLUMN_QUESTIONS = {
  origin: [changes],
  route: [changes],
  words: [countDistinct, changes],
  zipf: [countDistinct, changes],
  uniform: [changes],
  bursty: [changes],
  'flights.delay': [quantile],
  'log.url': [changes],
  'log.user': [countDistinct],
  'log.bytes': [quantile],
};
