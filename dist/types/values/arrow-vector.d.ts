/**
 * @param {any} value
 * @returns {value is Vector}
 */
export function isArrowVector(value: any): value is Vector;
/**
 * The type of the values, under any dictionary or runs.
 * @param {{ type: Type }} vector
 * @returns {Type}
 */
export function valueTypeOf({ type }: {
    type: Type;
}): Type;
/**
 * The unit of a vector of instants. Dates count as milliseconds, which is how libraries give them.
 * @param {Vector} vector
 */
export function unitOf(vector: Vector): number;
/**
 * The width of floats that are narrower than a double, or 0.
 * @param {Vector} vector
 */
export function floatBitsOf(vector: Vector): number;
/**
 * Calls `visit` with each chunk that has rows, and the row at which it starts.
 * @param {Vector} vector
 * @param {(chunk: Chunk, start: number) => void} visit
 */
export function eachChunk(vector: Vector, visit: (chunk: Chunk, start: number) => void): void;
/**
 * 1 for each null row, or undefined if there is none.
 * @param {Vector} vector
 */
export function nullsOf(vector: Vector): Uint8Array<ArrayBufferLike> | undefined;
/**
 * The library's value for a cell.
 * @param {Vector} vector
 * @param {number} index
 * @param {Wording} reading
 * @param {number} row What errors call its place, which differs in a dictionary.
 */
export function cellAt(vector: Vector, index: number, reading: Wording, row?: number): unknown;
/**
 * The library's values for all cells.
 * @param {Vector} vector
 * @param {Wording} reading
 * @returns {IterableIterator<unknown>}
 */
export function cellsOf(vector: Vector, reading: Wording): IterableIterator<unknown>;
export namespace TYPE {
    let dictionary: number;
    let int: number;
    let float: number;
    let utf8: number;
    let bool: number;
    let decimal: number;
    let date: number;
    let time: number;
    let timestamp: number;
    let duration: number;
    let largeUtf8: number;
    let runEndEncoded: number;
}
export function bitAt(bitmap: ArrayLike<number>, index: number): number;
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
    /**
     * apache-arrow's name for where strings start
     */
    valueOffsets?: Int32Array<ArrayBufferLike> | BigInt64Array<ArrayBufferLike> | undefined;
    /**
     * Flechette's
     */
    offsets?: Int32Array<ArrayBufferLike> | BigInt64Array<ArrayBufferLike> | undefined;
    stride?: number | undefined;
    dictionary?: Vector | undefined;
    /**
     * Of runs: where each ends, and the value of each
     */
    children?: Chunk[] | undefined;
    /**
     * Flechette's value for a cell
     */
    at?: ((index: number) => unknown) | undefined;
};
export type Type = {
    typeId: number;
    unit?: number | undefined;
    scale?: number | undefined;
    bitWidth?: number | undefined;
    /**
     * Of floats: 0 for half, 1 for single and 2 for double
     */
    precision?: number | undefined;
    dictionary?: Type | undefined;
    children?: {
        type: Type;
    }[] | undefined;
};
export type Vector = Iterable<unknown> & {
    length: number;
    type: Type;
    data: readonly Chunk[];
    get: (row: number) => unknown;
};
import type { Wording } from './reading.js';
import type { NumberArray } from '../base/kinds.js';
import type { BigIntArray } from '../base/kinds.js';
