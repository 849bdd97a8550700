/** @import { Column } from '../columns/column.js' */
/** @import { Integer, Points } from '../points/points.js' */
/** @typedef {string | symbol} Name */
/**
 * A column that holds some of a segment's rows: those from `offset` on.
 * @typedef {{ column: Column, offset: number }} Excerpt
 */
/**
 * Some rows of a table, in order of time, which never change. Everything that is derived from them
 * belongs to their columns, so other rows may come and go without disturbing it.
 */
export class Segment {
    /** @param {Points} points The keys of the rows' times. */
    constructor(points: Points);
    /** @type {Map<Name, Column>} */
    columns: Map<Name, Column>;
    /** How many of its first rows the table has forgotten. */
    dropped: number;
    points: Points;
    length: number;
    /**
     * Adds the columns, and frees the segment if that fails.
     * @param {() => void} addColumns
     */
    finish(addColumns: () => void): this;
    /** All its columns, where a view's segment holds only some. */
    get held(): Map<Name, Column>;
    /** @param {Name} name */
    column(name: Name): Column;
    /**
     * Whether `column` costs little.
     * @param {Name} name
     */
    hasAtHand(name: Name): boolean;
    excerpt(name: Name, start: number, end: number): Excerpt;
    /**
     * @param {Name} name
     * @param {number} row
     */
    valueAt(name: Name, row: number): import("../types.js").Value;
    /** @param {number} row */
    keyAt(row: number): Integer;
    /**
     * The rows whose keys lie in [low, high).
     * @param {Integer} low
     * @param {Integer} high
     * @returns {[start: number, end: number]}
     */
    rows(low: Integer, high: Integer): [start: number, end: number];
    /**
     * @param {number} start
     * @param {BigInt64Array} keys
     */
    readKeys(start: number, keys: BigInt64Array): void;
    free(): void;
}
export type Name = string | symbol;
/**
 * A column that holds some of a segment's rows: those from `offset` on.
 */
export type Excerpt = {
    column: Column;
    offset: number;
};
import type { Column } from '../columns/column.js';
import type { Points } from '../points/points.js';
import type { Integer } from '../points/points.js';
