// Counting. Every column is its own index for the count of rows, and the scan counts every group,
// so that needs only a way to combine segments.
import { idCountFor } from './measure.js';
import { matrixByValue } from './quantile.js';

/** @import { Column } from '../columns/column.js' */
/** @import { Ranker, Scored } from './ranking.js' */
/** @import { Entry, Value } from '../types.js' */
/** @import { Measure } from './measure.js' */
/** @import { Combination, Indexed } from './ranking.js' */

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

/**
 * @param {boolean} skipsNaN
 * @returns {Measure}
 */
function countOfValues(skipsNaN) {
  /** @type {Measure} */
  const measure = {
    aggregate: 'groupCounts',
    gives: 'count',
    skipsNaN,
    isAtMostCount: true,
    countsRows: true,
    maySpread: true,

    overRange: (column) => ({
      score: (start, end) =>
        end -
        start -
        column.count(start, end, null) -
        (skipsNaN ? column.count(start, end, NaN) : 0),
    }),

    byValue(by, column, mayBuild) {
      const matrix = matrixByValue(by, column, mayBuild);
      const bound = idCountFor(measure, column.dictionary);
      return (
        matrix && {
          score: (start, end, id) =>
            matrix.exports.countUnderOf(matrix.handle, start, end, id, bound),
        }
      );
    },
  };
  return measure;
}

/** The rows that are not null. */
export const COUNT = countOfValues(false);

/** The rows that a mean is over. */
export const COUNT_OF_NUMBERS = countOfValues(true);
