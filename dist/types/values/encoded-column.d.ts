/**
 * Different keys in rising order, and for each row the place of its key.
 * @typedef {{ ids: Uint32Array, keys: import('./dictionary.js').Keys }} Numbering
 */
/** @param {Float64Array} floats */
export function allInt32(floats: Float64Array): boolean;
/**
 * The same for bigints.
 * @param {bigint[]} sorted
 */
export function bigIntKeys(sorted: bigint[]): BigInt64Array<ArrayBuffer> | BigUint64Array<ArrayBuffer> | TextList;
/**
 * Replaces each id in place.
 * @param {Uint32Array} ids
 * @param {Uint32Array} newIds
 */
export function renumber(ids: Uint32Array, newIds: Uint32Array): void;
export function narrowed(keys: Float64Array): Int32Array<ArrayBuffer> | Float64Array<ArrayBufferLike>;
/** A column as dense ids, with the dictionary that gives their values. */
export class EncodedColumn {
    /**
     * @param {import('../base/kinds.js').Kind} kind
     * @param {Numbering} numbering
     * @param {Uint8Array} [nulls] 1 for each null row, whose id is overwritten.
     */
    static from(kind: import("../base/kinds.js").Kind, { ids, keys }: Numbering, nulls?: Uint8Array): EncodedColumn;
    /**
     * @param {Uint32Array} ids
     * @param {Dictionary} dictionary
     */
    constructor(ids: Uint32Array, dictionary: Dictionary);
    ids: Uint32Array<ArrayBufferLike>;
    dictionary: Dictionary;
    /**
     * The same rows with numbers for values, one for each of these and in their order.
     * @param {Float64Array} numbers
     */
    withNumbers(numbers: Float64Array): EncodedColumn;
}
/**
 * Different keys in rising order, and for each row the place of its key.
 */
export type Numbering = {
    ids: Uint32Array;
    keys: import("./dictionary.js").Keys;
};
import { TextList } from './text-list.js';
import { Dictionary } from './dictionary.js';
