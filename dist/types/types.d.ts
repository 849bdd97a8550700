export type Value = number | bigint | string | boolean | Date | null;
export type Key = number | bigint | Date;
/**
 * A time in other words than a Date: ISO 8601 text, or a date library's object.
 */
export type Instant = string | {
    epochMilliseconds: number;
} | {
    toDate(): Date;
} | {
    valueOf(): number;
};
export type Bound = Key | Instant;
/**
 * `Uint8Array<ArrayBuffer>`, in words that TypeScript knew before 5.7.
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
 * An entry, with the value's first row in the range.
 */
export type DistinctEntry<T> = {
    value: T;
    count: number;
    first: number;
};
/**
 * An entry, with the exact sum of a measure over the value's rows.
 */
export type SumEntry<T, S = number> = {
    value: T;
    sum: S;
    count: number;
};
/**
 * An entry, with the number of different ids in the value's rows.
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
export type ShareThreshold = number | {
    above: number;
};
/**
 * A share of the range to reach, in (0, 1]; a share to exceed, in [0, 1]; or a count to reach.
 */
export type Threshold = ShareThreshold | {
    minCount: number;
};
export type Layout = "fast" | "compact" | "bounded";
export type Preparable = "quantile" | "countDistinct";
export type Method = "scan" | "checkpoints" | "window" | "descent" | "flags" | "listing";
export type Explanation<T> = {
    method: Method;
    candidates: Entry<T>[];
};
export type IndexOptions = {
    /**
     * `'fast'` unless given. Only the cost of queries depends on it.
     */
    layout?: Layout | undefined;
    /**
     * With `'bounded'`, the lowest threshold that needs the worst-case bound.
     */
    tau?: number | undefined;
    /**
     * Hears fractions that rise to 1. Throw to
     * cancel the build.
     */
    onProgress?: ((fraction: number) => void) | undefined;
};
export type TimeUnit = "seconds" | "milliseconds" | "microseconds" | "nanoseconds";
/**
 * `orderBy` names the column of times. To keep rows in order of arrival, leave it out: such options
 * are a `Partial<TableOptions>`.
 * `columns` names those to index, by default all the others.
 * `skipUntimed` leaves out rows without a time, which are otherwise an error.
 * `timeUnit` reads numbers and bigints in the column of times as instants, counted from 1970. The
 * table then gives its times as Dates.
 */
export type TableOptions = IndexOptions & {
    orderBy: string;
    columns?: readonly string[];
    skipUntimed?: boolean;
    timeUnit?: TimeUnit;
};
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
 * Bounds on a value, all of which it must meet. Null and NaN meet none.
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
     * Goes in a condition of its own.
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
     * Goes in a condition of its own.
     */
    not?: undefined;
};
/**
 * What a column's value must be: this one, any of these, within bounds, a string that matches,
 * anything else, or one that a function accepts.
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
