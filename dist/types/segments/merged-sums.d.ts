/** Sums across segments. They are added in a unit that holds them all, and rounded once. */
export class MergedSums {
    /**
     * @param {Sequence} sequence
     * @param {(segment: AnySegment) => ColumnSums} sumsOf
     * @param {boolean} isBigInt
     */
    constructor(sequence: Sequence, sumsOf: (segment: AnySegment) => ColumnSums, isBigInt: boolean);
    topK(start: number, end: number, k: number, inUnits?: boolean): Summed[];
    candidates(start: number, end: number, share: number, inUnits?: boolean): Summed[];
    entry(start: number, end: number, value: unknown, inUnits?: boolean): Summed | undefined;
    #private;
}
import type { Summed } from '../columns/column-sums.js';
import type { Sequence } from './sequence.js';
import type { AnySegment } from './sequence.js';
import type { ColumnSums } from '../columns/column-sums.js';
