/** @import { Column } from '../columns/column.js' */
/** @import { Name } from '../segments/segment.js' */
/** @import { Dictionary } from '../values/dictionary.js' */
/** @import { Placed, Workshop } from '../wasm/workshop.js' */
/**
 * Some ids, and the column whose dictionary they are in.
 * @typedef {{ ids: Placed, source: Column }} Piece
 */
/**
 * The union of some columns' dictionaries, which a table or a view keeps for each name.
 * @typedef {{ dictionary: Dictionary, size: number }} JointNumbering
 */
/**
 * The joint id of each id of one of those columns.
 * @typedef {{ source: Column, ids: Uint32Array, size: number, needs: object[] }} JointIds
 */
/**
 * Numbers just the values that occur, as indexing these rows would.
 * @param {Piece[]} pieces Their ids are replaced.
 * @param {Workshop} workshop
 */
export function numberOccurring(pieces: Piece[], workshop: Workshop): Dictionary;
/**
 * Numbers by whole dictionaries, unless those are large beside the ids.
 * @param {Piece[]} pieces Their ids are replaced.
 * @param {Workshop} workshop
 * @param {object} owner Of the joint numbering.
 * @param {Name} name
 */
export function numberJointly(pieces: Piece[], workshop: Workshop, owner: object, name: Name): Dictionary;
/**
 * Some ids, and the column whose dictionary they are in.
 */
export type Piece = {
    ids: Placed;
    source: Column;
};
/**
 * The union of some columns' dictionaries, which a table or a view keeps for each name.
 */
export type JointNumbering = {
    dictionary: Dictionary;
    size: number;
};
/**
 * The joint id of each id of one of those columns.
 */
export type JointIds = {
    source: Column;
    ids: Uint32Array;
    size: number;
    needs: object[];
};
import type { Workshop } from '../wasm/workshop.js';
import type { Dictionary } from '../values/dictionary.js';
import type { Name } from '../segments/segment.js';
import type { Placed } from '../wasm/workshop.js';
import type { Column } from '../columns/column.js';
