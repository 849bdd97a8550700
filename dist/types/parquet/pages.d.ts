/**
 * Throws whatever shows that the chunk is damaged.
 * @param {Uint8Array} bytes
 * @param {ColumnMetaData} metadata
 * @param {SchemaElement} element
 * @param {Compressors} [compressors]
 * @returns {DecodedChunk}
 */
export function decodeChunk(bytes: Uint8Array, metadata: ColumnMetaData, element: SchemaElement, compressors?: Compressors): DecodedChunk;
export type DecodedChunk = {
    /**
     * The values that are spelled out, as they are stored: those
     * of the dictionary, and of each page that does without it.
     */
    pools: ArrayLike<unknown>[];
    /**
     * By row: 0 for null, or else one more than its place in the pools.
     */
    codes: Uint32Array;
};
export type Page = {
    rows: number;
    encoding: Encoding;
    /**
     * Says which rows have values, if some may not.
     */
    levels?: Uint8Array<ArrayBufferLike> | undefined;
    values: Uint8Array;
};
import type { ColumnMetaData } from 'hyparquet';
import type { SchemaElement } from 'hyparquet';
import type { Compressors } from 'hyparquet';
import type { Encoding } from 'hyparquet';
