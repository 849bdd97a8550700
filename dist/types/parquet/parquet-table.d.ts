/** @import { AnswerRow, CheckedRequest, Description, Measures, SelectedColumns, SelectedRow, SelectRequest, TimeIn } from '../query-types.js' */
/** @import { Value } from '../types.js' */
/** @import { CallOptions } from './types.js' */
/** @import { Opened } from './open.js' */
/**
 * Parquet files as one table. It answers as a FrequencyTable of all their rows would, but fetches
 * only what each request needs.
 * @template [Row=Record<string, Value>]
 * @template [Time=any] The name in `orderBy`, which gives times their type.
 */
export class ParquetTable<Row = Record<string, Value>, Time = any> extends Resource {
    /**
     * @private
     * @param {Opened} opened
     */
    private constructor();
    /**
     * The name of the column of times, unless rows stay in the files' order.
     * @returns {string | undefined}
     */
    get orderBy(): string | undefined;
    /**
     * The names of the other columns that a request may use.
     * @returns {string[]}
     */
    get columns(): string[];
    /**
     * The bytes that it holds now, which `maxBytes` limits.
     * @returns {number}
     */
    get byteLength(): number;
    /**
     * The bytes that it has read so far, with those of the footers and the summary.
     * @returns {number}
     */
    get fetchedBytes(): number;
    /**
     * Groups the rows of a time range that pass a filter, and measures each group exactly.
     * @example
     * await logs.query({ range: ['2024-01-01', '2025-01-01'], by: 'url', limit: 10 }, { signal });
     * @template [const By=[]]
     * @template {Partial<Measures<Row>>} [const Measured={ count: 'count' }]
     * @template {string} [Name='count']
     * @template [Whole=unknown]
     * @param {CheckedRequest<Row, Time, By, Measured, Name, Whole>} [request]
     * @param {CallOptions} [options]
     * @returns {Promise<AnswerRow<Row, Time, TimeIn<Row, Time>, By, Measured, Whole>[]>}
     */
    query<const By = [], const Measured extends Partial<Measures<Row>> = {
        count: "count";
    }, Name extends string = "count", Whole = unknown>(request?: CheckedRequest<Row, Time, By, Measured, Name, Whole>, options?: CallOptions): Promise<AnswerRow<Row, Time, TimeIn<Row, Time>, By, Measured, Whole>[]>;
    /**
     * The matching rows as objects, in order of time unless they are sorted.
     * @template {keyof Row & string} [Name=keyof Row & string]
     * @param {SelectRequest<Row, Name>} [request]
     * @param {CallOptions} [options]
     * @returns {Promise<SelectedRow<Row, Name>[]>}
     */
    select<Name extends keyof Row & string = keyof Row & string>(request?: SelectRequest<Row, Name>, options?: CallOptions): Promise<SelectedRow<Row, Name>[]>;
    /**
     * The rows that `select` would give, as an object of arrays. `FrequencyTable.from` takes it.
     * @template {keyof Row & string} [Name=keyof Row & string]
     * @param {SelectRequest<Row, Name>} [request]
     * @param {CallOptions} [options]
     * @returns {Promise<SelectedColumns<Row, Name>>}
     */
    toColumns<Name extends keyof Row & string = keyof Row & string>(request?: SelectRequest<Row, Name>, options?: CallOptions): Promise<SelectedColumns<Row, Name>>;
    /**
     * The number of rows, the first and last times, and the name and kind of each column. It fetches
     * nothing, unless some row groups have no statistics of their times.
     * @param {CallOptions} [options]
     * @returns {Promise<Description<TimeIn<Row, Time>>>}
     */
    describe(options?: CallOptions): Promise<Description<TimeIn<Row, Time>>>;
    #private;
}
import type { Value } from '../types.js';
import { Resource } from '../base/resource.js';
import type { Measures } from '../query-types.js';
import type { CheckedRequest } from '../query-types.js';
import type { CallOptions } from './types.js';
import type { TimeIn } from '../query-types.js';
import type { AnswerRow } from '../query-types.js';
import type { SelectRequest } from '../query-types.js';
import type { SelectedRow } from '../query-types.js';
import type { SelectedColumns } from '../query-types.js';
import type { Description } from '../query-types.js';
