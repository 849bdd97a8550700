/** One view's share. It has no way back to the view, which can therefore be collected. */
export class Holding {
    /** @type {Map<Segment, FilteredSegment>} */
    segments: Map<Segment, FilteredSegment>;
    /** How many views had been made when it was last used. */
    usedAt: number;
    changes: number;
    noteChange: () => undefined;
    /** Set by `optimize`, whose work is too dear to throw away. */
    isPinned: boolean;
    get size(): number;
}
export class ViewMemory {
    viewsMade: number;
    /**
     * Makes room for a new view, and gives it a holding.
     * @param {object} view
     * @param {number} tableBytes
     */
    admit(view: object, tableBytes: number): Holding;
    /**
     * @param {Holding} holding
     * @param {Segment} segment
     * @param {FilteredSegment} filtered
     */
    keep(holding: Holding, segment: Segment, filtered: FilteredSegment): void;
    /** @param {Holding} holding */
    release(holding: Holding): void;
    /**
     * Frees what any view holds of a segment that is leaving the table.
     * @param {Segment} segment
     */
    forget(segment: Segment): void;
    #private;
}
import type { Segment } from '../segments/segment.js';
import type { FilteredSegment } from '../segments/filtered-segment.js';
