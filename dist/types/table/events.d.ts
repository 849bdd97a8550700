/** @param {Partial<TableOptions>} options */
export function checkEventOptions({ orderBy, columns, skipUntimed, timeUnit }: Partial<TableOptions>): void;
/**
 * The rows in the order of their times, or undefined if that is the order they have.
 * @param {EncodedColumn} times
 */
export function orderOf({ placed: { heap, address, length }, dictionary }: EncodedColumn): Placed | undefined;
/**
 * The table that new rows are for.
 * @typedef {object} Held
 * @property {HeldColumns} [columns] Given if it has its columns.
 * @property {TimeScale} [scale]
 * @property {number} arrivals
 */
/**
 * @typedef {object} HeldColumns
 * @property {(name: string) => ColumnType} sampleOf
 * @property {(name: string) => boolean} holdsIntegers
 */
/** @typedef {ReturnType<typeof readEvents>} Events */
/**
 * Reads the times now, and each column when it is asked for, so that only one is held at a time.
 * @param {unknown} data
 * @param {Partial<TableOptions>} options
 * @param {RowLimit} limit
 * @param {Held} [held]
 */
export function readEvents(data: unknown, options: Partial<TableOptions>, limit: RowLimit, held?: Held): {
    names: string[];
    getters: string[];
    length: number;
    scale: TimeScale;
    /** The columns, of those read so far, whose earlier rows must take a wider type. */
    widerTypes: Map<string, ColumnType>;
    /**
     * Only checks a column, for data that has no rows to build from.
     * @param {string} name
     */
    readColumn: (name: string) => void;
    /**
     * Runs a build, which takes the keys and then each column, once.
     * @template T
     * @param {(workshop: Workshop) => T} work
     */
    build: <T>(work: (workshop: Workshop) => T) => T;
    /** The key of each row's time, in order. */
    placeKeys(): Placed;
    /**
     * A column's ids, in the order of the times.
     * @param {string} name
     */
    placeColumn(name: string): {
        ids: Placed;
        dictionary: import("../internal.js").Dictionary;
    };
};
/** @import { RowLimit } from '../base/arguments.js' */
/** @import { TableOptions } from '../types.js' */
/** @import { ColumnType } from '../values/conform.js' */
/** @import { EncodedColumn } from '../values/encoded-column.js' */
/** @import { Reading } from '../values/reading.js' */
export const EVENT_OPTIONS: string[];
/**
 * The table that new rows are for.
 */
export type Held = {
    /**
     * Given if it has its columns.
     */
    columns?: HeldColumns | undefined;
    scale?: TimeScale | undefined;
    arrivals: number;
};
export type HeldColumns = {
    sampleOf: (name: string) => ColumnType;
    holdsIntegers: (name: string) => boolean;
};
export type Events = ReturnType<typeof readEvents>;
import type { TableOptions } from '../types.js';
import type { EncodedColumn } from '../values/encoded-column.js';
import { Placed } from '../wasm/workshop.js';
import type { RowLimit } from '../base/arguments.js';
import { TimeScale } from '../points/time-scale.js';
import type { ColumnType } from '../values/conform.js';
import { Workshop } from '../wasm/workshop.js';
