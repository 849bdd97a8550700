/**
 * @param {Dictionary} dictionary
 * @param {ArrayLike<number>} ids Rising. Each becomes its place in this list.
 */
export function selectValues(dictionary: Dictionary, ids: ArrayLike<number>): Dictionary;
/**
 * One numbering for the values of several dictionaries of one kind.
 * @param {Dictionary[]} dictionaries At least one.
 * @returns {Union}
 */
export function uniteValues(dictionaries: Dictionary[]): Union;
/**
 * Ids `from` up to `to` of a dictionary, none of them null's.
 */
export type Stretch = {
    dictionary: Dictionary;
    from: number;
    to: number;
};
export type Union = {
    dictionary: Dictionary;
    /**
     * For each dictionary that went in, the new id of each old one.
     */
    newIds: Uint32Array[];
};
import { Dictionary } from './dictionary.js';
