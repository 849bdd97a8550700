/** @import { AnswerRow, CheckedRequest, Description, Measures, Queried, SelectedColumns, SelectedRow, SelectRequest, TimeIn } from './query-types.js' */
/** @import { Bound, Bytes, Dated, Filter, Having, Indexed, Kept, Key, Known, MeasureName, NewRow, OptionsFor, RowOf, Stored, StoredRow, SumOf, TableData, TableOptions, TimeNameFor, TimeUnit, Value } from './types.js' */
/**
 * A table of events, sorted by time, with an index for each column. Build one with `from`, and ask it
 * questions with `query`. The views that `where` returns are FrequencyTables too.
 * @template [Row=Record<string, Value>]
 * @template {string | undefined} [OrderBy=any] The type of `orderBy`, where `from` can tell.
 * @template [in out Time=any] The name in `orderBy`, where `from` can tell.
 * @template [in out Names=any] The names in `columns`, where `from` can tell.
 */
export class FrequencyTable<Row = Record<string, Value>, OrderBy extends string | undefined = any, in out Time = any, in out Names = any> extends Resource {
    /**
     * Builds a table. It sorts the rows by the column that `orderBy` names, and indexes the others.
     * @template {object} Data
     * @template {string} [Time=string]
     * @template {string} [Names=string]
     * @template {TimeUnit | undefined} [Unit=undefined]
     * @overload
     * @param {Data} data An object of columns, an iterable of row objects, an Arrow table, or another
     *   table or view.
     * @param {OptionsFor<RowOf<Data>, Time, Names> & { orderBy: string } & ({ timeUnit: Unit } | {})} options
     * @returns {FrequencyTable<Dated<RowOf<Data>, Time, Unit>, string, Known<Time>, Known<Names>>}
     */
    static from<Data extends object, Time_1 extends string = string, Names_1 extends string = string, Unit extends TimeUnit | undefined = undefined>(data: Data, options: OptionsFor<RowOf<Data>, Time_1, Names_1> & {
        orderBy: string;
    } & ({
        timeUnit: Unit;
    } | {})): FrequencyTable<Dated<RowOf<Data>, Time_1, Unit>, string, Known<Time_1>, Known<Names_1>>;
    /**
     * Builds a table. Without `orderBy`, its rows stay in the order in which they came.
     * @template {object} Data
     * @template {string} [OptionalTime=never]
     * @template {string} [Names=string]
     * @overload
     * @param {Data} data An object of columns, an iterable of row objects, an Arrow table, or another
     *   table or view.
     * @param {OptionsFor<RowOf<Data>, OptionalTime, Names>} [options]
     * @returns {FrequencyTable<RowOf<Data>, string | undefined, TimeNameFor<Data, OptionalTime>, Known<Names>>}
     */
    static from<Data extends object, OptionalTime extends string = never, Names_1 extends string = string>(data: Data, options?: OptionsFor<RowOf<Data>, OptionalTime, Names_1> | undefined): FrequencyTable<RowOf<Data>, string | undefined, TimeNameFor<Data, OptionalTime>, Known<Names_1>>;
    /**
     * Builds a table from data whose type is a type parameter.
     * @template {object} Data
     * @template {string} Name
     * @overload
     * @param {Data & Having<Name>} data
     * @param {Partial<TableOptions> & { orderBy?: Name, columns?: readonly Name[] }} options
     * @returns {FrequencyTable<RowOf<Data>>}
     */
    static from<Data extends object, Name extends string>(data: Data & Having<Name>, options: Partial<TableOptions> & {
        orderBy?: Name;
        columns?: readonly Name[];
    }): FrequencyTable<RowOf<Data>>;
    /**
     * Opens what `serialize()` wrote. The bytes are copied.
     * @template [Row=Record<string, Value>]
     * @param {ArrayBufferLike | ArrayBufferView} bytes
     * @returns {FrequencyTable<Row>}
     */
    static load<Row_1 = Record<string, Value>>(bytes: ArrayBufferLike | ArrayBufferView): FrequencyTable<Row_1>;
    /** @param {unknown} data */
    static "__#private@#sourceOf"(data: unknown): unknown;
    /**
     * @private
     * @param {Scope} scope
     */
    private constructor();
    /** The number of rows. */
    get length(): number;
    /** The name of the column of times, or undefined if the table has none. */
    get orderBy(): OrderBy;
    /** The names of the indexed columns. */
    get columns(): string[];
    /**
     * The bytes that the table's times and columns take, without what has been prepared. It is also the
     * size when saved, unless rows have been added or dropped since `optimize()`. For a view, it is all
     * that the view holds now.
     */
    get byteLength(): number;
    /**
     * Groups the rows of a time range that pass a filter, and measures each group exactly. The answer
     * has a plain object for each group, with its groupings and then its measures.
     * @example
     * table.query({ by: 'url', measures: { hits: 'count', users: { uniques: 'user' } }, limit: 10 });
     * @template [const By=[]]
     * @template {Partial<Measures<Queried<Row, Time, Names>>>} [const Measured={ count: 'count' }]
     * @template {string} [Name='count']
     * @template [Whole=unknown]
     * @param {CheckedRequest<Queried<Row, Time, Names>, Time, By, Measured, Name, Whole>} [request]
     * @returns {AnswerRow<Queried<Row, Time, Names>, Time, TimeIn<Row, Time>, By, Measured, Whole>[]}
     */
    query<const By = [], const Measured extends Partial<Measures<Queried<Row, Time, Names>>> = {
        count: "count";
    }, Name extends string = "count", Whole = unknown>(request?: CheckedRequest<Queried<Row, Time, Names>, Time, By, Measured, Name, Whole>): AnswerRow<Queried<Row, Time, Names>, Time, TimeIn<Row, Time>, By, Measured, Whole>[];
    /**
     * Builds the indexes that make requests of this shape quick over any range, as a dragged brush needs.
     * The shape is all but the ranges, `limit` and `offset`. A table that has grown is optimized first.
     * Rows that are appended later are scanned until it is called again.
     * @template [const By=[]]
     * @template {Partial<Measures<Queried<Row, Time, Names>>>} [const Measured={ count: 'count' }]
     * @template {string} [Name='count']
     * @template [Whole=unknown]
     * @param {CheckedRequest<Queried<Row, Time, Names>, Time, By, Measured, Name, Whole>} [request]
     * @returns {number} The bytes that it added.
     */
    prepare<const By = [], const Measured extends Partial<Measures<Queried<Row, Time, Names>>> = {
        count: "count";
    }, Name extends string = "count", Whole = unknown>(request?: CheckedRequest<Queried<Row, Time, Names>, Time, By, Measured, Name, Whole>): number;
    /**
     * Frees all that has been prepared or otherwise derived. No answer changes.
     * @returns {void}
     */
    release(): void;
    /**
     * The matching rows as objects, in order of time unless they are sorted.
     * @template {keyof Kept<Row, Time, Names> & string} [Name=keyof Kept<Row, Time, Names> & string]
     * @param {SelectRequest<Kept<Row, Time, Names>, Name, Queried<Row, Time, Names>>} [request]
     * @returns {SelectedRow<Kept<Row, Time, Names>, Name>[]}
     */
    select<Name extends keyof Kept<Row, Time, Names> & string = keyof Kept<Row, Time, Names> & string>(request?: SelectRequest<Kept<Row, Time, Names>, Name, Queried<Row, Time, Names>>): SelectedRow<Kept<Row, Time, Names>, Name>[];
    /**
     * The rows that `select` would give, as an object of arrays. `from` and `append` take it.
     * @template {keyof Kept<Row, Time, Names> & string} [Name=keyof Kept<Row, Time, Names> & string]
     * @param {SelectRequest<Kept<Row, Time, Names>, Name, Queried<Row, Time, Names>>} [request]
     * @returns {SelectedColumns<Kept<Row, Time, Names>, Name>}
     */
    toColumns<Name extends keyof Kept<Row, Time, Names> & string = keyof Kept<Row, Time, Names> & string>(request?: SelectRequest<Kept<Row, Time, Names>, Name, Queried<Row, Time, Names>>): SelectedColumns<Kept<Row, Time, Names>, Name>;
    /**
     * The number of rows, the first and last times, and the name and kind of each indexed column.
     * @returns {Description<TimeIn<Row, Time>>}
     */
    describe(): Description<TimeIn<Row, Time>>;
    /**
     * Turns a range of times into the range of row numbers that `column`, `sums` and `uniques` take. It
     * includes `low` and excludes `high`. Each view numbers its own rows, so do not pass the result to
     * another view or to its table.
     * @param {Bound} low A time of the same kind as the table's, or ±Infinity. If the times are
     *   Dates, a number is read as milliseconds.
     * @param {Bound} high
     * @returns {[start: number, end: number]}
     */
    rows(low: Bound, high: Bound): [start: number, end: number];
    /**
     * The time of a row.
     * @param {number} row
     * @returns {Key}
     */
    timeAt(row: number): Key;
    /**
     * A row as an object: its time, and each indexed column.
     * @param {number} row
     * @returns {StoredRow<Kept<Row, Time, Names>>}
     */
    at(row: number): StoredRow<Kept<Row, Time, Names>>;
    /**
     * Returns a view, which is a table of just the rows that pass a filter. It numbers its own rows from
     * 0, and follows this table as rows are added and dropped.
     * @param {Filter<Indexed<Row, Time, Names>>} filter A condition for each of some columns.
     * @returns {FrequencyTable<Row, OrderBy, Time, Names>}
     */
    where(filter: Filter<Indexed<Row, Time, Names>>): FrequencyTable<Row, OrderBy, Time, Names>;
    /**
     * The index of one column, for queries by row number. It is freed with the table.
     * @template {keyof Indexed<Row, Time, Names> & string} Name
     * @param {Name} name
     * @returns {FrequencyIndex<Stored<Indexed<Row, Time, Names>[Name]>>}
     */
    column<Name extends keyof Indexed<Row, Time, Names> & string>(name: Name): FrequencyIndex<Stored<Indexed<Row, Time, Names>[Name]>>;
    /**
     * Returns an object that ranks a column's values by the sum of another column, over ranges of rows.
     * It is freed with the table.
     * @template {keyof Indexed<Row, Time, Names> & string} Name
     * @template {MeasureName<Indexed<Row, Time, Names>>} Measure
     * @param {Name} column
     * @param {Measure} measure A column of numbers or bigints.
     * @returns {Sums<Stored<Indexed<Row, Time, Names>[Name]>, SumOf<Indexed<Row, Time, Names>[Measure]>>}
     */
    sums<Name extends keyof Indexed<Row, Time, Names> & string, Measure extends MeasureName<Indexed<Row, Time, Names>>>(column: Name, measure: Measure): Sums<Stored<Indexed<Row, Time, Names>[Name]>, SumOf<Indexed<Row, Time, Names>[Measure]>>;
    /**
     * Returns an object that ranks a column's values by how many different ids occur with each, over
     * ranges of rows. It is freed with the table.
     * @template {keyof Indexed<Row, Time, Names> & string} Name
     * @param {Name} column
     * @param {keyof Indexed<Row, Time, Names> & string} id
     * @returns {Uniques<Stored<Indexed<Row, Time, Names>[Name]>>}
     */
    uniques<Name extends keyof Indexed<Row, Time, Names> & string>(column: Name, id: keyof Indexed<Row, Time, Names> & string): Uniques<Stored<Indexed<Row, Time, Names>[Name]>>;
    /**
     * Adds rows, which may come in any order. Each goes after any rows that already have its time. If
     * this throws, the table is left as it was.
     * @param {TableData<Row> | TableData<NewRow<Kept<Row, Time, Names>, Time>> | FrequencyTable<any>} data In any shape that `from` takes.
     * @param {Pick<TableOptions, 'skipUntimed' | 'timeUnit'>} [options] By default as the table was made. A
     *   `timeUnit` here applies to these rows alone.
     */
    append(data: TableData<Row> | TableData<NewRow<Kept<Row, Time, Names>, Time>> | FrequencyTable<any>, options?: Pick<TableOptions, "skipUntimed" | "timeUnit">): void;
    /**
     * Removes the rows that are earlier than a time. The others are then numbered from 0 again.
     * @param {Bound} time
     */
    dropBefore(time: Bound): void;
    /**
     * Spends time now to make queries as quick as on a fresh table. A table merges what has been
     * appended. A view builds the table's layout for the columns that it has been asked about.
     */
    optimize(): void;
    /**
     * Saves the rows as bytes, which `FrequencyTable.load` opens. A view is saved as an ordinary table.
     * @returns {Bytes}
     */
    serialize(): Bytes;
    #private;
}
import type { Value } from './types.js';
import { Resource } from './base/resource.js';
import type { Queried } from './query-types.js';
import type { Measures } from './query-types.js';
import type { CheckedRequest } from './query-types.js';
import type { TimeIn } from './query-types.js';
import type { AnswerRow } from './query-types.js';
import type { Kept } from './types.js';
import type { SelectRequest } from './query-types.js';
import type { SelectedRow } from './query-types.js';
import type { SelectedColumns } from './query-types.js';
import type { Description } from './query-types.js';
import type { Bound } from './types.js';
import type { Key } from './types.js';
import type { StoredRow } from './types.js';
import type { Indexed } from './types.js';
import type { Filter } from './types.js';
import { FrequencyIndex } from './frequency-index.js';
import type { Stored } from './types.js';
import type { MeasureName } from './types.js';
import { Sums } from './sums.js';
import type { SumOf } from './types.js';
import { Uniques } from './uniques.js';
import type { TableData } from './types.js';
import type { NewRow } from './types.js';
import type { TableOptions } from './types.js';
import type { Bytes } from './types.js';
import type { TimeUnit } from './types.js';
import type { RowOf } from './types.js';
import type { OptionsFor } from './types.js';
import type { Dated } from './types.js';
import type { Known } from './types.js';
import type { TimeNameFor } from './types.js';
import type { Having } from './types.js';
