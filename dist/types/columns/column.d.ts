/**
 * One index in WebAssembly with the dictionary of its ids: a FrequencyIndex without its checks, or
 * a segment's share of one. Arguments are trusted.
 */
export class Column {
    /**
     * @param {Placed} ids Taken over.
     * @param {Dictionary} dictionary
     * @param {Workshop} workshop
     * @param {Form & Site & { onProgress?: (fraction: number) => void }} options
     */
    static build({ address, length }: Placed, dictionary: Dictionary, workshop: Workshop, options: Form & Site & {
        onProgress?: (fraction: number) => void;
    }): Column;
    /**
     * A stand-in that answers from the counts of one or two ranges, and so has nothing to prepare.
     * @param {Core} core
     * @param {Dictionary} dictionary
     */
    static ofCounts(core: Core, dictionary: Dictionary): Column;
    /** @param {Form} form */
    static empty(form: Form): Column;
    /**
     * @param {Core} core
     * @param {Dictionary} dictionary
     */
    constructor(core: Core, dictionary: Dictionary);
    /** For an excerpt of a view, how many of the view's rows come before its own. */
    offset: number;
    core: Core;
    dictionary: Dictionary;
    size: number;
    /** In memory and saved, without what is derived. */
    byteLength: number;
    /** @type {Form} */
    form: Form;
    length: number;
    idCount: number;
    /**
     * Known where the column was built, so that every id occurs.
     * @type {{ cardinality: number, entropy: number } | undefined}
     */
    summary: {
        cardinality: number;
        entropy: number;
    } | undefined;
    /**
     * @param {number} start
     * @param {number} end
     */
    summarize(start?: number, end?: number): {
        cardinality: number;
        entropy: number;
    };
    /**
     * @param {number} start
     * @param {number} end
     * @param {number} least
     */
    majorities(start: number, end: number, least: number): Entry<Value>[];
    /**
     * @param {number} start
     * @param {number} end
     * @param {number} least
     * @returns {Explanation<Value>}
     */
    explain(start: number, end: number, least: number): Explanation<Value>;
    /**
     * @param {number} start
     * @param {number} end
     * @param {number} least
     * @returns {Entry<Value> | undefined}
     */
    minority(start: number, end: number, least: number): Entry<Value> | undefined;
    /**
     * @param {number} start
     * @param {number} end
     * @param {number} k
     */
    topK(start: number, end: number, k: number): Entry<Value>[];
    /**
     * @param {number} start
     * @param {number} end
     * @param {unknown} value
     */
    count(start: number, end: number, value: unknown): number;
    countId(start: number, end: number, id: number): number;
    topIds(start: number, end: number, k: number): Uint32Array;
    majorityIds(start: number, end: number, least: number): Uint32Array;
    /**
     * @param {number} start
     * @param {number} end
     * @param {number} limit
     * @returns {DistinctEntry<Value>[]}
     */
    distinct(start: number, end: number, limit: number): DistinctEntry<Value>[];
    /**
     * @param {number} start
     * @param {number} end
     * @param {boolean} [isPrepared]
     */
    countDistinct(start: number, end: number, isPrepared?: boolean): number;
    /** @param {number} row */
    at(row: number): Value;
    /**
     * @param {unknown} value
     * @param {number} k Under the length.
     */
    select(value: unknown, k: number): number | undefined;
    /**
     * @param {number} start
     * @param {number} end
     * @param {readonly number[]} shares
     * @param {boolean} [isPrepared]
     */
    quantiles(start: number, end: number, shares: readonly number[], isPrepared?: boolean): (Value | undefined)[];
    /**
     * The same as ids, with -1 where there are no rows.
     * @param {number} start
     * @param {number} end
     * @param {readonly number[]} shares
     * @param {boolean} [isPrepared]
     */
    quantileIds(start: number, end: number, shares: readonly number[], isPrepared?: boolean): number[];
    /**
     * For each key, the rows whose values lie under it.
     * @param {number} start
     * @param {number} end
     * @param {readonly import('../values/dictionary.js').Key[]} keys
     * @param {boolean} [isPrepared]
     */
    countsUnder(start: number, end: number, keys: readonly import("../values/dictionary.js").Key[], isPrepared?: boolean): number[];
    /**
     * @param {Rows} before
     * @param {Rows} after
     * @param {number} k
     * @param {boolean} byShare
     * @returns {Counts[]} With `change` left for the caller.
     */
    changes(before: Rows, after: Rows, k: number, byShare: boolean): Counts[];
    /**
     * @param {number} start
     * @param {number} end
     * @param {boolean} [isMagnitude] Whether to add absolute values, as a column's sums ask.
     */
    sum(start: number, end: number, isMagnitude?: boolean): import("./unit.js").Sum;
    /** The values that no sum may take in. */
    get unsummable(): (number | bigint)[];
    /** @param {boolean} [isForSums] Whether they may go once no sums by value need them. */
    amounts(isForSums?: boolean): Amounts;
    /** @param {Preparable} query */
    prepare(query: Preparable): number;
    /** @param {Preparable} query */
    isPrepared(query: Preparable): boolean;
    /**
     * The ids that occur in a range, rising, and their counts. These are views that are good until
     * the next call into the heap.
     * @param {number} start
     * @param {number} end
     */
    tally(start: number, end: number): Uint32Array<ArrayBuffer>[];
    /**
     * Copies out the ids from a row on, as many as `ids` holds.
     * @param {number} start
     * @param {Uint32Array} ids Not a view of this heap.
     * @param {Mask} [mask] Only the rows that it keeps count.
     */
    read(start: number, ids: Uint32Array, mask?: Mask): void;
    /**
     * Builds a structure from this column's ids, and opens it beside the column.
     * @param {number} purpose
     * @param {Column} [other] A second column, if the purpose takes one.
     */
    buildPrepared(purpose: number, other?: Column): Core;
    free(): void;
    #private;
}
export type Rows = [start: number, end: number];
export type Counts = {
    value: Value;
    before: number;
    after: number;
    change: number;
};
/**
 * How to build a column. The light layout is for a table's own use.
 */
export type Form = {
    layout: Layout | "light";
    tau?: number;
};
import type { Core } from '../wasm/core.js';
import { Dictionary } from '../values/dictionary.js';
import type { Value } from '../types.js';
import type { Entry } from '../types.js';
import type { Explanation } from '../types.js';
import type { DistinctEntry } from '../types.js';
import { Amounts } from './amounts.js';
import type { Preparable } from '../types.js';
import type { Mask } from './mask.js';
import type { Placed } from '../wasm/workshop.js';
import { Workshop } from '../wasm/workshop.js';
import type { Site } from '../wasm/core.js';
import type { Layout } from '../types.js';
