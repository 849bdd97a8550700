/** @import { BigIntArray, NumberArray } from '../base/kinds.js' */
/** @import { Site, Structure } from './core.js' */
/** @import { Exports } from './exports.js' */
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
     * Some of the words, which are not to be released apart from the rest.
     * @param {number} start
     */
    slice(start: number, end?: number): Placed;
    /**
     * Replaces each word with the table's entry at that place.
     * @param {Placed} table
     */
    translate(table: Placed): this;
    /**
     * The same, for a table that is then released.
     * @param {Placed} table
     */
    lookUp(table: Placed): this;
    /**
     * Gives the ids that occur dense numbers in the same order, and returns the old id of each.
     * @param {number} bound All are under this.
     */
    renumber(bound: number): Uint32Array<ArrayBuffer>;
    /** Releases it, and returns a copy of its words. */
    takeOut(): Uint32Array<ArrayBuffer>;
    release(): void;
}
export class Workshop {
    /** @type {Workshop | undefined} */
    static "__#private@#idle": Workshop | undefined;
    /** @type {WeakRef<Workshop[]> | undefined} */
    static "__#private@#spare": WeakRef<Workshop[]> | undefined;
    /** For a build that has yet to learn its size. A `run` gives the workshop back. */
    static take(): Workshop;
    /**
     * @template T
     * @param {number} rows
     * @param {(workshop: Workshop) => T} work
     */
    static run<T>(rows: number, work: (workshop: Workshop) => T): T;
    /**
     * Scans come in bursts, and fresh memory would cost one about as much as its work. So the next
     * may reuse a workshop of any size, unless a garbage collection comes first.
     * @template T
     * @param {(workshop: Workshop) => T} work
     */
    static runScan<T>(work: (workshop: Workshop) => T): T;
    /** A weak reference holds on until the current task ends, which may be long after `free()`. */
    static dropSpare(): void;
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
    /** @param {NumberArray | BigIntArray} array Not a view of this heap. */
    place(array: NumberArray | BigIntArray): Placed;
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
import type { NumberArray } from '../base/kinds.js';
import type { BigIntArray } from '../base/kinds.js';
import type { Structure } from './core.js';
import type { Exports } from './exports.js';
import type { Site } from './core.js';
import { Core } from './core.js';
