/** @import { Column } from '../columns/column.js' */
/** @import { Mask } from '../columns/mask.js' */
/** @import { Name, Segment } from './segment.js' */
/**
 * The rows of a segment that a mask keeps. It answers as a Segment does. The scan reads it through
 * the mask, and an index of a column is gathered on demand: at first only an excerpt, since a click
 * needs just the range that is on screen, and all of it once a query leaves that.
 */
export class FilteredSegment {
    /**
     * @param {Segment} whole
     * @param {Mask} mask Taken over.
     * @param {[start: number, end: number]} covered The rows of the whole that have been filtered. The
     *   mask keeps no others.
     * @param {() => void} [onChange] Hears that it, or one of its columns, has been replaced.
     */
    constructor(whole: Segment, mask: Mask, covered: [start: number, end: number], onChange?: () => void);
    whole: Segment;
    mask: Mask;
    length: number;
    size: number;
    needs: Segment[];
    get dropped(): number;
    /**
     * Whether some rows of the whole have been filtered.
     * @param {number} start
     * @param {number} end
     */
    covers(start: number, end: number): boolean;
    held(name: Name): Column | undefined;
    hasAtHand(name: Name): boolean;
    /** @param {Name} name */
    column(name: Name): Column;
    excerpt(name: Name, start: number, end: number): Column;
    /**
     * @param {Name} name
     * @param {Column} column Taken over, in place of any that it has.
     */
    hold(name: Name, column: Column): Column;
    /**
     * @param {Name} name
     * @param {number} row
     */
    valueAt(name: Name, row: number): import("../types.js").Value;
    /** @param {number} row */
    keyAt(row: number): import("../points/points.js").Integer;
    rows(low: import("../points/points.js").Integer, high: import("../points/points.js").Integer): [start: number, end: number];
    free(): void;
    #private;
}
import type { Segment } from './segment.js';
import type { Mask } from '../columns/mask.js';
import type { Name } from './segment.js';
import type { Column } from '../columns/column.js';
