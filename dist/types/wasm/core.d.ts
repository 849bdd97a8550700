/** @import { Heap } from './heap.js' */
/** @typedef {'Index' | 'Points' | 'Prepared'} Structure */
/**
 * Where a block goes, and what opening it needs.
 * @typedef {object} Site
 * @property {(size: number) => Heap} [heapFor]
 * @property {number} [index] The handle of the index that a prepared structure serves.
 */
/** A block in WebAssembly, open for queries. */
export class Core extends Held {
    /**
     * Copies a block into a heap and opens it.
     * @param {Structure} structure
     * @param {() => Uint8Array} block Called again after allocating, which may have detached it.
     * @param {Site} [site]
     */
    static open(structure: Structure, block: () => Uint8Array, { heapFor, index }?: Site): Core;
    /**
     * Takes over what the last call opened.
     * @param {Heap} heap
     * @param {Structure} structure
     * @param {number} address Of its block, if it has one.
     * @param {number} size
     */
    constructor(heap: Heap, structure: Structure, address: number, size: number);
    /** What opening replied beside the handle. */
    detail: number;
    get hasBlock(): boolean;
    /** A view of the block, good until the next call into its heap. */
    get block(): Uint8Array<ArrayBuffer>;
    #private;
}
export type Structure = "Index" | "Points" | "Prepared";
/**
 * Where a block goes, and what opening it needs.
 */
export type Site = {
    heapFor?: ((size: number) => Heap) | undefined;
    /**
     * The handle of the index that a prepared structure serves.
     */
    index?: number | undefined;
};
import { Held } from './held.js';
import type { Heap } from './heap.js';
