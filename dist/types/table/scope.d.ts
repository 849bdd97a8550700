/** @import { Column } from '../columns/column.js' */
/** @import { Name } from '../segments/segment.js' */
/** @import { AnySegment } from '../segments/sequence.js' */
/** @import { Store, Whole } from './store.js' */
/** @typedef {Column | MergedColumn} Series */
/**
 * The rows that a table has now, and what answers for them: a segment's own structures while there
 * is one whole segment, and otherwise the layer that merges them. A View narrows the segments.
 */
export class Scope {
    /** @param {Store} store */
    constructor(store: Store);
    /** @type {import('./filter.js').Condition[]} */
    conditions: import("./filter.js").Condition[];
    store: Store;
    get isFreed(): boolean;
    use(): number;
    /** Throws once freed. */
    get sequence(): Sequence;
    get length(): number;
    get byteLength(): number;
    /** @returns {AnySegment[]} */
    segments(): AnySegment[];
    /**
     * Those whose columns hold anything now.
     * @returns {Iterable<AnySegment>}
     */
    heldSegments(): Iterable<AnySegment>;
    /**
     * @param {string} columnName
     * @returns {Series}
     */
    series(columnName: string): Series;
    /**
     * @param {string} columnName
     * @param {string} measureName
     */
    sums(columnName: string, measureName: string): ColumnSums | MergedSums;
    /**
     * @param {string} columnName
     * @param {string} idName
     */
    uniques(columnName: string, idName: string): ColumnUniques | MergedUniques;
    /**
     * What has been derived so far for a pair of columns, to measure or to free.
     * @param {typeof ColumnSums | typeof ColumnUniques} Pairing
     * @param {string} columnName
     * @param {string} otherName
     */
    derivedFor(Pairing: typeof ColumnSums | typeof ColumnUniques, columnName: string, otherName: string): {
        size: () => number;
        free: () => void;
    };
    save(): Uint8Array<ArrayBuffer>;
    /** @param {string} name */
    saveColumn(name: string): Uint8Array<ArrayBuffer>;
    /**
     * Lends one segment of all the rows, just as `from` would build it.
     * @template T
     * @param {string[]} names The columns that it needs.
     * @param {(whole: Whole) => T} use
     */
    withWhole<T>(names: string[], use: (whole: Whole) => T): T;
    /**
     * @template T
     * @param {string[]} names
     * @param {(whole: Whole) => T} use
     */
    withRewritten<T>(names: string[], use: (whole: Whole) => T): T;
    optimize(): void;
    free(): void;
    #private;
}
export type Series = Column | MergedColumn;
import type { Store } from './store.js';
import { Sequence } from '../segments/sequence.js';
import type { AnySegment } from '../segments/sequence.js';
import { ColumnSums } from '../columns/column-sums.js';
import { MergedSums } from '../segments/merged-sums.js';
import { ColumnUniques } from '../columns/column-uniques.js';
import { MergedUniques } from '../segments/merged-uniques.js';
import type { Whole } from './store.js';
import type { Column } from '../columns/column.js';
import { MergedColumn } from '../segments/merged-column.js';
