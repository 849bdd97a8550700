/**
 * @param {Addend[]} addends
 * @param {number} groupCount
 * @returns {{ totals: Sum[], unit: Unit }}
 */
export function addUp(addends: Addend[], groupCount: number): {
    totals: Sum[];
    unit: Unit;
};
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
import type { Sum } from '../../columns/unit.js';
import { Unit } from '../../internal.js';
