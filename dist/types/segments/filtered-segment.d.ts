/**
 * The rows of a segment that a mask keeps. It answers as a Segment does, and copies a column's kept
 * rows when that column is asked for: at first only an excerpt, since a click needs just the range
 * that is on screen, and all of them once a query leaves that.
 */
export class FilteredSegment {
    /**
     * @param {Segment} whole
     * @param {Mask} mask Taken over.
     * @param {() => void} onChange Hears that a column or an excerpt has been replaced.
     */
    constructor(whole: Segment, mask: Mask, onChange: () => void);
    /** @type {Map<Name, Column>} */
    columns: Map<Name, Column>;
    length: number;
    get dropped(): number;
    /** What it holds of each column that it has been asked about. */
    get held(): Map<Name, Column>;
    get size(): number;
    /** @param {Name} name */
    column(name: Name): Column;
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
    /**
     * Builds some columns in a full layout. What was derived may have spanned two, so it all goes.
     * @param {Name[]} names Every column that it holds, at least.
     * @param {import('../columns/column.js').Form & import('../wasm/core.js').Site} options
     */
    rebuild(names: Name[], options: import("../columns/column.js").Form & import("../wasm/core.js").Site): void;
    free(): void;
    #private;
}
import type { Name } from './segment.js';
import type { Column } from '../columns/column.js';
import type { Integer } from '../points/points.js';
import type { Segment } from './segment.js';
import type { Mask } from '../columns/mask.js';
