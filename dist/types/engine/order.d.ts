/**
 * The best `k` of some groups by a measure, with ties by rising group.
 * @param {Groups} groups
 * @param {Uint32Array} chosen Rising.
 * @param {Pick<Measure<unknown>, 'scan' | 'isAtMostCount'>} measure
 * @param {Name} name
 * @param {number} k
 */
export function rankGroups(groups: Groups, chosen: Uint32Array, measure: Pick<Measure<unknown>, "scan" | "isAtMostCount">, name: Name, k: number): {
    group: number;
    score: import("../columns/unit.js").Sum;
}[];
import type { Groups } from './groups.js';
import type { Measure } from '../measures/measure.js';
import type { Name } from '../segments/segment.js';
