/** @import { Segment } from '../segments/segment.js' */
/** @import { Condition } from './filter.js' */
/** @import { Store } from './store.js' */
/** The rows of a table that meet some conditions. A view of a view has the conditions of both. */
export class View extends Scope {
    /**
     * Filters the rows now, so that a condition that throws does so here.
     * @param {Store} store
     * @param {Condition[]} conditions
     */
    static open(store: Store, conditions: Condition[]): View;
    /**
     * @param {Store} store
     * @param {Condition[]} conditions
     */
    constructor(store: Store, conditions: Condition[]);
    segments(): FilteredSegment[];
    heldSegments(): MapIterator<FilteredSegment>;
    #private;
}
import { Scope } from './scope.js';
import { FilteredSegment } from '../segments/filtered-segment.js';
import type { Store } from './store.js';
import type { Condition } from './filter.js';
