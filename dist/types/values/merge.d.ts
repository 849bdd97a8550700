/**
 * @param {Dictionary} dictionary
 * @param {Uint32Array | Int32Array} ids Rising. Each becomes its place in this list.
 */
export function selectValues(dictionary: Dictionary, ids: Uint32Array | Int32Array): Dictionary;
/**
 * One numbering for the values of several dictionaries of one kind.
 * @param {Dictionary[]} dictionaries At least one.
 * @returns {{ dictionary: Dictionary, newIds: Uint32Array[] }} With, for each dictionary that went
 *   in, the new id of each old one.
 */
export function uniteValues(dictionaries: Dictionary[]): {
    dictionary: Dictionary;
    newIds: Uint32Array[];
};
/**
 * The keys of some dictionaries, end to end.
 */
export type Pool = {
    /**
     * By their places.
     */
    compare: (a: number, b: number) => number;
    /**
     * The keys, if a difference that is not NaN compares them.
     */
    numbers?: Float64Array<ArrayBufferLike> | undefined;
    pick: (places: Uint32Array | Int32Array) => import("./dictionary.js").Keys;
};
import { Dictionary } from './dictionary.js';
