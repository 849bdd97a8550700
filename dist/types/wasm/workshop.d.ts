/** An array in a workshop, which a build takes over or its maker releases. */
export class Placed {
    /**
     * @param {Heap} heap
     * @param {number} length
     * @param {number} width Bytes for each element.
     */
    constructor(heap: Heap, length: number, width: number);
    heap: Heap;
    length: number;
    address: number;
    /** Good until the next call into the heap, as is `keys`. */
    get words(): Uint32Array<ArrayBuffer>;
    get keys(): BigInt64Array<ArrayBuffer>;
    release(): void;
}
export class Workshop {
    /**
     * @template T
     * @param {number} rows
     * @param {(workshop: Workshop) => T} work
     */
    static run<T>(rows: number, work: (workshop: Workshop) => T): T;
    heap: Heap;
    /**
     * An array of any contents.
     * @param {number} length
     * @param {number} [width]
     */
    allocate(length: number, width?: number): Placed;
    /** @param {Uint32Array | BigInt64Array} array Not a view of this heap. */
    place(array: Uint32Array | BigInt64Array): Placed;
    /**
     * Builds a block, and opens it in the heap where it will live.
     * @param {Structure} structure
     * @param {(exports: Exports) => number} build
     * @param {Site & { onProgress?: (fraction: number) => void }} [options]
     */
    build(structure: Structure, build: (exports: Exports) => number, options?: Site & {
        onProgress?: (fraction: number) => void;
    }): Core;
}
import { Heap } from './heap.js';
import type { Structure } from './core.js';
import type { Exports } from './exports.js';
import type { Site } from './core.js';
import { Core } from './core.js';
