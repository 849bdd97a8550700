/**
 * @param {unknown} filter
 * @param {(name: string) => Dictionary} sampleOf Throws for a column that there is not.
 * @returns {ColumnTest[]}
 */
export function readFilter(filter: unknown, sampleOf: (name: string) => Dictionary): ColumnTest[];
/**
 * The ids that meet a condition, as runs: the rising bounds at which ids start and stop meeting it.
 * `candidates` gives the only ids that matter.
 */
export type Test = (dictionary: Dictionary, candidates: () => Iterable<number>) => number[];
export type ColumnTest = {
    name: string;
    test: Test;
};
export type Subject = {
    label: string;
    sample: Dictionary;
};
import type { Dictionary } from '../values/dictionary.js';
