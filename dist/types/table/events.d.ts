/**
 * The table that new rows are for.
 * @typedef {object} Held
 * @property {(name: string) => Dictionary} [sampleOf] Given if it has its columns.
 * @property {number} arrivals
 */
/** @typedef {ReturnType<typeof readEvents>} Events */
/**
 * Reads the times now, and each column when it is asked for, so that only one is held at a time.
 * @param {unknown} data
 * @param {TableOptions} options
 * @param {RowLimit} limit
 * @param {Held} [held]
 */
export function readEvents(data: unknown, options: TableOptions, limit: RowLimit, { sampleOf, arrivals }?: Held): {
    names: string[];
    length: number;
    scale: TimeScale;
    /**
     * The key of each row's time, in order.
     * @param {Workshop} workshop
     */
    placeKeys(workshop: Workshop): import("../wasm/workshop.js").Placed;
    /**
     * A column's ids, in the order of the times.
     * @param {string} name
     * @param {Workshop} workshop
     */
    placeColumn(name: string, workshop: Workshop): {
        ids: import("../wasm/workshop.js").Placed;
        dictionary: Dictionary;
    };
};
/** @import { RowLimit } from '../base/arguments.js' */
/** @import { TableOptions } from '../types.js' */
/** @import { Dictionary } from '../values/dictionary.js' */
/** @import { EncodedColumn } from '../values/encoded-column.js' */
/** @import { Workshop } from '../wasm/workshop.js' */
/** @import { Reading } from '../values/reading.js' */
export const EVENT_OPTIONS: string[];
/**
 * The table that new rows are for.
 */
export type Held = {
    /**
     * Given if it has its columns.
     */
    sampleOf?: ((name: string) => Dictionary) | undefined;
    arrivals: number;
};
export type Events = ReturnType<typeof readEvents>;
import type { TableOptions } from '../types.js';
import type { RowLimit } from '../base/arguments.js';
import { TimeScale } from '../points/time-scale.js';
import type { Workshop } from '../wasm/workshop.js';
import type { Dictionary } from '../values/dictionary.js';
