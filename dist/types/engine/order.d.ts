/**
 * The first `k` groups, less the first `skipped` of those.
 * @param {Evaluation} all
 * @param {SortKey[]} sort
 * @param {number} k
 * @returns {{ evaluation: Evaluation, order: number[] }} Just those groups, and their places in it.
 */
export function firstGroups(all: Evaluation, sort: SortKey[], k: number, skipped?: number): {
    evaluation: Evaluation;
    order: number[];
};
export type SortKey = {
    term: Term;
    isFalling: boolean;
};
import type { Evaluation } from './evaluation.js';
import type { Term } from './evaluation.js';
