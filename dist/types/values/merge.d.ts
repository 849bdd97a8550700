/**
 * @param {Dictionary} dictionary
 * @param {Uint32Array | Int32Array} ids Rising. Each becomes its place in this list.
 */
export function selectValues(dictionary: Dictionary, ids: Uint32Array | Int32Array): Dictionary;
/**
 * Sorts strings and drops their repeats, as the union of dictionaries of one string each.
 * @param {TextList} texts
 * @param {Workshop} workshop
 * @returns {{ keys: TextList, ids: Placed }} With the id of each string that went in.
 */
export function numberTexts(texts: TextList, workshop: Workshop): {
    keys: TextList;
    ids: Placed;
};
/**
 * One numbering for the values of several dictionaries of one kind.
 * @param {Dictionary[]} dictionaries At least one.
 * @param {Workshop} workshop
 * @returns {{ dictionary: Dictionary, newIds: Uint32Array[] }} With, for each dictionary that went
 *   in, the new id of each old one.
 */
export function uniteValues(dictionaries: Dictionary[], workshop: Workshop): {
    dictionary: Dictionary;
    newIds: Uint32Array[];
};
/**
 * Where C finds the ends of some dictionaries, and leaves the id of each of their values.
 */
export type Union = {
    ends: Placed;
    ids: Placed;
    workshop: Workshop;
};
import { Dictionary } from './dictionary.js';
import { TextList } from './text-list.js';
import type { Workshop } from '../wasm/workshop.js';
import type { Placed } from '../wasm/workshop.js';
