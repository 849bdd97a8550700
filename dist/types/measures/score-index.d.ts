/** @import { Column } from '../columns/column.js' */
/** @import { Sum, Unit } from '../columns/unit.js' */
/** @import { Combination, Indexed, Ranker, Scored } from './ranking.js' */
/** @import { Value } from '../types.js' */
/** @import { Held } from '../wasm/held.js' */
/** @import { Measure, Shortcut } from './measure.js' */
/**
 * A measure that `sums` or `uniques` ranks the values of a column by.
 * @template E An entry of its ranking, as callers see it.
 * @typedef {object} Ranking
 * @property {Measure} measure
 * @property {(value: Value, score: Sum, count: number) => E} entry
 * @property {(by: Column, column: Column) => ScoreIndex<E>} build
 * @property {(parts: Indexed<ScoreIndex<E>>[]) => Combination<E>} [combine] For scores that add up.
 * @property {(parts: Indexed<ScoreIndex<E>>[], value: Value, countDifferent: CountDifferent) => E} entryAcross
 *   One value's entry, from the indexes of several segments.
 */
/**
 * Counts the different values in a list of ids from each part.
 * @typedef {(idsOf: (part: number) => Uint32Array) => number} CountDifferent
 */
/**
 * The index that a function builds for a pair of columns, which goes when either does.
 * @template {import('../base/cache.js').Structure} T
 * @param {Column} by
 * @param {Column} column
 * @param {(by: Column, column: Column) => T} build
 * @param {boolean} mayBuild
 * @returns {T | undefined}
 */
export function indexOfPair<T extends import("../base/cache.js").Structure>(by: Column, column: Column, build: (by: Column, column: Column) => T, mayBuild: boolean): T | undefined;
/**
 * A measure's score for each value of one column, in any range. Arguments are trusted.
 * @template E
 */
export class ScoreIndex<E> {
    /**
     * @param {Ranking<E>['entry']} entry
     * @param {Column} column
     * @param {{ held: Held, purpose: number, unit: Unit, needs?: object[] }} built Taken over.
     */
    constructor(entry: Ranking<E>["entry"], column: Column, { held, purpose, unit, needs }: {
        held: Held;
        purpose: number;
        unit: Unit;
        needs?: object[];
    });
    offset: number;
    isShared: boolean;
    unit: Unit;
    needs: object[];
    size: number;
    /**
     * @param {number} start
     * @param {number} end
     * @param {number} k
     */
    topK(start: number, end: number, k: number): E[];
    /**
     * @param {number} start
     * @param {number} end
     * @param {unknown} value
     * @returns {E | undefined}
     */
    entry(start: number, end: number, value: unknown): E | undefined;
    score(start: number, end: number, id: number, share: number): Sum;
    topIds(start: number, end: number, k: number): Uint32Array;
    /**
     * For sums: every value with about this share of the magnitude or more, for the caller to sift.
     * @param {number} start
     * @param {number} end
     * @param {number} share
     */
    candidates(start: number, end: number, share: number): E[];
    /**
     * For uniques: the different ids that occur with a value, as a view that is good until the next
     * call into the heap.
     * @param {number} start
     * @param {number} end
     * @param {unknown} value
     */
    idsWith(start: number, end: number, value: unknown): Uint32Array<ArrayBuffer>;
    /**
     * Its answers for one range, with exact scores in a finer unit.
     * @param {number} start
     * @param {number} end
     * @param {Unit} finer
     * @returns {Ranker}
     */
    ranker(start: number, end: number, finer: Unit): Ranker;
    free(): void;
    #private;
}
/**
 * A measure that `sums` or `uniques` ranks the values of a column by.
 */
export type Ranking<E> = {
    measure: Measure;
    entry: (value: Value, score: Sum, count: number) => E;
    build: (by: Column, column: Column) => ScoreIndex<E>;
    /**
     * For scores that add up.
     */
    combine?: ((parts: Indexed<ScoreIndex<E>>[]) => Combination<E>) | undefined;
    /**
     *   One value's entry, from the indexes of several segments.
     */
    entryAcross: (parts: Indexed<ScoreIndex<E>>[], value: Value, countDifferent: CountDifferent) => E;
};
/**
 * Counts the different values in a list of ids from each part.
 */
export type CountDifferent = (idsOf: (part: number) => Uint32Array) => number;
import type { Column } from '../columns/column.js';
import type { Unit } from '../columns/unit.js';
import type { Sum } from '../columns/unit.js';
import type { Ranker } from './ranking.js';
import type { Held } from '../wasm/held.js';
import type { Measure } from './measure.js';
import type { Value } from '../types.js';
import type { Indexed } from './ranking.js';
import type { Combination } from './ranking.js';
