/**
 * Replaces each id in place.
 * @param {Uint32Array} ids
 * @param {Uint32Array} newIds
 */
export function renumber(ids: Uint32Array, newIds: Uint32Array): void;
/**
 * Different keys in rising order, and for each row the place of its key.
 * @typedef {{ ids: Uint32Array, keys: import('./dictionary.js').Keys }} Numbering
 */
/** A column as dense ids, with the dictionary that gives their values. */
export class EncodedColumn {
    /**
     * @param {import('./kinds.js').Kind} kind
     * @param {Numbering} numbering
     * @param {Uint8Array} [nulls] 1 for each null row, whose id is overwritten.
     */
    static from(kind: import("./kinds.js").Kind, { ids, keys }: Numbering, nulls?: Uint8Array): EncodedColumn;
    /**
     * @param {Uint32Array} ids
     * @param {Dictionary} dictionary
     */
    constructor(ids: Uint32Array, dictionary: Dictionary);
    ids: Uint32Array<ArrayBufferLike>;
    dictionary: Dictionary;
}
/**
 * Different keys in rising order, and for each row the place of its key.
 */
export type Numbering = {
    ids: Uint32Array;
    keys: import("./dictionary.js").Keys;
};
import { Dictionary } from './dictionary.js';
