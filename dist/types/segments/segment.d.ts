/** @import { Column } from '../columns/column.js' */
/** @import { Integer, Points } from '../points/points.js' */
/** @typedef {string | symbol} Name */
/** Some rows of a table, in order of time, which never change. */
export class Segment {
    /** @param {Points} points The keys of the rows' times. */
    constructor(points: Points);
    /** @type {Map<Name, Column>} */
    columns: Map<Name, Column>;
    /** How many of its first rows the table has forgotten. */
    dropped: number;
    /** A view's segment has these two of its own. */
    whole: this;
    mask: undefined;
    points: Points;
    length: number;
    /**
     * Adds the columns, and frees the segment if that fails.
     * @param {() => void} addColumns
     */
    finish(addColumns: () => void): this;
    /**
     * What it has of a column now, which for a view may be an excerpt or nothing. A prepared grouping
     * is a column too.
     * @param {Name} name
     * @returns {Column | undefined}
     */
    held(name: Name): Column | undefined;
    /** @param {Name} name */
    column(name: Name): Column;
    /**
     * Whether `column` costs little.
     * @param {Name} name
     */
    hasAtHand(name: Name): boolean;
    excerpt(name: Name, start: number, end: number): Column;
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
    /** Frees all that has been derived from it. */
    release(): void;
    free(): void;
}
export type Name = string | symbol;
import type { Column } from '../columns/column.js';
import type { Points } from '../points/points.js';
import type { Integer } from '../points/points.js';
