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
 * The type of one row of a table's data: an Arrow table, row objects, or an object of columns.
 */
export type RowOf<Data> = unknown extends Data ? Record<string, any> : Data extends {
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
 * A new row, whose values a table converts to those of `Row`.
 */
export type NewRow<Row> = { [Name in keyof Row]: Row[Name] | Comparable<Row[Name]>; };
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
 * What a column's value must be: this one, any of these, in [from, to), anything else, or one that
 * a function accepts.
 */
export type Condition<T> = Comparable<T> | null | readonly (Comparable<T> | null)[] | ReadonlySet<Comparable<T> | null> | {
    from?: Comparable<T>;
    to?: Comparable<T>;
    not?: never;
} | {
    not: Condition<T>;
    from?: never;
    to?: never;
} | ((value: Stored<T>) => unknown);
export type Filter<Row> = { [Name in keyof Row]?: Condition<Row[Name]>; };
/**
 * The names of the columns that can be summed.
 */
export type MeasureName<Row> = { [Name in keyof Row]-?: [Extract<Row[Name], number | bigint>] extends [never] ? never : Name; }[keyof Row] & keyof Row & string;
/**
 * What values of type `T` add up to.
 */
export type SumOf<T> = 0 extends 1 & T ? any : T extends bigint ? bigint : T extends number ? number : never;
