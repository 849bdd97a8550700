/**
 * The counts of some groups.
 * @param {Uint32Array} counts By group.
 * @param {Uint32Array} groups
 */
export function countsAt(counts: Uint32Array, groups: Uint32Array): Float64Array<ArrayBuffer>;
/**
 * The places of the numbers that are at least so high, rising.
 * @param {ArrayLike<number>} numbers
 * @param {number} least
 */
export function placesReaching(numbers: ArrayLike<number>, least: number): Uint32Array<ArrayBuffer>;
/** @import { Measure } from '../measures/measure.js' */
/** @import { RawScores } from '../measures/scores.js' */
/** @import { Name } from '../segments/segment.js' */
/** @import { Placed } from '../wasm/workshop.js' */
/** @import { Scan } from './scan.js' */
/** Stands for a group, or a place, that there is not. */
export const NO_GROUP: number;
/** Some rows of a scan, each in a group. Groups are numbered from 0, and may be empty. */
export class Groups {
    /**
     * @param {Scan} scan
     * @param {Placed} groups One for each of its rows.
     * @param {number} groupCount
     */
    static of(scan: Scan, groups: Placed, groupCount: number): Groups;
    /**
     * @param {Scan} scan
     * @param {Placed} groups By row.
     * @param {Uint32Array} counts By group.
     * @param {object} [part]
     * @param {Placed} [part.rows] Which of the scan's rows these are, if not all.
     * @param {Uint32Array} [part.chosen] The groups to give scores for, if not all.
     */
    constructor(scan: Scan, groups: Placed, counts: Uint32Array, { rows, chosen }?: {
        rows?: Placed | undefined;
        chosen?: Uint32Array<ArrayBufferLike> | undefined;
    });
    counts: Uint32Array<ArrayBufferLike>;
    /**
     * The rows of some groups, whose scores then come in the order of the list.
     * @param {Uint32Array} chosen May have NO_GROUP.
     */
    only(chosen: Uint32Array): Groups;
    /**
     * Has C score each group by a column.
     * @param {Measure} measure
     * @param {Name} name
     * @param {number} share
     * @returns {RawScores}
     */
    aggregate(measure: Measure, name: Name, share: number): RawScores;
    #private;
}
import type { Measure } from '../measures/measure.js';
import type { Name } from '../segments/segment.js';
import type { RawScores } from '../measures/scores.js';
import type { Scan } from './scan.js';
import type { Placed } from '../wasm/workshop.js';
