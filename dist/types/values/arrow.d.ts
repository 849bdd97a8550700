/**
 * @param {any} value
 * @returns {value is Vector}
 */
export function isArrowVector(value: any): value is Vector;
/**
 * Whether this is a vector of instants, which both libraries give as milliseconds by default.
 * @param {unknown} value
 */
export function holdsInstants(value: unknown): boolean;
/**
 * @param {Vector} vector
 * @param {string} name
 * @param {RowLimit} limit
 * @returns {EncodedColumn | undefined} Undefined for a type that has to be iterated.
 */
export function encodeArrow(vector: Vector, name: string, limit: RowLimit): EncodedColumn | undefined;
export type Chunk = {
    length: number;
    nullCount: number;
    values: NumberArray | BigIntArray;
    /**
     * apache-arrow's name for the validity bits
     */
    nullBitmap?: Uint8Array<ArrayBufferLike> | undefined;
    /**
     * Flechette's
     */
    validity?: Uint8Array<ArrayBufferLike> | undefined;
    /**
     * Where a slice starts in its bitmaps; other buffers are sliced already
     */
    offset?: number | undefined;
    stride?: number | undefined;
    dictionary?: Vector | undefined;
};
export type Vector = {
    length: number;
    type: {
        typeId: number;
        dictionary?: {
            typeId: number;
        };
    };
    data: readonly Chunk[];
    get: (row: number) => unknown;
};
import type { RowLimit } from '../arguments.js';
import { EncodedColumn } from './encoded-column.js';
import type { NumberArray } from './kinds.js';
import type { BigIntArray } from './kinds.js';
