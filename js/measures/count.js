// The number of rows. Every column is its own index for this, and the scan counts every group, so
// all that is left to say is how segments combine.

/** @import { Column } from '../columns/column.js' */
/** @import { Ranker, Scored } from './ranking.js' */
/** @import { Entry, Value } from '../types.js' */
/** @import { Combination, Indexed } from './measure.js' */

/** @type {(entry: Entry<Value>) => Scored} */
export const scoredByCount = ({ value, count }) => ({ value, count, score: count });

/**
 * @param {Indexed<Column>} part
 * @returns {Ranker}
 */
function rankerOf({ index, start, end }) {
  return {
    rows: end - start,
    zero: 0,
    top: (k) => index.topK(start, end, k).map(scoredByCount),
    of: (value) => scoredByCount({ value, count: index.count(start, end, value) }),
    reaching(share) {
      const least = leastOf(share, end - start);
      return { entries: index.majorities(start, end, least).map(scoredByCount), bound: least - 1 };
    },
  };
}

/**
 * A count that every value with this share of some rows reaches.
 * @param {number} share
 * @param {number} rows
 */
export const leastOf = (share, rows) => Math.max(1, Math.floor(share * rows));

/**
 * @param {Indexed<Column>[]} parts
 * @returns {Combination<Entry<Value>>}
 */
export const combineCounts = (parts) => ({
  rankers: parts.map(rankerOf),
  entry: ({ value, count }) => ({ value, count }),
});
