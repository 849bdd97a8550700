/** How many different ids occur with each value of one column. Arguments are trusted. */
export class ColumnUniques {
    /**
     * @param {Column} column
     * @param {Column} idColumn
     */
    constructor(column: Column, idColumn: Column);
    size: number;
    /**
     * @param {number} start
     * @param {number} end
     * @param {number} k
     */
    topK(start: number, end: number, k: number): UniquesEntry<Value>[];
    /**
     * @param {number} start
     * @param {number} end
     * @param {unknown} value
     * @returns {UniquesEntry<Value> | undefined}
     */
    entry(start: number, end: number, value: unknown): UniquesEntry<Value> | undefined;
    /**
     * The ids that occur with a value of this column, as every ENTRY_WORDS-th word of a view that is
     * good until the next call into the heap.
     * @param {number} start
     * @param {number} end
     * @param {unknown} value
     */
    idsWith(start: number, end: number, value: unknown): Int32Array<ArrayBuffer>;
    free(): void;
    #private;
}
import type { Value } from '../types.js';
import type { UniquesEntry } from '../types.js';
import type { Column } from './column.js';
