/** @import { Column, Rows } from '../columns/column.js' */
/** @import { Indexed } from '../measures/ranking.js' */
/** @import { Name } from '../segments/segment.js' */
/** @import { Part } from '../segments/sequence.js' */
/** @import { DistinctEntry, Value } from '../types.js' */
/** @import { Planner, Subject } from './planner.js' */
/** A column of a view, or across segments. It answers as a Column does, through the planner. */
export class MergedColumn {
    /**
     * @param {Planner} planner
     * @param {Name} name
     */
    constructor(planner: Planner, name: Name);
    /** @type {Column['summary']} */
    summary: Column["summary"];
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
    /** @type {Column['unsummable']} */
    get unsummable(): Column["unsummable"];
    at(row: number): Value;
    select(value: unknown, k: number): number | undefined;
    topK(start: number, end: number, k: number): import("../types.js").Entry<Value>[];
    majorities(start: number, end: number, least: number): import("../types.js").Entry<Value>[];
    explain(start: number, end: number, least: number): import("../types.js").Explanation<Value>;
    distinct(start: number, end: number, limit: number): DistinctEntry<Value>[];
    minority(start: number, end: number, least: number): import("../types.js").Entry<Value> | undefined;
    countDistinct(start: number, end: number, isPrepared?: boolean): number;
    quantiles(start: number, end: number, shares: readonly number[], isPrepared?: boolean): (Value | undefined)[];
    changes(before: Rows, after: Rows, k: number, byShare: boolean): Counts[];
    prepare(query: import("../types.js").Preparable): number;
    #private;
}
import type { Column } from '../columns/column.js';
import type { Value } from '../types.js';
import type { DistinctEntry } from '../types.js';
import type { Rows } from '../columns/column.js';
import type { Planner } from './planner.js';
import type { Name } from '../segments/segment.js';
