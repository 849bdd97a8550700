export class Compactor {
    /** @param {Store} store */
    constructor(store: Store);
    /**
     * Does a call's share of the work. The table is whole without it, so running out of memory only
     * puts it off.
     * @param {number} changedRows
     */
    work(changedRows: number): void;
    /**
     * Gives up the job in hand, or only one that needs a segment.
     * @param {Segment} [segment]
     */
    abandon(segment?: Segment): void;
    #private;
}
import type { Segment } from '../segments/segment.js';
import type { Store } from './store.js';
