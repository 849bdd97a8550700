/** The part of an index that lives in WebAssembly: its block, open for queries. */
export class Core {
    /**
     * Builds a block, and opens it. The input is of no use afterwards.
     * @param {Structure} structure
     * @param {ArrayBufferView} input
     * @param {(exports: Exports, input: number) => number} build
     * @param {(fraction: number) => void} [onProgress]
     */
    static build(structure: Structure, input: ArrayBufferView, build: (exports: Exports, input: number) => number, onProgress?: (fraction: number) => void): Core;
    /**
     * Copies a block into a heap and opens it.
     * @param {Structure} structure
     * @param {() => Uint8Array} block Called again after allocating, which may have detached it.
     */
    constructor(structure: Structure, block: () => Uint8Array);
    size: number;
    heap: import("./heap.js").Heap;
    exports: Exports;
    handle: number;
    /** What opening replied beside the handle. */
    detail: number;
    /** A view of the block, good until the next call into its heap. */
    get block(): Uint8Array<ArrayBuffer>;
    free(): void;
    #private;
}
export type Structure = "Index" | "Points";
import type { Exports } from './exports.js';
