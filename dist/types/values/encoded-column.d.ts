/** @import { Kind } from '../base/kinds.js' */
/** @import { Placed } from '../wasm/workshop.js' */
/** @param {any} floats A typed array. */
export function allInt32(floats: any): boolean;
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
/** A column as dense ids in a workshop, with the dictionary that gives their values. */
export class EncodedColumn {
    /**
     * @param {Kind} kind
     * @param {Placed} ids For each row, the place of its key.
     * @param {import('./dictionary.js').Keys} keys Different, and rising.
     * @param {Uint8Array} [nulls] 1 for each null row, whose id is overwritten.
     */
    static from(kind: Kind, ids: Placed, keys: import("./dictionary.js").Keys, nulls?: Uint8Array): EncodedColumn;
    /**
     * @param {Placed} placed
     * @param {Dictionary} dictionary
     */
    constructor(placed: Placed, dictionary: Dictionary);
    /** Whether these are whole decimals that are bigints only because some are too large for numbers. */
    outgrewNumbers: boolean;
    placed: Placed;
    dictionary: Dictionary;
    /** Good until the next call into the workshop. */
    get ids(): Uint32Array<ArrayBuffer>;
    /**
     * The same rows with other bigints for keys, one for each of these and in their order.
     * @param {bigint[]} bigInts
     */
    withBigInts(bigInts: bigint[]): EncodedColumn;
    /**
     * The same rows with numbers for keys, one for each of these and in their order.
     * @param {Float64Array} numbers
     * @param {Kind} [kind]
     */
    withNumbers(numbers: Float64Array, kind?: Kind): EncodedColumn;
}
import { TextList } from './text-list.js';
import type { Placed } from '../wasm/workshop.js';
import { Dictionary } from './dictionary.js';
import type { Kind } from '../base/kinds.js';
