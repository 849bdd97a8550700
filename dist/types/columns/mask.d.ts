/** @import { Heap } from '../wasm/heap.js' */
/** A bit for each row of some columns, which says whether a view keeps it. */
export class Mask {
    /**
     * Keeps every row.
     * @param {number} length
     * @param {Heap} heap Where the columns mostly are.
     */
    constructor(length: number, heap: Heap);
    get size(): number;
    /**
     * Drops the rows whose id lies in none of the runs.
     * @param {Column} column
     * @param {Uint32Array} runs The start and the end of each.
     */
    narrow({ core: { heap, exports, handle } }: Column, runs: Uint32Array): void;
    /**
     * A column of the kept rows, or of about those among some rows, and how many come before them.
     * @param {Column} whole
     */
    gather(whole: Column, start?: number, end?: number): {
        column: Column & {
            sample: import("../values/dictionary.js").Dictionary;
            summary: undefined;
        };
        offset: number;
    };
    /**
     * The ids of a column that the kept rows have, rising.
     * @param {Column} column
     */
    idsOf(column: Column): Int32Array<ArrayBuffer> | Uint32Array<ArrayBuffer>;
    /**
     * The kept rows before a row.
     * @param {number} [row]
     */
    rank(row?: number): number;
    /**
     * The row that is kept row `k`.
     * @param {number} k
     */
    select(k: number): number;
    free(): void;
    #private;
}
import { Column } from './column.js';
import type { Heap } from '../wasm/heap.js';
