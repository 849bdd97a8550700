/** @import { SumEntry, Value } from '../types.js' */
/** @import { Column } from './column.js' */
/** @import { Sum } from './unit.js' */
/** @typedef {SumEntry<Value, Sum>} Summed */
/** The sums of a measure for each value of one column. Arguments are trusted. */
export class ColumnSums {
    /**
     * @param {Column} column
     * @param {Column} measureColumn
     */
    constructor({ core, dictionary }: Column, measureColumn: Column);
    measure: import("./measure.js").Measure;
    /** Without the measure, which other sums may share. */
    size: number;
    /**
     * With `inUnits`, as in the next two, each sum is a bigint of the measure's units.
     * @param {number} start
     * @param {number} end
     * @param {number} k
     * @param {boolean} [inUnits]
     */
    topK(start: number, end: number, k: number, inUnits?: boolean): Summed[];
    /**
     * Every value with about this share of the magnitude or more, for the caller to sift.
     * @param {number} start
     * @param {number} end
     * @param {number} share
     * @param {boolean} [inUnits]
     */
    candidates(start: number, end: number, share: number, inUnits?: boolean): Summed[];
    /**
     * @param {number} start
     * @param {number} end
     * @param {unknown} value
     * @param {boolean} [inUnits]
     * @returns {Summed | undefined}
     */
    entry(start: number, end: number, value: unknown, inUnits?: boolean): Summed | undefined;
    free(): void;
    #private;
}
export type Summed = SumEntry<Value, Sum>;
import type { Column } from './column.js';
import type { Value } from '../types.js';
import type { Sum } from './unit.js';
import type { SumEntry } from '../types.js';
