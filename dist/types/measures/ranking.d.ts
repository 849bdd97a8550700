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
    bound: Sum;
}[];
/**
 * A value's entry in all the segments.
 * @param {Ranker[]} rankers
 * @param {Value} value
 * @param {(Scored | undefined)[]} [listed] Those of its entries that are known.
 */
export function totalAcross(rankers: Ranker[], value: Value, listed?: (Scored | undefined)[]): {
    value: Value;
    count: number;
    score: Sum;
};
/**
 * The best `k` listed values that reach `least`.
 * @param {Ranker[]} rankers
 * @param {List[]} lists One from each.
 * @param {number} k
 * @param {Sum} least
 */
export function bestListed(rankers: Ranker[], lists: List[], k?: number, least?: Sum): Scored[];
/**
 * The top `k` values, from ever longer lists, unless those would grow too long.
 * @param {Ranker[]} rankers
 * @param {number} k
 */
export function topAcross(rankers: Ranker[], k: number): Scored[] | undefined;
export function listsShare({ length }: unknown[], share: number): boolean;
export type Scored = {
    value: Value;
    count: number;
    score: Sum;
};
/**
 * No value that it lacks passes its bound.
 */
export type List = {
    entries: Scored[];
    bound: Sum;
};
/**
 * One segment's share of a range. The scores of a ranking are all numbers, or all bigints.
 */
export type Ranker = {
    rows: number;
    zero: Sum;
    top: (k: number) => Scored[];
    of: (value: Value) => Scored | undefined;
    /**
     * At least the values with that share of its total.
     */
    reaching: (share: number) => List;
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
import type { Value } from '../types.js';
import type { Sum } from '../columns/unit.js';
