// Rows, sums and uniques, behind one pair of questions: the top values, and one value's score.

/** @import { FrequencyIndex, Value } from 'rangefreq' */
/** @import { Dataset, Events, Rank, Rows } from '../types.js' */

/** @typedef {{ value: Value, count: number, score: number }} Scored */

/**
 * @typedef {object} Ranking
 * @property {(rows: Rows, k: number) => Scored[]} top
 * @property {(rows: Rows, value: Value) => number} of
 */

/** @type {Rank} */
export const BY_ROWS = { by: 'rows' };

/**
 * @param {Events} view
 * @param {string} column
 * @param {Rank} rank
 * @returns {Ranking}
 */
export function rankingOf(view, column, rank) {
  if (rank.by === 'rows') {
    const index = view.column(column);
    return {
      top: (rows, k) => index.topK(...rows, k).map((entry) => ({ ...entry, score: entry.count })),
      of: (rows, value) => index.count(...rows, value),
    };
  }
  const pairs =
    rank.by === 'sum' ? view.sums(column, rank.column) : view.uniques(column, rank.column);
  return {
    top: (rows, k) =>
      pairs
        .topK(...rows, k)
        .map((entry) => ({ ...entry, score: Number('sum' in entry ? entry.sum : entry.uniques) })),
    of: (rows, value) => Number(pairs.of(...rows, value)),
  };
}

/**
 * The score of all the rows together.
 * @param {Events} view
 * @param {Rank} rank
 * @param {Rows} rows
 */
export function totalOf(view, rank, rows) {
  if (rank.by === 'rows') return rows[1] - rows[0];
  const index = view.column(rank.column);
  return rank.by === 'sum' ? Number(index.sum(...rows)) : uniquesOf(index, rows).uniques;
}

/**
 * How many different values some rows have, apart from those in which the value is missing.
 * @param {FrequencyIndex} index
 * @param {Rows} rows
 */
export function uniquesOf(index, rows) {
  const missing = index.count(...rows, null);
  return { uniques: index.countDistinct(...rows) - Math.sign(missing), missing };
}

/**
 * What a score counts, such as "sum of distance".
 * @param {Rank} rank
 * @param {Dataset} dataset
 */
export function nameOf(rank, { noun }) {
  if (rank.by === 'rows') return `${noun}s`;
  return `${rank.by === 'sum' ? 'sum of' : 'unique'} ${rank.column}`;
}

/**
 * Every way to rank a dataset.
 * @param {Dataset} dataset
 * @returns {Rank[]}
 */
export function ranksOf({ columns }) {
  const all = [...columns.values()];
  /** @type {(by: 'sum' | 'uniques', some: typeof all) => Rank[]} */
  const ranks = (by, some) => some.map(({ name }) => ({ by, column: name }));
  const measures = all.filter(({ measure }) => measure);
  return [BY_ROWS, ...ranks('sum', measures), ...ranks('uniques', all)];
}
