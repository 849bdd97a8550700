// What a measure is: a score for each group of rows, worked out from one column. Each has a module
// in this folder, and an aggregate in src/measures that the scan runs.

/** @import { Column } from '../columns/column.js' */
/** @import { Sum, Unit } from '../columns/unit.js' */
/** @import { AggregateName } from '../wasm/exports.js' */

/**
 * @typedef {object} Measure
 * @property {AggregateName} aggregate
 * @property {'count' | 'sum' | 'value'} gives A value's score is one more than its id, or 0 for none.
 * @property {boolean} [skipsNaN] Every measure skips null.
 * @property {boolean} [isAtMostCount] Whether no group scores more than it has rows.
 * @property {boolean} [maySpread] Whether its aggregate takes at most a bit for each possible id.
 * @property {boolean} [countsRows] Whether it is the count of rows, if it skips none.
 * @property {(column: Column, mayBuild: boolean) => Shortcut | undefined} [overRange] For groups
 *   that are ranges of rows.
 * @property {(by: Column, column: Column, mayBuild: boolean) => Shortcut | BatchShortcut | undefined} [byValue]
 *   For groups that are the values of a column.
 */

/**
 * An index that scores one group without reading its rows.
 * @typedef {object} Shortcut
 * @property {(start: number, end: number, id: number, share: number) => Sum} score As the aggregate
 *   would. The id is the group's, where groups are values.
 * @property {Unit} [unit] That of sums.
 * @property {(start: number, end: number, k: number) => Uint32Array} [topIds] The best `k` groups.
 */

/**
 * One that is quicker for many groups at once.
 * @typedef {Omit<Shortcut, 'score'> & { scoreAll: (start: number, end: number, ids: Uint32Array, share: number) => Sum[] }} BatchShortcut
 */

/**
 * How many of a dictionary's ids a measure does not skip.
 * @param {Measure} measure
 * @param {import('../values/dictionary.js').Dictionary} dictionary
 */
export const idCountFor = ({ skipsNaN }, { orderedSize, nullId }) =>
  skipsNaN ? orderedSize : nullId;
