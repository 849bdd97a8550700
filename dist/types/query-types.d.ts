/**
 * Any string. Unlike `string`, it lets a request that is declared with `satisfies` keep its names.
 */
export type AnyName = "" | (string & {});
/**
 * The name of a column.
 */
export type ColumnName<Row> = (keyof Row & string) | (string extends keyof Row ? AnyName : never);
/**
 * The times from the first up to, but not including, the second. `null` leaves an end open.
 */
export type TimeRange = readonly [from: Bound | null, to: Bound | null];
export type CalendarUnit = "second" | "minute" | "hour" | "day" | "week" | "month" | "quarter" | "year";
/**
 * The width of a time bucket: a calendar unit such as `'day'`, a multiple such as `'15 minutes'`, or
 * a fixed number of the times' own units, which are milliseconds for Dates.
 */
export type Period = CalendarUnit | `${CalendarUnit}s` | `${number} ${CalendarUnit}${"" | "s"}` | number | bigint;
/**
 * A part of a time. Monday is weekday 1, `'day'` is that of the month, and January is month 1.
 */
export type TimePart = "minute" | "hour" | "weekday" | "day" | "month";
/**
 * Each of some forms, with the fields of the others ruled out.
 */
export type OneOf<Form, Field extends PropertyKey = NameIn<Form>> = Form extends unknown ? Plain<Form & { [Other in Exclude<Field, keyof Form>]?: undefined; }> : never;
export type EveryGrouping = {
    /**
     * Groups by time buckets of this width, each given by its start.
     */
    every: Period;
    /**
     * Its name in the answer. By default that is the table's `orderBy`.
     */
    as?: AnyName | undefined;
};
export type PartGrouping = {
    /**
     * Groups by this part of the time, such as the hour of the day.
     */
    part: TimePart;
    /**
     * Its name in the answer. By default that is the part's.
     */
    as?: AnyName | undefined;
};
export type BinGrouping<Row> = {
    /**
     * Groups by bins of this column, each given by its lower edge.
     */
    bin: ColumnName<Row>;
    /**
     * Rising. Rows outside them are left out.
     */
    edges: readonly Edge<Row[keyof Row]>[];
    /**
     * Its name in the answer. By default that is the column's.
     */
    as?: AnyName | undefined;
};
/**
 * What to group rows by: a column's values, time buckets, a part of the time, or bins of a column.
 */
export type Grouping<Row = Record<string, Value>> = ColumnName<Row> | OneOf<EveryGrouping | PartGrouping | BinGrouping<Row>>;
export type Groupings<Row> = Grouping<Row> | readonly Grouping<Row>[];
export type MeasureScope<Row> = {
    /**
     * Narrows the request's filter, for this measure alone.
     */
    where?: Filter<Row> | undefined;
    /**
     * Replaces the request's range, for this measure alone. It cannot be
     * used with `every`.
     */
    range?: TimeRange | undefined;
};
export type CountMeasure<Name> = {
    /**
     * Counts the rows, or those in which this column is not null.
     */
    count: true | Name;
};
export type UniquesMeasure<Name> = {
    /**
     * Counts the different values of this column, other than null.
     */
    uniques: Name;
};
export type ModeMeasure<Name> = {
    /**
     * The most frequent value of this column, other than null. Ties go to the lower.
     */
    mode: Name;
};
export type SumMeasure<Name> = {
    /**
     * The exact sum of this column of numbers or bigints.
     */
    sum: Name;
};
export type MeanMeasure<Name> = {
    /**
     * The mean of this column of numbers or bigints, over the rows that have one.
     */
    mean: Name;
};
export type MinMeasure<Name> = {
    /**
     * The least value of this column.
     */
    min: Name;
};
export type MaxMeasure<Name> = {
    /**
     * The greatest value of this column.
     */
    max: Name;
};
export type QuantileMeasure<Name> = {
    /**
     * An exact quantile of this column, which is always one of its values.
     */
    quantile: Name;
    /**
     * From 0 to 1. The median is 0.5.
     */
    p: number;
};
export type RatioMeasure<Name> = {
    /**
     * One earlier measure divided by another. It is null if either
     * is null, or if the second is 0.
     */
    ratio: readonly [Name, Name];
};
export type DifferenceMeasure<Name> = {
    /**
     * One earlier measure less another. It is null if either
     * is null.
     */
    difference: readonly [Name, Name];
};
export type ColumnMeasure<Name, Summable> = CountMeasure<Name> | UniquesMeasure<Name> | ModeMeasure<Name> | SumMeasure<Summable> | MeanMeasure<Summable> | MinMeasure<Name> | MaxMeasure<Name> | QuantileMeasure<Name>;
/**
 * What to work out for each group.
 */
export type Measure<Row = Record<string, Value>, Earlier = AnyName> = "count" | OneOf<(ColumnMeasure<ColumnName<Row>, MeasureName<Row> | (string extends keyof Row ? AnyName : never)> & MeasureScope<Row>) | RatioMeasure<Earlier> | DifferenceMeasure<Earlier>>;
/**
 * Measures, by the names that they will have in the answer.
 */
