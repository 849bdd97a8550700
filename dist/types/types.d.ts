/**
 * What a column can hold. Each column holds one of these kinds, and may also have nulls.
 */
export type Value = number | bigint | string | boolean | Date | null;
/**
 * A time as a table gives it back, or a key of a PointIndex.
 */
export type Key = number | bigint | Date;
/**
 * A time that is not a Date: ISO 8601 text, or an object of Temporal, Day.js, Moment or Luxon.
 */
export type Instant = string | {
    epochMilliseconds: number;
} | {
    toDate(): Date;
} | {
    valueOf(): number;
};
/**
 * One end of a range of times. It may also be -Infinity or Infinity.
 */
export type Bound = Key | Instant;
/**
 * A Uint8Array. It is spelt in this way so that TypeScript before 5.7 can read it.
 */
export type Bytes = ReturnType<Uint8Array["slice"]>;
/**
 * A value and its exact count in a range.
 */
export type Entry<T> = {
    value: T;
    count: number;
};
/**
 * A value, with its count in a range and the first row of the range that holds it.
 */
export type DistinctEntry<T> = {
    value: T;
    count: number;
    first: number;
};
/**
 * A value, with the exact sum of another column over its rows, and the number of those rows.
 */
export type SumEntry<T, S = number> = {
    value: T;
    sum: S;
    count: number;
};
/**
 * A value, with the number of different ids in its rows, and the number of those rows.
 */
export type UniquesEntry<T> = {
    value: T;
    uniques: number;
    count: number;
};
/**
 * A value's counts in two ranges, and the change of its count or its share.
 */
export type Change<T> = {
    value: T;
    before: number;
    after: number;
    change: number;
};
/**
 * A share that must be reached, such as 0.05, or one that must be exceeded, such as `{ above: 0.5 }`.
 */
export type ShareThreshold = number | {
    above: number;
};
/**
 * How frequent a value must be. A number is the least share of the range's rows, over 0 and up to 1.
 * `{ above }` is a share that the value must exceed, and `{ minCount }` is the least number of rows.
 */
export type Threshold = ShareThreshold | {
    minCount: number;
};
/**
 * How columns are stored. `'fast'` is quickest, `'compact'` is smallest, and `'bounded'` keeps the
 * paper's worst-case time on any data. All three give the same answers.
 */
export type Layout = "fast" | "compact" | "bounded";
export type Preparable = "quantile" | "countDistinct";
/**
 * The way in which `majorities` finds its candidates, as `explain` reports it.
 */
export type Method = "scan" | "checkpoints" | "window" | "descent" | "flags" | "listing";
/**
 * How `majorities` answers: its method, and the values that it checks, with their counts.
 */
export type Explanation<T> = {
    method: Method;
    candidates: Entry<T>[];
};
export type IndexOptions = {
    /**
     * How the data is stored, which affects speed and size but no answer. By
     * default it is `'fast'`.
     */
    layout?: Layout | undefined;
    /**
     * Only for `'bounded'`: the lowest threshold that needs the worst-case bound.
     * Giving one makes the index smaller.
     */
    tau?: number | undefined;
    /**
     * Called during the build with fractions that rise
     * to 1. If it throws, the build is cancelled.
     */
    onProgress?: ((fraction: number) => void) | undefined;
};
/**
 * The unit of times that are plain numbers or bigints, counted from the start of 1970 in UTC.
 */
export type TimeUnit = "seconds" | "milliseconds" | "microseconds" | "nanoseconds";
export type EventOptions = {
    /**
     * The name of the column of times. Without it, rows stay in the order in
     * which they came.
     */
    orderBy: string;
    /**
     * The columns to index. By default, all but the times are.
     */
    columns?: readonly string[] | undefined;
    /**
     * Leaves out the rows without a time, which are otherwise an error.
     */
    skipUntimed?: boolean | undefined;
    /**
     * Reads numbers and bigints in the column of times as instants in this
     * unit. The table then gives its times back as Dates.
     */
    timeUnit?: TimeUnit | undefined;
};
/**
 * The options of `FrequencyTable.from`. Those without `orderBy` are a `Partial<TableOptions>`.
 */
