/** @import { Bound, Bytes, Instant, Key } from './types.js' */
/**
 * The key that an index gives back for one of type `K`.
 * @template K
 * @typedef {K extends number ? number : K extends bigint ? bigint : Date} Widened
 */
/**
 * What can bound keys of type `K`.
 * @template K
 * @typedef {K | number | (K extends Date ? Instant : never)} BoundOf
 */
/**
 * Sorted keys, such as times, that say how many lie in a range and which positions those take.
 *
 * Key ranges are half-open. Bounds are keys of the same kind or ±Infinity, and numbers may be
 * fractional. Dates may also be bounded by milliseconds.
 * @template {Key} [K=Key]
 * @template [OtherBound=never] What else can bound the keys.
 */
export class PointIndex<K extends Key = Key, OtherBound = never> extends Resource {
    /**
     * @template {Bound} K
     * @overload
     * @param {Iterable<K | null> & { type: { typeId: number } }} sortedKeys An Arrow vector. If it
     *   holds times, it takes the bounds that a table does.
     * @returns {PointIndex<Widened<K>, Instant | bigint>}
     */
    static from<K_1 extends Bound>(sortedKeys: Iterable<K_1 | null> & {
        type: {
            typeId: number;
        };
    }): PointIndex<Widened<K_1>, Instant | bigint>;
    /**
     * @template {Bound} K
     * @overload
     * @param {Iterable<K>} sortedKeys Ascending safe integers, Dates or signed 64-bit bigints.
     *   Repeats are allowed.
     * @returns {PointIndex<Widened<K>>}
     */
    static from<K_1 extends Bound>(sortedKeys: Iterable<K_1>): PointIndex<Widened<K_1>>;
    /**
     * Opens what `serialize()` wrote. The bytes are copied.
     * @template {Key} [K=Key]
     * @param {ArrayBufferLike | ArrayBufferView} bytes
     * @returns {PointIndex<K>}
     */
    static load<K_1 extends Key = Key>(bytes: ArrayBufferLike | ArrayBufferView): PointIndex<K_1>;
    /**
     * @private
     * @param {Points} points
     * @param {TimeScale} scale
     */
    private constructor();
    /** The number of keys. */
    get length(): number;
    /** The whole size, in memory and saved. */
    get byteLength(): number;
    /**
     * How many keys lie in the range.
     * @param {BoundOf<K> | OtherBound} low
     * @param {BoundOf<K> | OtherBound} high
     * @returns {number}
     */
    count(low: BoundOf<K> | OtherBound, high: BoundOf<K> | OtherBound): number;
    /**
     * Whether no key lies in the range.
     * @param {BoundOf<K> | OtherBound} low
     * @param {BoundOf<K> | OtherBound} high
     */
    isEmpty(low: BoundOf<K> | OtherBound, high: BoundOf<K> | OtherBound): boolean;
    /**
     * The positions that the keys of the range take, as a half-open range.
     * @param {BoundOf<K> | OtherBound} low
     * @param {BoundOf<K> | OtherBound} high
     * @returns {[start: number, end: number]}
     */
    rows(low: BoundOf<K> | OtherBound, high: BoundOf<K> | OtherBound): [start: number, end: number];
    /**
     * The largest key of the range.
     * @param {BoundOf<K> | OtherBound} low
     * @param {BoundOf<K> | OtherBound} high
     * @returns {K | undefined}
     */
    predecessor(low: BoundOf<K> | OtherBound, high: BoundOf<K> | OtherBound): K | undefined;
    /**
     * The smallest key of the range.
     * @param {BoundOf<K> | OtherBound} low
     * @param {BoundOf<K> | OtherBound} high
     * @returns {K | undefined}
     */
    successor(low: BoundOf<K> | OtherBound, high: BoundOf<K> | OtherBound): K | undefined;
    /**
     * The key at a position.
     * @param {number} position
     * @returns {K}
     */
    at(position: number): K;
    /**
     * The index as bytes, which are the same for the same keys.
     * @returns {Bytes}
     */
    serialize(): Bytes;
    #private;
}
/**
 * The key that an index gives back for one of type `K`.
 */
export type Widened<K> = K extends number ? number : K extends bigint ? bigint : Date;
/**
 * What can bound keys of type `K`.
 */
export type BoundOf<K> = K | number | (K extends Date ? Instant : never);
import type { Key } from './types.js';
import { Resource } from './base/resource.js';
import type { Bytes } from './types.js';
import type { Bound } from './types.js';
import type { Instant } from './types.js';
