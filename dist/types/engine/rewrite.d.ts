/** @import { TimeScale } from '../points/time-scale.js' */
/** @import { Name } from '../segments/segment.js' */
/** @import { Part, Sequence } from '../segments/sequence.js' */
/** @import { Workshop } from '../wasm/workshop.js' */
/** Reads the rows of several segments in order of time, just as indexing them afresh would. */
export class Rewrite {
    /**
     * @param {Sequence} sequence
     * @param {Part[]} [parts] Some of its rows.
     */
    constructor(sequence: Sequence, parts?: Part[]);
    length: number;
    /**
     * Starts a segment of the rows, which has no columns yet.
     * @param {TimeScale} scale
     * @param {Workshop} workshop
     * @param {boolean} [narrows] Whether to take the plainest scale that holds these times.
     */
    times(scale: TimeScale, workshop: Workshop, narrows?: boolean): {
        segment: Segment;
        scale: TimeScale;
    };
    /**
     * The caller releases them, as it does a column.
     * @param {Workshop} workshop
     */
    keys(workshop: Workshop): import("../wasm/workshop.js").Placed;
    /**
     * @param {Name} name
     * @param {Workshop} workshop
     */
    column(name: Name, workshop: Workshop): EncodedColumn;
    #private;
}
import type { TimeScale } from '../points/time-scale.js';
import type { Workshop } from '../wasm/workshop.js';
import { Segment } from '../segments/segment.js';
import type { Name } from '../segments/segment.js';
import { EncodedColumn } from '../values/encoded-column.js';
import type { Sequence } from '../segments/sequence.js';
import type { Part } from '../segments/sequence.js';
