// What a measure is: a score for each group of rows, worked out from a second column. Each has a
// module in this folder, and an aggregate in src/measures.

/** @import { Column } from '../columns/column.js' */
/** @import { Sum, Unit } from '../columns/unit.js' */
/** @import { Groups } from '../engine/groups.js' */
/** @import { Ranker, Scored } from './ranking.js' */
/** @import { Name } from '../segments/segment.js' */
/** @import { Value } from '../types.js' */
/** @import { ScoreIndex } from './score-index.js' */

/**
 * @template E An entry of a ranking, as callers see it.
 * @typedef {object} Measure
 * @property {(groups: Groups, name: Name) => Scores} scan
 * @property {(value: Value, score: Sum, count: number) => E} entry
 * @property {boolean} [isAtMostCount] Whether no group scores more than it has rows.
 * @property {(column: Column, other: Column) => ScoreIndex<E>} [prepare] Builds a shortcut.
 * @property {(parts: Indexed<ScoreIndex<E>>[]) => Combination<E>} [combine] For scores that add up
 *   over segments.
 * @property {(parts: Indexed<ScoreIndex<E>>[], value: Value, countDifferent: CountDifferent) => E} [entryAcross]
 *   One value's entry, from the indexes of several segments.
 */

/**
 * Counts the different values in a list of ids from each part.
 * @typedef {(idsOf: (part: number) => Uint32Array) => number} CountDifferent
 */

/**
 * The scores of some groups.
 * @typedef {object} Scores
 * @property {Float64Array} keys In the order of the scores, but for an error in their last bits.
 * @property {(group: number) => Sum} valueAt
 * @property {(group: number) => Sum} exactAt Settles what the keys leave in doubt.
 */

/**
 * Some rows of one segment's index.
 * @template I
 * @typedef {{ index: I, start: number, end: number }} Indexed
 */

/**
 * Several segments' scores in a form that adds, and the way back to an entry.
 * @template E
 * @typedef {{ rankers: Ranker[], entry: (scored: Scored) => E }} Combination
 */

// A double holds a score of up to this many words without overflowing.
const MOST_ROUGH_WORDS = 30;

/**
 * Scores that are sums or counts, from an aggregate.
 * @param {{ words: Int32Array, unit: Unit }} aggregated
 * @returns {Scores}
 */
export function scoresOf({ words, unit }) {
  const step = 2 * unit.scoreWords;
  /** @param {number} group */
  const valueAt = (group) => unit.sumAt(words, group * step);
  const keys = new Float64Array(words.length / step);
  const fitsDouble = unit.scoreWords <= MOST_ROUGH_WORDS;
  for (let group = 0; group < keys.length; group++)
    keys[group] = fitsDouble ? unit.roughUnitsAt(words, group * step) : Number(valueAt(group));
  /** @param {number} group */
  const exactAt = (group) =>
    fitsDouble && Math.abs(keys[group]) < 2 ** 52 ? keys[group] : unit.unitsAt(words, group * step);
  return { keys, valueAt, exactAt };
}
