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
     * Gives up every job, or only one that needs a segment.
     * @param {Segment} [segment]
     */
    abandon(segment?: Segment): void;
    #private;
}
export type Job = {
    sources: Segment[];
    rows: number;
    steps: Generator<void, Segment | void>;
};
import type { Segment } from '../segments/segment.js';
import type { Store } from './store.js';
