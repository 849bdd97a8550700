export function plusTimes(total: Sum, tally: Sum, factor: Sum): Sum;
/**
 * @param {Addend[]} addends
 * @param {number} groupCount
 * @returns {Totals}
 */
export function addUp(addends: Addend[], groupCount: number): Totals;
export function asSum(integer: bigint): Sum;
export function highestOf(tallies: Sum[]): Sum;
/**
 * Some tallies, and the group that each belongs to.
 */
export type Addend = {
    /**
     * -1 for a tally that belongs to none.
     */
    groups: ArrayLike<number>;
    tallies: ArrayLike<Sum>;
    unit: Unit;
};
/**
 * By group.
 */
export type Totals = {
    totals: Sum[];
    unit: Unit;
};
import type { Sum } from '../../columns/unit.js';
import { Unit } from '../../internal.js';
