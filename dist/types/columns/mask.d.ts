/** @import { Heap } from '../wasm/heap.js' */
/** A bit for each row of some columns, which says whether a view keeps it. */
export class Mask {
    /**
     * Keeps every row.
     * @param {number} length
     * @param {Heap} heap Where the columns mostly are.
     */
    static full(length: number, heap: Heap): Mask;
    /** @param {Held} block */
    constructor(block: Held);
    size: number;
    copy(): Mask;
    /**
     * Its address in a heap, to which it moves if need be: a segment may be spread over several.
     * @param {Heap} heap
     */
    handleIn(heap: Heap): number;
    /**
     * Drops the rows whose id lies in none of the runs.
     * @param {Column} column
     * @param {Uint32Array} runs The start and the end of each.
     */
    narrow({ core: { heap, exports, handle } }: Column, runs: Uint32Array): void;
    /**
     * Drops the rows outside a range.
     * @param {number} start
     * @param {number} end
     */
    keepRows(start: number, end: number): void;
    /** @param {Mask} other Has the rows to drop. */
    subtract(other: Mask): void;
    /**
     * A column of the kept rows, or of about those among some rows.
     * @param {Column} whole
     */
    gather({ core: { heap, exports, handle }, dictionary, length }: Column, start?: number, end?: number): Column & {
        offset: number;
        size: number;
        summary: undefined;
    };
    /**
     * The ids of a column that the kept rows have, rising.
     * @param {Column} column
     */
    idsOf(column: Column): Uint32Array<ArrayBuffer>;
    /**
     * The kept rows before a row.
     * @param {number} row
     */
    rank(row: number): number;
    /**
     * The row that is kept row `k`.
     * @param {number} k
     */
    select(k: number): number;
    free(): void;
    #private;
}
import type { Heap } from '../wasm/heap.js';
import { Column } from './column.js';
import { Held } from '../wasm/held.js';
