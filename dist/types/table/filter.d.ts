/**
 * @param {unknown} filter
 * @param {(name: string) => Dictionary} sampleOf Throws for a column that there is not.
 * @param {boolean} isNested
 * @returns {Condition[]}
 */
export function readFilter(filter: unknown, sampleOf: (name: string) => Dictionary, isNested: boolean): Condition[];
/**
 * The ids that meet a condition, as runs: the rising bounds at which ids start and stop meeting it.
 * `candidates` gives the only ids that matter.
 */
export type Test = (dictionary: Dictionary, candidates: () => Iterable<number>) => number[];
export type Condition = {
    /**
     * The column's.
     */
    name: string;
    test: Test;
    /**
     * Whether a view that was already filtered got it.
     */
    isNested: boolean;
    /**
     * What the test has said so far, by segment.
     */
    runs: WeakMap<object, Uint32Array>;
};
export type Subject = {
    label: string;
    sample: Dictionary;
};
import type { Dictionary } from '../values/dictionary.js';
