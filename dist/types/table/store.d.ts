/**
 * A table's segments, and the calls that change them. Each builds all that it needs before it
 * touches anything, so one that throws has changed nothing.
 */
export class Store {
    /**
     * @param {unknown} data
     * @param {Partial<import('../types.js').TableOptions>} options
     * @param {Schema['form']} form
     * @param {(fraction: number) => void} onProgress
     */
    static from(data: unknown, options: Partial<import("../types.js").TableOptions>, form: Schema["form"], onProgress: (fraction: number) => void): Store;
    /**
     * @param {Whole & { schema: Schema, arrivals: number }} first `arrivals` is how many rows have
     *   ever come, which numbers those of a table without times.
     */
    constructor({ schema, segment, scale, arrivals }: Whole & {
        schema: Schema;
        arrivals: number;
    });
    /**
     * In order of arrival. Only a table without rows has an empty one, and it has no other.
     * @type {Segment[]}
     */
    segments: Segment[];
    /** Counts the changes, so that what was worked out from the segments can tell that it is stale. */
    changes: number;
    /** Whether there is one segment, just as `from` would build it. */
    isWhole: boolean;
    isFreed: boolean;
    /** @type {Views} */
    views: Views;
    length: number;
    /** In memory, without what is derived; and saved, while the table is whole. */
    byteLength: number;
    orderBy: string | undefined;
    names: string[];
    form: Form & {
        layout: import("../types.js").Layout;
    };
    skipUntimed: boolean;
    timeUnit: TimeUnit | undefined;
    getters: string[] | undefined;
    scale: TimeScale;
    arrivals: number;
    /**
     * What segments call a column. Throws if there is none.
     * @param {string} name
     * @returns {Name}
     */
    resolve(name: string): Name;
    /**
     * A dictionary that tells the kind of a column's values.
     * @param {string} columnName
     */
    sampleOf(columnName: string): import("../internal.js").Dictionary;
    /**
     * Whether each number in a column's live rows is an integer.
     * @param {string} name
     */
    holdsIntegers(name: string): boolean;
    /**
     * @param {unknown} data
     * @param {boolean} skipUntimed
     * @param {TimeUnit} [timeUnit]
     */
    append(data: unknown, skipUntimed: boolean, timeUnit?: TimeUnit): void;
    /** @param {import('../points/points.js').Integer} key */
    dropBefore(key: import("../points/points.js").Integer): void;
    optimize(): void;
    /**
     * One segment of some rows, as `from` would build it.
     * @param {Sequence} sequence
     * @param {Name[]} names
     * @param {Map<Name, ColumnType>} [widerTypes] Given to have some columns take these, and the
     *   times keep their keys.
     * @returns {Whole}
     */
    rewrite(sequence: Sequence, names: Name[], widerTypes?: Map<Name, ColumnType>): Whole;
    /**
     * Swaps neighbouring segments for others, or with none to take out, adds those last.
     * @param {Segment[]} old Freed.
     * @param {Segment[]} added
     */
    replace(old: Segment[], added: Segment[]): void;
    /**
     * @param {number} rows
     * @param {Name[]} names
     * @returns {Form & Site}
     */
    optionsForWhole(rows: number, names?: Name[]): Form & Site;
    /**
     * @param {number} rows
     * @param {Name[]} names
     * @returns {Form & Site}
     */
    optionsForAdded(rows: number, names?: Name[]): Form & Site;
    /**
     * Gives some columns of a view the table's own layout.
     * @param {FilteredSegment} segment
     * @param {Name[]} names
     */
    indexInFull(segment: FilteredSegment, names: Name[]): void;
    /**
     * What the cache holds for it and for its views.
     * @returns {number}
     */
    get derivedSize(): number;
    /** Frees all that has been derived. */
    release(): void;
    free(): void;
    /** What a row has: its time, and then every indexed column. */
    get namesWithTime(): string[];
    /** Whether its first rows have yet to tell it its columns. */
    get isWaiting(): boolean;
    #private;
}
/**
 * What a table was made with.
 */
export type Schema = {
    orderBy: string | undefined;
    names: string[];
    form: Form & {
        layout: import("../types.js").Layout;
    };
    skipUntimed: boolean;
    timeUnit?: TimeUnit | undefined;
    /**
     * Those of its first rows, for errors to mention.
     */
    getters?: string[] | undefined;
};
export type Whole = {
    segment: Segment;
    scale: TimeScale;
};
/**
 * As much of a store as a request reads. Parquet files have their own.
 */
export type ReadableStore = Pick<Store, "orderBy" | "scale" | "names" | "namesWithTime" | "isWaiting" | "resolve" | "sampleOf" | "segments" | "views" | "changes" | "byteLength">;
import type { Segment } from '../segments/segment.js';
import { Views } from './views.js';
import type { Form } from '../columns/column.js';
import type { TimeUnit } from '../types.js';
import type { TimeScale } from '../points/time-scale.js';
import type { Name } from '../segments/segment.js';
import { Sequence } from '../segments/sequence.js';
import type { ColumnType } from '../values/conform.js';
import type { Site } from '../wasm/core.js';
import type { FilteredSegment } from '../segments/filtered-segment.js';
