/** Something that lives in a heap until it is freed, or dropped and collected. */
export class Held {
    /**
     * Takes over the block that a call has just built.
     * @param {Heap} heap
     * @param {number} status
     */
    static built(heap: Heap, status: number): Held;
    /**
     * @param {Heap} heap
     * @param {number} handle
     * @param {number} size In bytes.
     * @param {(handle: number) => void} [close] The export that frees it, unless it is a plain block.
     * @param {number} [block] The address of a block that goes with it.
     */
    constructor(heap: Heap, handle: number, size: number, close?: (handle: number) => void, block?: number);
    heap: Heap;
    exports: import("./exports.js").Exports;
    handle: number;
    size: number;
    /**
     * A plain block's copy in another heap.
     * @param {Heap} heap
     */
    copyTo(heap: Heap): Held;
    free(): void;
    #private;
}
import type { Heap } from './heap.js';
