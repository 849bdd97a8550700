// What lists are ranked by: rows, or a statistic of a column.

/** @import { Dataset, Rank, Statistic } from '../types.js' */

/**
 * @typedef {object} Kind
 * @property {string} label
 * @property {string} [fullLabel] For where there is room.
 * @property {(column: string) => object} measureOf
 * @property {boolean} [needsRows] A value with few rows could lead the list by chance.
 */

/** @type {Record<Statistic, Kind>} */
export const STATISTICS = {
  sum: { label: 'sum of', measureOf: (sum) => ({ sum }) },
  mean: { label: 'mean', measureOf: (mean) => ({ mean }), needsRows: true },
  median: { label: 'median', measureOf: (quantile) => ({ quantile, p: 0.5 }), needsRows: true },
  p95: {
    label: 'p95',
    fullLabel: '95th percentile of',
    measureOf: (quantile) => ({ quantile, p: 0.95 }),
    needsRows: true,
  },
  max: { label: 'maximum', measureOf: (max) => ({ max }), needsRows: true },
  uniques: { label: 'unique', measureOf: (uniques) => ({ uniques }) },
};

/** @type {Rank} */
export const BY_ROWS = { by: 'rows' };

/** @param {Rank} rank */
export const needsRows = (rank) => rank.by !== 'rows' && Boolean(STATISTICS[rank.by].needsRows);

/**
 * Each value is one unique value of its own column, which would rank nothing.
 * @param {Rank} rank
 * @param {string} column
 */
export const rankFor = (rank, column) =>
  rank.by === 'uniques' && rank.column === column ? BY_ROWS : rank;

/**
 * Whether a value's score is a part of the total. It is not where amounts can cancel.
 * @param {Rank} rank
 * @param {Dataset} dataset
 */
export function hasShares(rank, { columns }) {
  return rank.by === 'sum'
    ? Number(columns.get(rank.column)?.measure?.least) >= 0
    : !needsRows(rank);
}

/**
 * What a score counts, such as "sum of distance".
 * @param {Rank} rank
 * @param {Dataset} dataset
 */
export function nameOf(rank, { noun }, isFull = false) {
  if (rank.by === 'rows') return `${noun}s`;
  const { label, fullLabel = label } = STATISTICS[rank.by];
  return `${isFull ? fullLabel : label} ${rank.column}`;
}

/**
 * Every way to rank a dataset.
 * @param {Dataset} dataset
 * @returns {Rank[]}
 */
export function ranksOf({ columns }) {
  const statistics = /** @type {Statistic[]} */ (Object.keys(STATISTICS));
  const ranks = statistics.flatMap((by) =>
    [...columns.values()]
      .filter(({ measure }) => measure || by === 'uniques')
      .map(({ name }) => ({ by, column: name })),
  );
  return [BY_ROWS, ...ranks];
}
