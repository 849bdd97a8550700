/**
 * The groups that pass. Counts of rows go first, since they are known already.
 * @param {Evaluation} evaluation
 * @param {Clause} having
 * @param {Judge} judge
 */
export function passing(evaluation: Evaluation, having: Clause, judge: Judge): Evaluation;
/**
 * The fewest rows that a group needs in order to pass, as far as that is plain to see.
 * @param {Clause} having
 * @param {NamedMeasure[]} measures
 */
export function leastRows(having: Clause, measures: NamedMeasure[]): number;
export type Judge = {
    measures: NamedMeasure[];
    workshop: Workshop;
    afterTest: () => void;
};
import type { Evaluation } from '../engine/evaluation.js';
import type { Clause } from '../table/filter.js';
import type { NamedMeasure } from './measures.js';
import type { Workshop } from '../wasm/workshop.js';
