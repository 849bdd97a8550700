/**
 * Sorted 64-bit keys in WebAssembly: what a PointIndex and a table's times are made of. Arguments
 * are trusted. Keys come back as bigints if that is their kind, and otherwise as numbers.
 */
export class Points {
    /**
     * @param {Placed} keys Rising. Taken over.
     * @param {Kind} kind
     * @param {Workshop} workshop
     */
    static build({ address, length }: Placed, kind: Kind, workshop: Workshop): Points;
    /** @param {unknown} bytes */
    static load(bytes: unknown): Points;
    /** @param {Record<string, Uint8Array[]>} sections */
    static open({ KIND, CORE }: Record<string, Uint8Array[]>): Points;
    /**
     * @param {Core} core
     * @param {Kind} kind
     */
    constructor(core: Core, kind: Kind);
    /** The position at which the range that was counted last starts. */
    lastStart: number;
    kind: "string" | "number" | "bigint" | "boolean" | "none" | "date";
    length: number;
    /** In memory and saved. */
    byteLength: number;
    /**
     * How many keys lie in [low, high).
     * @param {Integer} low
     * @param {Integer} high
     */
    count(low: Integer, high: Integer): number;
    /**
     * @param {number} position
     * @param {Integer} [near] A key near it, which shortens the search.
     * @returns {Integer}
     */
    at(position: number, near?: Integer): Integer;
    /**
     * Copies out the keys from a position on, as many as `keys` holds.
     * @param {number} start
     * @param {BigInt64Array} keys Not a view of this heap.
     * @param {import('../columns/mask.js').Mask} [mask] Only the positions that it keeps count.
     */
    read(start: number, keys: BigInt64Array, mask?: import("../columns/mask.js").Mask): void;
    /** @param {import('../saving/envelope.js').Section[]} more */
    serialize(...more: import("../saving/envelope.js").Section[]): Uint8Array<ArrayBuffer>;
    free(): void;
    #private;
}
export type Integer = number | bigint;
import type { Placed } from '../wasm/workshop.js';
import type { Kind } from '../base/kinds.js';
import type { Workshop } from '../wasm/workshop.js';
import { Core } from '../wasm/core.js';
