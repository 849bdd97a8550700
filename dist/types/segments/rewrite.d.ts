/** @import { Form } from '../columns/column.js' */
/** @import { TimeScale } from '../points/time-scale.js' */
/** @import { ColumnType } from '../values/conform.js' */
/** @import { Site } from '../wasm/core.js' */
/** @import { Workshop } from '../wasm/workshop.js' */
/** @import { Name } from './segment.js' */
/** @import { Sequence } from './sequence.js' */
/** The times come first, since they give the order. Each column then takes two steps. */
export class Rewrite {
    /** @param {Sequence} sequence */
    constructor(sequence: Sequence);
    /**
     * Starts the segment, which has no columns yet.
     * @param {TimeScale} scale
     * @param {Workshop} workshop
     * @param {boolean} [narrows] Whether to take the plainest scale that holds these times.
     */
    times(scale: TimeScale, workshop: Workshop, narrows?: boolean): {
        segment: Segment;
        scale: TimeScale;
    };
    /**
     * Numbers a column's values, and returns the rest of the work, which builds it.
     * @param {Name} name
     * @param {ColumnType} [type] A wider one for it to take.
     * @returns {(workshop: Workshop, options: Form & Site) => Column}
     */
    column(name: Name, type?: ColumnType): (workshop: Workshop, options: Form & Site) => Column;
    #private;
}
import type { TimeScale } from '../points/time-scale.js';
import type { Workshop } from '../wasm/workshop.js';
import { Segment } from './segment.js';
import type { Name } from './segment.js';
import type { ColumnType } from '../values/conform.js';
import type { Form } from '../columns/column.js';
import type { Site } from '../wasm/core.js';
import { Column } from '../columns/column.js';
import type { Sequence } from './sequence.js';
