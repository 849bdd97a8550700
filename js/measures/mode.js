/** @import { Measure } from './measure.js' */

/**
 * The most frequent value. Ties go to the lower.
 * @type {Measure}
 */
export const MODE = {
  aggregate: 'groupModes',
  gives: 'value',
  overRange: (column) => ({
    score(start, end) {
      const { nullId } = column.dictionary;
      return (column.topIds(start, end, 2).find((id) => id !== nullId) ?? -1) + 1;
    },
  }),
};