export type Measures<Row = Record<string, Value>> = {
    readonly [name: string]: Measure<Row>;
};
/**
 * What to sort by, and which way. Later names break ties, and null comes last either way.
 */
export type Sort<Name extends PropertyKey = string> = { [Each in Name]?: "asc" | "desc"; } | readonly { [Each in Name]?: "asc" | "desc"; }[];
export type QueryFields<Row, By, Measured, Having, Order> = {
    /**
     * The times to cover, as `[from, to]`. By default, all.
     */
    range?: TimeRange | undefined;
    /**
     * Which rows to cover. By default, all.
     */
    where?: Filter<Row> | undefined;
    /**
     * A grouping, or an array of up to 8. Without one, the answer has a single row.
     */
    by?: By | undefined;
    /**
     * What to work out for each group, by the names that the answer
     * will use. By default it is `{ count: 'count' }`.
     */
    measures?: Measured | undefined;
    /**
     * Which groups to keep: a filter on the measures, by name.
     */
    having?: Having | undefined;
    /**
     * The measures or groupings to sort by. By default, groups that start with a
     * column go by the first measure, falling, and others by the groupings, rising.
     */
    sort?: Order | undefined;
    /**
     * The most rows to return.
     */
    limit?: number | undefined;
    /**
     * How many of the sorted rows to skip.
     */
    offset?: number | undefined;
    /**
     * The time zone of `every`, of `part`, and of times written without one: an
     * IANA name such as `'Europe/Berlin'`, or an offset such as `'+05:30'`. By default it is UTC.
     */
    zone?: string | undefined;
};
/**
 * A request for `query` or `prepare`. Declare one with `satisfies QueryRequest<Row>` to have the
 * answer's fields inferred. If it is merely of this type, they are not known.
 */
export type QueryRequest<Row = Record<string, Value>> = QueryFields<Row, Groupings<Row>, Measures<Row>, Filter<Record<string, any>>, Sort>;
/**
 * A request for `select` or `toColumns`.
 */
export type SelectRequest<Row = Record<string, Value>, Name = ColumnName<Row>, Filtered = Row> = {
    /**
     * The times to cover, as `[from, to]`. By default, all.
     */
    range?: TimeRange | undefined;
    /**
     * Which rows to return. By default, all.
     */
    where?: Filter<Filtered> | undefined;
    /**
     * By default, the time and every indexed column.
     */
    columns?: readonly Name[] | undefined;
    /**
     * The columns to sort by. Ties stay in order of time, as all
     * rows do by default.
     */
    sort?: Sort<keyof Row & string> | undefined;
    /**
     * The most rows to return.
     */
    limit?: number | undefined;
    /**
     * How many of the sorted rows to skip.
     */
    offset?: number | undefined;
    /**
     * The time zone of times written without one: an IANA name such as
     * `'Europe/Berlin'`, or an offset such as `'+05:30'`. By default it is UTC.
     */
    zone?: string | undefined;
};
/**
 * The kind of value that a column holds. It is `'none'` while the column has only nulls.
 */
export type ColumnKind = "number" | "bigint" | "string" | "boolean" | "date" | "none";
/**
 * What a table holds.
 */
export type Description<Time = Key> = {
    /**
     * The number of rows.
     */
    rows: number;
    /**
     * The name of the column of times, if there is one.
     */
    orderBy: string | undefined;
    /**
     * The earliest time, or null if there are no rows.
     */
    first: Time | null;
    /**
     * The latest time, or null if there are no rows.
     */
    last: Time | null;
    /**
     * The indexed columns.
     */
    columns: {
        name: string;
        kind: ColumnKind;
    }[];
};
/**
 * A row of `select`.
 */
export type SelectedRow<Row, Name> = Plain<{ [Each in Name & string]: ValueIn<Row, Each>; }>;
/**
 * The answer of `toColumns`.
 */
export type SelectedColumns<Row, Name> = Plain<{ [Each in Name & string]: ValueIn<Row, Each>[]; }>;
/**
 * A row of `query`: its groupings, and then its measures.
 */
export type AnswerRow<Row, Time, When, By, Measured, Whole> = 0 extends 1 & Whole ? Record<string, any> : Plain<(EveryGrouping | PartGrouping extends GroupingIn<By> ? Record<string, Value> : { [Each in GroupingIn<By> as GroupName<Each, Time>]: GroupValue<Each, Row, When>; }) & { -readonly [Name in keyof Measured]: string extends Name ? Value : MeasureValue<Measured[Name], Row, Omit<Measured, Name>>; }>;
/**
 * The same fields as one object, which is how an editor then shows them.
 */
export type Plain<T> = { [Name in keyof T]: T[Name]; } & {};
export type NameIn<T> = T extends unknown ? keyof T : never;
export type ValueIn<Row, Name> = Name extends keyof Row ? Stored<Row[Name]> : any;
/**
 * The columns that a request may name. If the time is among them only because the compiler cannot
 * tell which are indexed, its type is left open, so that requests typed for the data's rows fit.
 */
