/** @import { Labels } from '../../engine/axes.js' */
/** @import { Measured, RowCount } from '../../engine/evaluation.js' */
/** @import { GroupSet } from '../../engine/group-sets.js' */
/** @import { Listed } from '../../query/run.js' */
/** @import { Addend } from './totals.js' */
/** @typedef {RowCount | Measured} Tallied A count or a sum. */
/**
 * @typedef {object} Sources
 * @property {number} size How many groups there are.
 * @property {Listed} scanned
 * @property {ArrayLike<number>} ofScanned The group of each that the scan lists.
 * @property {(term: Tallied) => Addend[]} summarized
 */
/** @implements {GroupSet} */
export class SummedGroups {
    /**
     * @param {Sources} sources
     * @param {Labels} labels
     */
    constructor(sources: Sources, { labelsAt, rankAt }: Labels);
    blocks: import("../../engine/group-sets.js").Block[];
    labelsAt: (group: number) => import("../../types.js").Value[];
    rankAt: (group: number, grouping: number) => number;
    /**
     * Every group's total.
     * @param {Tallied} term
     */
    totalsOf(term: Tallied): import("./totals.js").Totals;
    counts(block: number, groups: Uint32Array): Float64Array;
    /**
     * @param {Tallied} term
     * @param {Uint32Array} groups
     */
    probe(term: Tallied, groups: Uint32Array): {
        rough: Float64Array<ArrayBuffer>;
        unitsAt: (place: number) => bigint;
        unit: import("../../internal.js").Unit;
        dictionary: any;
    };
    /** @returns {never} */
    rowsOf(): never;
    #private;
}
/**
 * A count or a sum.
 */
export type Tallied = RowCount | Measured;
export type Sources = {
    /**
     * How many groups there are.
     */
    size: number;
    scanned: Listed;
    /**
     * The group of each that the scan lists.
     */
    ofScanned: ArrayLike<number>;
    summarized: (term: Tallied) => Addend[];
};
import type { Labels } from '../../engine/axes.js';
import type { RowCount } from '../../engine/evaluation.js';
import type { Measured } from '../../engine/evaluation.js';
import type { Listed } from '../../query/run.js';
import type { Addend } from './totals.js';
