/** @import { Form } from '../columns/column.js' */
/** @import { ReadableScope } from '../table/scope.js' */
/** @import { ReadableStore } from '../table/store.js' */
/** @import { Site } from '../wasm/core.js' */
/** @import { ParquetFile } from './file.js' */
/** @import { TimeOptions } from './timeline.js' */
export class ParquetStore {
    /**
     * @param {ParquetFile[]} files
     * @param {TimeOptions} options
     */
    constructor(files: ParquetFile[], options: TimeOptions);
    /** @type {Segment[]} Those of the request that is running. */
    segments: Segment[];
    /** @type {Views} */
    views: Views;
    changes: number;
    isWaiting: boolean;
    /** Masks are allowed as much room as this, beyond a fixed amount. The holdings keep the real limit. */
    byteLength: number;
    orderBy: string | undefined;
    names: string[];
    namesWithTime: string[];
    timeline: Timeline;
    /** @type {ReadableStore['scale']} */
    scale: ReadableStore["scale"];
    /** @type {Map<ParquetFile, RowGroup[]>} Without those that are empty. */
    rowGroupsByFile: Map<ParquetFile, RowGroup[]>;
    /** @type {RowGroup[]} */
    rowGroups: RowGroup[];
    /** @type {Form & Site} A light column takes least time to build, and the scan reads it quickest. */
    buildOptions: Form & Site;
    /** @param {string} name */
    resolve(name: string): string;
    sampleOf(columnName: string): import("../internal.js").Dictionary;
    /**
     * Lends a scope of just some row groups. They must hold all that is asked of them.
     * @template T
     * @param {RowGroup[]} groups In the files' order.
     * @param {(scope: ReadableScope) => T} use
     */
    withScope<T>(groups: RowGroup[], use: (scope: ReadableScope) => T): T;
    /**
     * What the cache holds for some row groups, and for the store.
     * @param {Iterable<RowGroup>} groups
     */
    derivedSizeOf(groups: Iterable<RowGroup>): number;
    /** Frees all that has been derived. */
    release(): void;
    free(): void;
    #private;
}
import { Segment } from '../internal.js';
import { Views } from '../internal.js';
import { Timeline } from './timeline.js';
import type { ReadableStore } from '../table/store.js';
import type { ParquetFile } from './file.js';
import { RowGroup } from './row-group.js';
import type { Form } from '../columns/column.js';
import type { Site } from '../wasm/core.js';
import type { ReadableScope } from '../table/scope.js';
import type { TimeOptions } from './timeline.js';