export type Queried<Row, Time, Names> = unknown extends Time ? Indexed<Row, Time, Names> : unknown extends Names ? { [Name in keyof Row]: Name extends Time ? any : Row[Name]; } : Indexed<Row, Time, Names>;
/**
 * The type of a table's times. Without `orderBy` they are arrival numbers.
 */
export type TimeIn<Row, Time> = unknown extends Time ? Key : [Time] extends [never] ? number : Value extends Row[Time & keyof Row] ? (0 extends 1 & Row[Time & keyof Row] ? any : Key) : NonNullable<TimeOf<Row[Time & keyof Row]>>;
export type GroupingIn<By> = By extends readonly (infer Each)[] ? Each : Exclude<By, undefined>;
export type GroupName<Each, Time> = Each extends string ? Each : string extends Each["as" & keyof Each] ? string : Each extends {
    as: infer Name extends string;
} ? Name : Each extends {
    part: infer Name extends string;
} | {
    bin: infer Name extends string;
} ? Name : unknown extends Time ? string : [Time] extends [never] ? "time" : Time & string;
/**
 * An edge that the column's kind cannot hold, such as Infinity, stays a number.
 */
export type GroupValue<Each, Row, When> = Each extends string ? ValueIn<Row, Each> : Each extends {
    part: string;
} ? number : Each extends {
    bin: infer Name;
    edges: readonly (infer Edge)[];
} ? Exclude<ValueIn<Row, Name>, null> | (Edge extends number ? number : never) : When;
export type MeasureValue<Given, Row, Others> = Given extends "count" | {
    count: {};
} | {
    uniques: string;
} ? number : Given extends {
    sum: infer Name extends string;
} ? SumOf<ValueIn<Row, Name>> : Given extends {
    mean: string;
} | {
    ratio: {};
} ? number | null : Given extends {
    difference: readonly [infer A, infer B];
} ? Difference<OperandValue<A, Row, Others>, OperandValue<B, Row, Others>> : Given extends {
    min: infer Name extends string;
} | {
    max: infer Name extends string;
} | {
    mode: infer Name extends string;
} | {
    quantile: infer Name extends string;
} ? ValueIn<Row, Name> | null : never;
export type OperandValue<Name, Row, Measured> = string extends Name | keyof Measured ? number | bigint | null : Name extends keyof Measured ? MeasureValue<Measured[Name], Row, Omit<Measured, Name>> : number | bigint | null;
export type Difference<A, B> = A extends null ? null : B extends null ? null : [A, B] extends [bigint, bigint] ? bigint : number;
/**
 * Infers `Given` from an argument, but checks the argument against `Shape`. A constraint alone would
 * let unknown fields pass, and its errors would not point at the field. `Name` is `any` only while the
 * compiler compares the types of two tables, which their requests should not set apart.
 */
export type CheckedAs<Name, Given, Shape> = unknown extends Name ? Given : Shape;
/**
 * The names that a measure's `ratio` or `difference` may have. Any passes if they are not literals.
 */
export type Operand<Given, Others> = Given extends {
    ratio: readonly (infer Name)[];
} | {
    difference: readonly (infer Name)[];
} ? (string extends Name ? string : Others) : Others;
export type MeasuresNamed<Row, Measured, Name extends string> = { [Each in Name]?: Measure<Row, Each extends keyof Measured ? Operand<Measured[Each], string extends Each ? string : Exclude<Name, Each>> : string>; };
export type MeasureValues<Row, Measured, Name extends string> = { [Each in Name]: string extends Each ? any : Each extends keyof Measured ? MeasureValue<Measured[Each], Row, Omit<Measured, Each>> : any; };
/**
 * A request whose `having`, `sort` and operands must name its own measures and groupings. `Name` is
 * inferred apart from `Measured`, which is not known until any functions in it have been typed.
 */
export type CheckedRequest<Row, Time, By, Measured, Name extends string, Whole> = CheckedAs<Name, Whole, unknown> & QueryFields<Row, CheckedAs<Name, By, Groupings<Row>>, CheckedAs<Name, Measured & Record<Name, unknown>, MeasuresNamed<Row, Uninferred<Measured>, Uninferred<Name>>>, CheckedAs<Name, never, Filter<MeasureValues<Row, Uninferred<Measured>, Uninferred<Name>>>>, Sort<Uninferred<Name | GroupName<GroupingIn<By>, Time>>>>;
/**
 * `NoInfer`, in words that TypeScript knew before 5.4.
 */
export type Uninferred<T> = [T][T extends unknown ? 0 : never];
import type { Bound } from './types.js';
import type { Edge } from './types.js';
import type { Value } from './types.js';
import type { Filter } from './types.js';
import type { MeasureName } from './types.js';
import type { Key } from './types.js';
import type { Stored } from './types.js';
import type { Indexed } from './types.js';
import type { TimeOf } from './types.js';
import type { SumOf } from './types.js';