export type TableOptions = IndexOptions & EventOptions;
/**
 * What an index gives back for values of type `T`: `undefined` turns into `null`.
 */
export type Stored<T> = T extends undefined ? null : T;
/**
 * What can name a value of type `T`. Numbers and bigints stand for each other, and Dates
 * for the numbers that Arrow gives for times.
 */
export type Named<T> = (T extends number | bigint ? number | bigint | Date : T extends Date ? Date | Instant : T) | null | undefined;
/**
 * The type of one row of a table's data: another table, an Arrow table, row objects, or an object
 * of columns.
 */
export type RowOf<Data> = unknown extends Data ? Record<string, any> : Data extends {
    timeAt: Function;
    at(row: number): infer Row;
} ? Row : Data extends {
    getChild: Function;
} ? Record<string, any> : Data extends Iterable<infer Row> ? ([Row] extends [never] ? Record<string, any> : Row) : { [Name in keyof Data]: Data[Name] extends Iterable<infer T> ? T : never; };
/**
 * The names of a row's fields, or any name if its type lists none.
 */
export type FieldOf<Row> = Row extends unknown ? ([keyof Row] extends [never] ? string : FieldName<keyof Row>) : never;
export type FieldName<Key> = Key extends string ? Key : Key extends number ? `${Key}` : never;
/**
 * `Name` if rows have that field, or if it is only known to be a string. Otherwise the fields that
 * they do have, for the compiler to suggest.
 */
export type Checked<Name, Row> = string extends Name ? Name : Name extends FieldOf<Row> ? Name : FieldOf<Row>;
/**
 * Options whose names are checked against the rows.
 */
export type OptionsFor<Row, Time, Names> = Omit<TableOptions, "orderBy" | "columns"> & {
    orderBy?: [Time] extends [never] ? string : Checked<Time, Row>;
    columns?: readonly Checked<Names, Row>[];
};
/**
 * Rows or columns that have these names.
 */
export type Having<Name extends string> = Iterable<Record<Name, unknown>> | Record<Name, Iterable<unknown>>;
/**
 * Names that the compiler knows, or else `any`.
 */
export type Known<Names> = string extends Names ? any : Names;
/**
 * Rows with the time as a table gives it back: any spelling of one is a Date.
 */
export type Timed<Row, Time> = unknown extends Time ? Row : { [Name in keyof Row]: Name extends Time ? TimeOf<Row[Name]> : Row[Name]; };
export type TimeOf<T> = 0 extends 1 & T ? any : T extends number | bigint | null | undefined ? T : Date;
/**
 * Rows whose time is a Date if there is a `timeUnit`.
 */
export type Dated<Row, Time, Unit> = undefined extends Unit ? Row : string extends Time ? Row : { [Name in keyof Row]: Name extends Time ? Date : Row[Name]; };
/**
 * The name in `orderBy`. Without one, a table that is made from another takes that one's.
 */
export type TimeNameFor<Data, Time> = [Time] extends [never] ? (unknown extends Data ? never : Data extends FrequencyTable<any, any, infer Held, any> ? Held : never) : Known<Time>;
/**
 * The fields that a table has indexed.
 */
export type Indexed<Row, Time, Names> = unknown extends Names ? Row : Pick<Timed<Row, Time>, Names & keyof Timed<Row, Time>>;
/**
 * The fields that a table keeps: its time, and those that it has indexed.
 */
export type Kept<Row, Time, Names> = unknown extends Time | Names ? Timed<Row, Time> : Indexed<Row, Time, Time | Names>;
/**
 * A row as a table gives it back.
 */
export type StoredRow<Row> = { [Name in keyof Row]-?: Stored<Row[Name]>; };
/**
 * A new row, whose values a table converts to those of `Row`. With a `timeUnit`, its time may be a
 * number or a bigint.
 */
export type NewRow<Row, Time = never> = { [Name in keyof Row]: Row[Name] | Comparable<Row[Name]> | (Name extends Time ? (Date extends Row[Name] ? number | bigint : never) : never); };
/**
 * New rows for a table: row objects, an object of columns or an Arrow table.
 */
