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
     * Calls `visit` once with each id that occurs with a value of this column.
     * @param {number} start
     * @param {number} end
     * @param {unknown} value
     * @param {(id: number) => void} visit Must not call into the heap.
     */
    eachId(start: number, end: number, value: unknown, visit: (id: number) => void): void;
    free(): void;
    #private;
}
import type { Value } from '../types.js';
import type { UniquesEntry } from '../types.js';
import type { Column } from './column.js';
