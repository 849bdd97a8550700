/**
 * Scores that are sums or counts, from an aggregate.
 * @param {{ words: Int32Array, unit: Unit }} aggregated
 * @returns {Scores}
 */
export function scoresOf({ words, unit }: {
    words: Int32Array;
    unit: Unit;
}): Scores;
export type Measure<E> = {
    scan: (groups: Groups, name: Name) => Scores;
    entry: (value: Value, score: Sum, count: number) => E;
    /**
     * Whether no group scores more than it has rows.
     */
    isAtMostCount?: boolean | undefined;
    /**
     * Builds a shortcut.
     */
    prepare?: ((column: Column, other: Column) => ScoreIndex<E>) | undefined;
    /**
     * For scores that add up
     * over segments.
     */
    combine?: ((parts: Indexed<ScoreIndex<E>>[]) => Combination<E>) | undefined;
    /**
     * One value's entry, from the indexes of several segments.
     */
    entryAcross?: ((parts: Indexed<ScoreIndex<E>>[], value: Value, countDifferent: CountDifferent) => E) | undefined;
};
/**
 * Counts the different values in a list of ids from each part.
 */
export type CountDifferent = (idsOf: (part: number) => Uint32Array) => number;
/**
 * The scores of some groups.
 */
export type Scores = {
    /**
     * In the order of the scores, but for an error in their last bits.
     */
    keys: Float64Array;
    valueAt: (group: number) => Sum;
    /**
     * Settles what the keys leave in doubt.
     */
    exactAt: (group: number) => Sum;
};
/**
 * Some rows of one segment's index.
 */
export type Indexed<I> = {
    index: I;
    start: number;
    end: number;
};
/**
 * Several segments' scores in a form that adds, and the way back to an entry.
 */
export type Combination<E> = {
    rankers: Ranker[];
    entry: (scored: Scored) => E;
};
import type { Unit } from '../columns/unit.js';
import type { Groups } from '../engine/groups.js';
import type { Name } from '../segments/segment.js';
import type { Value } from '../types.js';
import type { Sum } from '../columns/unit.js';
import type { Column } from '../columns/column.js';
import type { ScoreIndex } from './score-index.js';
import type { Ranker } from './ranking.js';
import type { Scored } from './ranking.js';
