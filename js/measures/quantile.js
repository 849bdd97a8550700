import { PURPOSE } from '../wasm/exports.js';
import { indexOfPair } from './score-index.js';

/** @import { Column } from '../columns/column.js' */
/** @import { Measure } from './measure.js' */

// For C, a bound that leaves no row out.
const EVERY_ID = -1;

/** @type {(by: Column, column: Column) => import('../wasm/core.js').Core} */
const buildMatrix = (by, column) => by.buildPrepared(PURPOSE.quantileByValue, column);

/** @type {(by: Column, column: Column, mayBuild: boolean) => ReturnType<typeof buildMatrix> | undefined} */
export const matrixByValue = (by, column, mayBuild) =>
  indexOfPair(by, column, buildMatrix, mayBuild);

/**
 * The lowest value that has a share of the rows at or under it, from the least to the greatest.
 * @type {Measure}
 */
export const QUANTILE = {
  aggregate: 'groupQuantiles',
  gives: 'value',
  skipsNaN: true,
  maySpread: true,

  overRange(column, mayBuild) {
    if (mayBuild) column.prepare('quantile');
    const isPrepared = column.isPrepared('quantile');
    return {
      score: (start, end, _, share) => column.quantileIds(start, end, [share], isPrepared)[0] + 1,
    };
  },

  byValue(by, column, mayBuild) {
    const matrix = matrixByValue(by, column, mayBuild);
    const { orderedSize, size } = column.dictionary;
    const ordered = orderedSize < size ? orderedSize : EVERY_ID;
    if (!matrix) return undefined;
    const { heap, exports, handle } = matrix;
    return {
      scoreAll: (start, end, ids, share) =>
        heap.lend(ids, (address) => {
          exports.quantilesOf(handle, start, end, ordered, share, address, ids.length);
          const [scores, { words }] = [new Array(ids.length), heap];
          for (let i = 0; i < ids.length; i++) scores[i] = words[(address >>> 2) + i] + 1;
          return scores;
        }),
    };
  },
};
