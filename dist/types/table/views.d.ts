/** @import { Rows } from '../columns/column.js' */
/** @import { Segment } from '../segments/segment.js' */
/** @import { Clause, Filter } from './filter.js' */
/** @import { ReadableStore } from './store.js' */
/**
 * A filter, which owns its masks in the cache. It has no way back to the public object, which can
 * therefore be collected.
 */
export class View {
    /**
     * @param {Clause} clause
     * @param {View} [parent] The view that it narrows.
     * @param {string} [key] Given if a request made it.
     */
    constructor(clause: Clause, parent?: View, key?: string);
    /** How many views had been made when it was last used. */
    usedAt: number;
    /** Counts the times that something of it was replaced. */
    changes: number;
    /** Set by `optimize` and `prepare`, whose work is too dear to throw away. */
    isPinned: boolean;
    /** How many calls are using it. The caller's functions may make other views meanwhile. */
    users: number;
    /** @type {Map<string, View>} Those that requests have made of it, by their filters' keys. */
    requested: Map<string, View>;
    clause: Clause;
    parent: View | undefined;
    key: string | undefined;
    /** @returns {View[]} It, and all that requests have made of it. */
    get family(): View[];
}
export class Views {
    /** @param {ReadableStore} store */
    constructor(store: ReadableStore);
    /** @type {Set<View>} Those that hold anything. */
    holding: Set<View>;
    made: number;
    /**
     * Makes room for a new view.
     * @param {View} view
     * @param {object} [user] Once this is collected, the view is released.
     */
    admit(view: View, user?: object): void;
    /**
     * The view that requests share for a filter.
     * @param {Filter} filter
     * @param {View} [parent]
     */
    requested({ clause, key }: Filter, parent?: View): View;
    /**
     * A view's rows in each of the table's segments.
     * @param {View} view
     */
    segmentsOf(view: View): FilteredSegment[];
    /**
     * A view's rows in a segment, of which at least some range has been filtered. A request filters
     * just its range at first. If that moves, as a brush does, it takes as much again on each side.
     * @param {View} view
     * @param {Segment} segment
     * @param {Rows} rows
     * @returns {FilteredSegment}
     */
    filtered(view: View, segment: Segment, [start, end]: Rows): FilteredSegment;
    /**
     * Frees what a view holds, with what requests have made of it.
     * @param {View} view
     */
    release(view: View): void;
    releaseAll(): void;
    #private;
}
import type { Clause } from './filter.js';
import type { Filter } from './filter.js';
import { FilteredSegment } from '../segments/filtered-segment.js';
import type { Segment } from '../segments/segment.js';
import type { Rows } from '../columns/column.js';
import type { ReadableStore } from './store.js';
