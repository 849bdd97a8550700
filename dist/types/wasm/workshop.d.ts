/** An array in a workshop, which a build takes over or its maker releases. */
export class Placed {
    /**
     * @param {Heap} heap
     * @param {number} length
     * @param {number} address
     */
    constructor(heap: Heap, length: number, address: number);
    heap: Heap;
    length: number;
    address: number;
    /** Good until the next call into the heap, as are `reals` and `keys`. */
    get words(): Uint32Array<ArrayBuffer>;
    get reals(): Float64Array<ArrayBuffer>;
    get keys(): BigInt64Array<ArrayBuffer>;
    /**
     * @param {Uint8Array | undefined} marks 1 for each word to set.
     * @param {number} word
     */
    setWhere(marks: Uint8Array | undefined, word: number): void;
    /**
     * Replaces each word with the table's entry at that place.
     * @param {Placed} table Released.
     */
    lookUp(table: Placed): this;
    release(): void;
}
export class Workshop {
    /** @type {Workshop | undefined} */
    static "__#private@#idle": Workshop | undefined;
    /** For a build that has yet to learn its size. A `run` gives the workshop back. */
    static take(): Workshop;
    /**
     * @template T
     * @param {number} rows
     * @param {(workshop: Workshop) => T} work
     */
    static run<T>(rows: number, work: (workshop: Workshop) => T): T;
    heap: Heap;
    /**
     * @template T
     * @param {(workshop: Workshop) => T} work
     */
    run<T>(work: (workshop: Workshop) => T): T;
    /**
     * An array of any contents. An empty one holds no memory.
     * @param {number} length
     * @param {number} [width]
     */
    allocate(length: number, width?: number): Placed;
    /** @param {Uint32Array | BigInt64Array} array Not a view of this heap. */
    place(array: Uint32Array | BigInt64Array): Placed;
    /**
     * A copy of another length, which keeps as much of the start as fits.
     * @param {Placed} array
     * @param {number} length
     * @param {number} [width]
     */
    copy(array: Placed, length?: number, width?: number): Placed;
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