export type TableData<Row> = Iterable<Row> | { [Name in keyof Row]: Iterable<Row[Name]>; } | {
    getChild: Function;
};
/**
 * What can stand for a value of type `T` in a filter.
 */
export type Comparable<T> = T extends number | bigint ? number | bigint : T extends Date ? Date | string | {
    toMillis(): number;
} | {
    toDate(): Date;
} | {
    epochMilliseconds: number;
} : T extends null | undefined ? never : T;
/**
 * An edge of a histogram: a value, or ±Infinity.
 */
export type Edge<T> = Comparable<T> | number;
/**
 * Bounds on a value, which must meet all that are given. Null and NaN never pass a bound.
 */
export type Bounds<T> = {
    /**
     * The value is at least this.
     */
    from?: Comparable<T> | undefined;
    /**
     * The value is under this.
     */
    to?: Comparable<T> | undefined;
    /**
     * The value is over this.
     */
    above?: Comparable<T> | undefined;
    /**
     * The value is at most this.
     */
    atMost?: Comparable<T> | undefined;
    /**
     * Cannot be combined with these. Write `{ not: { … } }` instead.
     */
    not?: undefined;
};
/**
 * Text that a string must have.
 */
export type TextMatch = {
    /**
     * The string has this text somewhere.
     */
    contains?: string | undefined;
    /**
     * The string starts with this text.
     */
    startsWith?: string | undefined;
    /**
     * Whether upper and lower case match each other.
     */
    ignoreCase?: boolean | undefined;
    /**
     * Cannot be combined with these. Write `{ not: { … } }` instead.
     */
    not?: undefined;
};
/**
 * What a filter asks of a column. It is a value, an array or a Set of values, bounds such as
 * `{ from: 400 }`, a text match, a RegExp, `{ not: condition }`, or a function of the value.
 */
export type Condition<T> = Comparable<T> | null | readonly (Comparable<T> | null)[] | ReadonlySet<Comparable<T> | null> | Bounds<T> | (T extends string ? TextMatch | RegExp : never) | (Value extends T ? Nested<Record<string, Value>> : never) | {
    not: Condition<T>;
    from?: never;
    to?: never;
    above?: never;
    atMost?: never;
    contains?: never;
    startsWith?: never;
} | ((value: Stored<T>) => unknown);
/**
 * Where any name may be a column's, the compiler takes `$or`, `$and` and `$not` for columns too.
 */
export type Nested<Row> = Filter<Row> | readonly Filter<Row>[];
/**
 * The condition on a column that is itself named `$or`, `$and` or `$not`, and so comes first.
 */
export type Namesake<Row, Name> = string extends keyof Row ? never : Name extends keyof Row ? Condition<Row[Name]> : never;
export type Logic<Row> = {
    /**
     * Keeps rows that pass any of these filters.
     */
    $or?: readonly Filter<Row>[] | Namesake<Row, "$or"> | undefined;
    /**
     * Keeps rows that pass all of these filters.
     */
    $and?: readonly Filter<Row>[] | Namesake<Row, "$and"> | undefined;
    /**
     * Keeps rows that do not pass this filter.
     */
    $not?: Filter<Row> | Namesake<Row, "$not"> | undefined;
};
/**
 * A condition for each of some columns, all of which a row must meet. `$or`, `$and` and `$not` combine
 * other filters.
 */
export type Filter<Row> = { [Name in keyof Row]?: Condition<Row[Name]> | (string extends Name ? Nested<Row> : never); } & Logic<Row>;
/**
 * The names of the columns that can be summed.
 */
export type MeasureName<Row> = { [Name in keyof Row]-?: [Extract<Row[Name], number | bigint>] extends [never] ? never : Name; }[keyof Row] & keyof Row & string;
/**
 * What values of type `T` add up to.
 */
export type SumOf<T> = 0 extends 1 & T ? any : T extends bigint ? bigint : T extends number ? number : never;
import type { FrequencyTable } from './frequency-table.js';
