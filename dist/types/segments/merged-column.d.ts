export class MergedColumn {
    /**
     * @param {Sequence} sequence
     * @param {Name} name
     * @param {Dictionary} sample Tells the kind of the values.
     * @param {JointNumbering} numbering
     */
    constructor(sequence: Sequence, name: Name, sample: Dictionary, numbering: JointNumbering);
    /** @type {{ cardinality: number, entropy: number } | undefined} */
    summary: {
        cardinality: number;
        entropy: number;
    } | undefined;
    sample: Dictionary;
    length: number;
    /** Those of every segment. */
    get columns(): Column[];
    /** Of a view's segments, only those that have been asked hold any of it. */
    get byteLength(): number;
    summarize(): {
        cardinality: number;
        entropy: number;
    };
    count(start: number, end: number, value: unknown): number;
    countsUnder(start: number, end: number, keys: readonly import("../values/dictionary.js").Key[], isPrepared?: boolean): number[];
    sum(start: number, end: number, isMagnitude?: boolean): import("../columns/unit.js").Sum;
    unsummableIn(start: number, end: number): number | bigint | undefined;
    at(row: number): Value;
    select(value: unknown, k: number): number | undefined;
    topK(start: number, end: number, k: number): Entry<Value>[];
    majorities(start: number, end: number, least: number): Entry<Value>[];
    explain(start: number, end: number, least: number): import("../types.js").Explanation<Value>;
    distinct(start: number, end: number, limit: number): import("../types.js").DistinctEntry<Value>[];
    minority(start: number, end: number, least: number): Entry<Value> | undefined;
    countDistinct(start: number, end: number, isPrepared?: boolean): number;
    quantiles(start: number, end: number, shares: readonly number[], isPrepared?: boolean): (Value | undefined)[];
    changes(before: Rows, after: Rows, k: number, byShare: boolean): Counts[];
    prepare(query: import("../types.js").Preparable): number;
    #private;
}
import type { Dictionary } from '../values/dictionary.js';
import type { Column } from '../columns/column.js';
import type { Value } from '../types.js';
import type { Entry } from '../types.js';
import type { Rows } from '../columns/column.js';
import type { Sequence } from './sequence.js';
import type { Name } from './segment.js';
import type { JointNumbering } from './joint-numbering.js';
