/** @import { Segment } from '../segments/segment.js' */
/** @import { ColumnTest } from './filter.js' */
/** @import { Store } from './store.js' */
/**
 * A filter, which owns its masks in the cache. It has no way back to the public object, which can
 * therefore be collected.
 */
export class View {
    /**
     * @param {ColumnTest[]} tests
     * @param {View} [parent] The view that it narrows.
     */
    constructor(tests: ColumnTest[], parent?: View);
    /** How many views had been made when it was last used. */
    usedAt: number;
    /** Counts the times that something of it was replaced. */
    changes: number;
    /** Set by `optimize`, whose work is too dear to throw away. */
    isPinned: boolean;
    /** Whether it is being filtered, during which the caller's functions run. */
    isBusy: boolean;
    tests: ColumnTest[];
    parent: View | undefined;
}
export class Views {
    /** @param {Store} store */
    constructor(store: Store);
    made: number;
    /**
     * Makes room for a new view.
     * @param {View} view
     * @param {object} user Once this is collected, the view is released.
     */
    admit(view: View, user: object): void;
    /**
     * A view's rows in each of the table's segments.
     * @param {View} view
     */
    segmentsOf(view: View): FilteredSegment[];
    /** @param {View} view */
    release(view: View): void;
    #private;
}
import type { ColumnTest } from './filter.js';
import { FilteredSegment } from '../segments/filtered-segment.js';
import type { Store } from './store.js';
