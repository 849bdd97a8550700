/** @import { Origin } from './columns/origin.js' */
/** @import { Bytes, Change, DistinctEntry, Edge, Entry, Explanation, IndexOptions, Layout, Named, Preparable, Stored, SumOf, Threshold, Value } from './types.js' */
/**
 * A column, indexed once, that says exactly what is frequent or rare in any range of its rows.
 *
 * Rows are counted from 0, and a range includes its start but not its end. In a list of entries, the
 * highest count comes first, and ties go to the lower value.
 * @template [T=Value]
 */
export class FrequencyIndex<T = Value> extends Resource {
    /**
     * Indexes a column of one kind of value, plus nulls. The index keeps no reference to it.
     * @template T
     * @param {Iterable<T>} values An array, a typed array, another iterable or an Arrow vector.
     * @param {IndexOptions} [options]
     * @returns {FrequencyIndex<Stored<T>>}
     */
    static from<T_1>(values: Iterable<T_1>, options?: IndexOptions): FrequencyIndex<Stored<T_1>>;
    /**
     * Opens what `serialize()` wrote. The bytes are copied.
     * @template [T=Value]
     * @param {ArrayBufferLike | ArrayBufferView} bytes
     * @returns {FrequencyIndex<T>}
     */
    static load<T_1 = Value>(bytes: ArrayBufferLike | ArrayBufferView): FrequencyIndex<T_1>;
    /**
     * @private
     * @param {Origin} origin
     */
    private constructor();
    /**
     * The number of rows.
     * @returns {number}
     */
    get length(): number;
    /** The number of different values, null included. */
    get cardinality(): number;
    /** The column's zero-order entropy, in bits per row. */
    get entropy(): number;
    get layout(): Layout;
    /** The threshold that a bounded index was built for, if it was built for one. */
    get tau(): number | undefined;
    /**
     * The bytes that it takes in memory. That is also its size when saved, unless it belongs to a view
     * or to a table that has had rows added or dropped.
     * @returns {number}
     */
    get byteLength(): number;
    /**
     * The values that are at least as frequent in a range as the threshold asks.
     * @param {number} start
     * @param {number} end
     * @param {Threshold} threshold
     * @returns {Entry<T>[]}
     */
    majorities(start: number, end: number, threshold: Threshold): Entry<T>[];
    /**
     * One value that occurs in a range but does not reach the threshold, or undefined if there is none.
     * @param {number} start
     * @param {number} end
     * @param {Threshold} threshold
     * @returns {Entry<T> | undefined}
     */
    minority(start: number, end: number, threshold: Threshold): Entry<T> | undefined;
    /**
     * The most frequent value of a range. If several are equally frequent, it is the lowest of them.
     * @param {number} start
     * @param {number} end
     * @returns {Entry<T> | undefined}
     */
    mode(start: number, end: number): Entry<T> | undefined;
    /**
     * The `k` most frequent values, or all that occur if they are fewer.
     * @param {number} start
     * @param {number} end
     * @param {number} k May be 0 or `Infinity`.
     * @returns {Entry<T>[]}
     */
    topK(start: number, end: number, k: number): Entry<T>[];
    /**
     * How often a value occurs in a range. It is 0 for anything that the column lacks.
     * @param {number} start
     * @param {number} end
     * @param {Named<T>} value
     * @returns {number}
     */
    count(start: number, end: number, value: Named<T>): number;
    /**
     * The values that occur in a range, in value order. With `limit`, it returns only that many, of its
     * own choosing, and takes time in proportion to the limit.
     * @param {number} start
     * @param {number} end
     * @param {{ limit?: number }} [options]
     * @returns {DistinctEntry<T>[]}
     */
    distinct(start: number, end: number, options?: {
        limit?: number;
    }): DistinctEntry<T>[];
    /**
     * How many different values occur.
     * @param {number} start
     * @param {number} end
     * @returns {number}
     */
    countDistinct(start: number, end: number): number;
    /**
     * The lowest value that has a share `p` of the rows at or under it, leaving out null and NaN.
     * It never interpolates. A list of shares gives a list of values.
     * @template {number | readonly number[] | Float64Array} P
     * @param {number} start
     * @param {number} end
     * @param {P} p From 0, the least value, to 1, the greatest.
     * @returns {P extends number ? NonNullable<T> | undefined : (NonNullable<T> | undefined)[]}
     */
    quantile<P extends number | readonly number[] | Float64Array>(start: number, end: number, p: P): P extends number ? NonNullable<T> | undefined : (NonNullable<T> | undefined)[];
    /**
     * How many rows have a value in each `[edges[i], edges[i + 1])`.
     * @param {number} start
     * @param {number} end
     * @param {ArrayLike<Edge<T>>} edges Values that do not fall, or ±Infinity.
     * @returns {number[]}
     */
    histogram(start: number, end: number, edges: ArrayLike<Edge<T>>): number[];
    /**
     * The exact total of a column of numbers or bigints, rounded once. Null and NaN add nothing.
     * @param {number} start
     * @param {number} end
     * @returns {SumOf<T>}
     */
    sum(start: number, end: number): SumOf<T>;
    /**
     * The `k` values that changed most from one range to another, with the greatest change first.
     * @param {readonly [start: number, end: number]} before
     * @param {readonly [start: number, end: number]} after
     * @param {number} k May be 0 or `Infinity`.
     * @param {{ by?: 'count' | 'share' }} [options] `'share'` suits ranges of unequal length.
     * @returns {Change<T>[]}
     */
    changes(before: readonly [start: number, end: number], after: readonly [start: number, end: number], k: number, options?: {
        by?: "count" | "share";
    }): Change<T>[];
    /**
     * Builds a structure that keeps a query quick on many different values, and returns its size in
     * bytes. The one for `'quantile'` serves `histogram` too.
     * @param {Preparable} query
     * @returns {number}
     */
    prepare(query: Preparable): number;
    /**
     * The value in a row.
     * @param {number} row
     * @returns {T}
     */
    at(row: number): T;
    /**
     * How often a value occurs before a row.
     * @param {Named<T>} value
     * @param {number} row From 0 to `length`.
     */
    rank(value: Named<T>, row: number): number;
    /**
     * The row of a value's occurrence number `k`, from 0.
     * @param {Named<T>} value
     * @param {number} k
     * @returns {number | undefined}
     */
    select(value: Named<T>, k: number): number | undefined;
    /**
     * How `majorities` answers: its method, and the values of the range that it checks.
     * @param {number} start
     * @param {number} end
     * @param {Threshold} threshold
     * @returns {Explanation<T>}
     */
    explain(start: number, end: number, threshold: Threshold): Explanation<T>;
    /**
     * The bytes of each part, which add up to `byteLength`. The part `dictionary` holds the values.
     * @returns {{ dictionary: number, [part: string]: number }}
     */
    sizes(): {
        dictionary: number;
        [part: string]: number;
    };
    /**
     * The index as bytes, which are the same for the same column and options.
     * @returns {Bytes}
     */
    serialize(): Bytes;
    #private;
}
import type { Value } from './types.js';
import { Resource } from './base/resource.js';
import type { Layout } from './types.js';
import type { Threshold } from './types.js';
import type { Entry } from './types.js';
import type { Named } from './types.js';
import type { DistinctEntry } from './types.js';
import type { Edge } from './types.js';
import type { SumOf } from './types.js';
import type { Change } from './types.js';
import type { Preparable } from './types.js';
import type { Explanation } from './types.js';
import type { Bytes } from './types.js';
import type { IndexOptions } from './types.js';
import type { Stored } from './types.js';
