/**
 * Sorted keys, such as times, that say how many lie in a range and which positions those take.
 *
 * Key ranges are half-open. Bounds are keys of the same kind or ±Infinity, and numbers may be
 * fractional.
 * @template {Key} [K=Key]
 */
export class PointIndex<K extends Key = Key> {
    /**
     * @template {Key} K
     * @param {Iterable<K>} sortedKeys Ascending safe integers, Dates or signed 64-bit bigints.
     *   Repeats are allowed.
     * @returns {PointIndex<Widened<K>>}
     */
    static from<K_1 extends Key>(sortedKeys: Iterable<K_1>): PointIndex<Widened<K_1>>;
    /**
     * Opens what `serialize()` wrote. The bytes are copied.
     * @template {Key} [K=Key]
     * @param {ArrayBufferLike | ArrayBufferView} bytes
     * @returns {PointIndex<K>}
     */
    static load<K_1 extends Key = Key>(bytes: ArrayBufferLike | ArrayBufferView): PointIndex<K_1>;
    /**
     * @private
     * @param {Core} core
     * @param {import('./values/kinds.js').Kind} kind
     */
    private constructor();
    /** The number of keys. */
    get length(): number;
    /** The whole size, in memory and saved. */
    get byteLength(): number;
    /**
     * How many keys lie in the range.
     * @param {K | number} low
     * @param {K | number} high
     * @returns {number}
     */
    count(low: K | number, high: K | number): number;
    /**
     * Whether no key lies in the range.
     * @param {K | number} low
     * @param {K | number} high
     */
    isEmpty(low: K | number, high: K | number): boolean;
    /**
     * The positions that the keys of the range take, as a half-open range.
     * @param {K | number} low
     * @param {K | number} high
     * @returns {[start: number, end: number]}
     */
    rows(low: K | number, high: K | number): [start: number, end: number];
    /**
     * The largest key of the range.
     * @param {K | number} low
     * @param {K | number} high
     * @returns {K | undefined}
     */
    predecessor(low: K | number, high: K | number): K | undefined;
    /**
     * The smallest key of the range.
     * @param {K | number} low
     * @param {K | number} high
     * @returns {K | undefined}
     */
    successor(low: K | number, high: K | number): K | undefined;
    /**
     * The key at a position.
     * @param {number} position
     * @returns {K}
     */
    at(position: number): K;
    /**
     * The index as bytes, which are the same for the same keys.
     * @returns {Uint8Array<ArrayBuffer>}
     */
    serialize(): Uint8Array<ArrayBuffer>;
    /** Releases the memory now, rather than at some garbage collection. Later queries throw. */
    free(): void;
    [Symbol.dispose](): void;
    #private;
}
/**
 * Any key in place of a literal one.
 */
export type Widened<K> = K extends number ? number : K extends bigint ? bigint : K;
import type { Key } from './types.js';
