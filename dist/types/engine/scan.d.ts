/**
 * The keys of the times in some parts, end to end, for the caller to release.
 * @param {Part[]} parts
 * @param {Workshop} workshop
 */
export function readKeys(parts: Part[], workshop: Workshop): Placed;
/**
 * The rows of some parts as indexing would number them, for the caller to release.
 * @param {Part[]} parts
 * @param {Name} name
 * @param {Workshop} workshop
 */
export function readColumn(parts: Part[], name: Name, workshop: Workshop): EncodedColumn;
export function rowsOf({ start, end }: {
    start: number;
    end: number;
}): number;
/** The rows of some parts, in the order of those. All that it allocates goes when it ends. */
export class Scan {
    /**
     * @template T
     * @param {Part[]} parts
     * @param {Owners} owners
     * @param {(scan: Scan) => T} work
     */
    static run<T>(parts: Part[], owners: Owners, work: (scan: Scan) => T): T;
    /**
     * @param {Part[]} parts
     * @param {Owners} owners
     * @param {Workshop} workshop
     */
    constructor(parts: Part[], owners: Owners, workshop: Workshop);
    parts: Part[];
    workshop: Workshop;
    length: number;
    /**
     * A scan of other rows, which ends with this one.
     * @param {Part[]} parts
     */
    beside(parts: Part[]): Scan;
    /** @param {Placed} placed To be released when the scan ends. */
    own(placed: Placed): Placed;
    /** @param {number} length */
    zeros(length: number): Placed;
    /**
     * Each row's id, with a dictionary that may have other values too.
     * @param {Name} name
     * @param {boolean} [maySpread] Whether those others cost the caller at most a bit each.
     */
    column(name: Name, maySpread?: boolean): EncodedColumn;
    /**
     * Lends a column that knows only how often each value occurs, in the first rows and in the rest.
     * @template T
     * @param {Name} name
     * @param {number} firstRows Where a part ends.
     * @param {(column: Column) => T} use
     */
    withCounts<T>(name: Name, firstRows: number, use: (column: Column) => T): T;
    /**
     * How many different values some lists have between them.
     * @param {Name} name
     * @param {(part: number) => Uint32Array} idsOf Some ids in each part's own column.
     */
    countDifferent(name: Name, idsOf: (part: number) => Uint32Array): number;
    #private;
}
/**
 * Who keeps a joint numbering: the table, unless it takes in a view's own dictionaries.
 */
export type Owners = {
    table: object;
    view?: object;
};
import type { Part } from '../segments/sequence.js';
import { Workshop } from '../wasm/workshop.js';
import type { Placed } from '../wasm/workshop.js';
import type { Name } from '../segments/segment.js';
import { EncodedColumn } from '../values/encoded-column.js';
import { Column } from '../columns/column.js';
