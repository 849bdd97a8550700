/**
 * Every value of the lists, with the entry that each list has for it.
 * @template {{ value: Value }} E
 * @param {E[][]} lists
 */
export function byValue<E extends {
    value: Value;
}>(lists: E[][]): {
    value: Value;
    listed: (E | undefined)[];
    bound: any;
}[];
/**
 * @template {{ value: Value }} E
 * @param {E[]} entries
 * @param {(entry: E) => any} scoreOf
 */
export function sortByScore<E extends {
    value: Value;
}>(entries: E[], scoreOf: (entry: E) => any): E[];
/**
 * The best `k` listed values that reach `least`.
 * @template {{ value: Value }} E
 * @param {List<E>[]} lists
 * @param {number} k
 * @param {number} least
 * @param {Scoring<E>} scoring
 */
export function bestListed<E extends {
    value: Value;
}>(lists: List<E>[], k: number, least: number, { zero, scoreOf, total }: Scoring<E>): E[];
/**
 * The top `k` values of all the parts, from ever longer lists.
 * @template {{ start: number, end: number }} P
 * @template {{ value: Value }} E
 * @param {P[]} parts
 * @param {(part: P, k: number) => E[]} topOf
 * @param {number} k
 * @param {Scoring<E>} scoring
 * @param {number} [mostListed] Gives up rather than list more entries than this.
 */
export function topAcross<P extends {
    start: number;
    end: number;
}, E extends {
    value: Value;
}>(parts: P[], topOf: (part: P, k: number) => E[], k: number, scoring: Scoring<E>, mostListed?: number): E[] | undefined;
export type Scoring<E extends {
    value: Value;
}> = {
    /**
     * A number or a bigint, as the scores are.
     */
    zero: any;
    scoreOf: (entry: E) => any;
    /**
     * A value's entry in all, from its
     * entries in the lists that have it. Its score is at most the sum of its scores in the parts.
     */
    total: (value: Value, listed: (E | undefined)[]) => E;
};
export type List<E> = {
    entries: E[];
    bound: any;
};
import type { Value } from '../types.js';
