// The types of requests, and of the answers that follow from them.

/** @import { Bound, Edge, Filter, Indexed, Key, MeasureName, Stored, SumOf, TimeOf, Value } from './types.js' */

// ---- The parts of a request

/**
 * Any string. Unlike `string`, it lets a request that is declared with `satisfies` keep its names.
 * @typedef {'' | (string & {})} AnyName
 */

/**
 * The name of a column.
 * @template Row
 * @typedef {(keyof Row & string) | (string extends keyof Row ? AnyName : never)} ColumnName
 */

/**
 * The times from the first up to, but not including, the second. `null` leaves an end open.
 * @typedef {readonly [from: Bound | null, to: Bound | null]} TimeRange
 */

/** @typedef {'second' | 'minute' | 'hour' | 'day' | 'week' | 'month' | 'quarter' | 'year'} CalendarUnit */

/**
 * The width of a time bucket: a calendar unit such as `'day'`, a multiple such as `'15 minutes'`, or
 * a fixed number of the times' own units, which are milliseconds for Dates.
 * @typedef {CalendarUnit | `${CalendarUnit}s` | `${number} ${CalendarUnit}${'' | 's'}` | number | bigint} Period
 */

/**
 * A part of a time. Monday is weekday 1, `'day'` is that of the month, and January is month 1.
 * @typedef {'minute' | 'hour' | 'weekday' | 'day' | 'month'} TimePart
 */

/**
 * Each of some forms, with the fields of the others ruled out.
 * @template Form
 * @template {PropertyKey} [Field=NameIn<Form>]
 * @typedef {Form extends unknown ? Plain<Form & { [Other in Exclude<Field, keyof Form>]?: undefined }> : never} OneOf
 */

/**
 * @typedef {object} EveryGrouping
 * @property {Period} every Groups by time buckets of this width, each given by its start.
 * @property {AnyName} [as] Its name in the answer. By default that is the table's `orderBy`.
 */

/**
 * @typedef {object} PartGrouping
 * @property {TimePart} part Groups by this part of the time, such as the hour of the day.
 * @property {AnyName} [as] Its name in the answer. By default that is the part's.
 */

/**
 * @template Row
 * @typedef {object} BinGrouping
 * @property {ColumnName<Row>} bin Groups by bins of this column, each given by its lower edge.
 * @property {readonly Edge<Row[keyof Row]>[]} edges Rising. Rows outside them are left out.
 * @property {AnyName} [as] Its name in the answer. By default that is the column's.
 */

/**
 * What to group rows by: a column's values, time buckets, a part of the time, or bins of a column.
 * @template [Row=Record<string, Value>]
 * @typedef {ColumnName<Row> | OneOf<EveryGrouping | PartGrouping | BinGrouping<Row>>} Grouping
 */

/**
 * @template Row
 * @typedef {Grouping<Row> | readonly Grouping<Row>[]} Groupings
 */

/**
 * @template Row
 * @typedef {object} MeasureScope
 * @property {Filter<Row>} [where] Narrows the request's filter, for this measure alone.
 * @property {TimeRange} [range] Replaces the request's range, for this measure alone. It cannot be
 *   used with `every`.
 */

/**
 * @template Name
 * @typedef {object} CountMeasure
 * @property {true | Name} count Counts the rows, or those in which this column is not null.
 */

/**
 * @template Name
 * @typedef {object} UniquesMeasure
 * @property {Name} uniques Counts the different values of this column, other than null.
 */

/**
 * @template Name
 * @typedef {object} ModeMeasure
 * @property {Name} mode The most frequent value of this column, other than null. Ties go to the lower.
 */

/**
 * @template Name
 * @typedef {object} SumMeasure
 * @property {Name} sum The exact sum of this column of numbers or bigints.
 */

/**
 * @template Name
 * @typedef {object} MeanMeasure
 * @property {Name} mean The mean of this column of numbers or bigints, over the rows that have one.
 */

/**
 * @template Name
 * @typedef {object} MinMeasure
 * @property {Name} min The least value of this column.
 */

/**
 * @template Name
 * @typedef {object} MaxMeasure
 * @property {Name} max The greatest value of this column.
 */

/**
 * @template Name
 * @typedef {object} QuantileMeasure
 * @property {Name} quantile An exact quantile of this column, which is always one of its values.
 * @property {number} p From 0 to 1. The median is 0.5.
 */

/**
 * @template Name
 * @typedef {object} RatioMeasure
 * @property {readonly [Name, Name]} ratio One earlier measure divided by another. It is null if either
 *   is null, or if the second is 0.
 */

/**
 * @template Name
 * @typedef {object} DifferenceMeasure
 * @property {readonly [Name, Name]} difference One earlier measure less another. It is null if either
 *   is null.
 */

/**
 * @template Name, Summable
 * @typedef {CountMeasure<Name> | UniquesMeasure<Name> | ModeMeasure<Name> | SumMeasure<Summable>
 *   | MeanMeasure<Summable> | MinMeasure<Name> | MaxMeasure<Name> | QuantileMeasure<Name>} ColumnMeasure
 */

/**
 * What to work out for each group.
 * @template [Row=Record<string, Value>]
 * @template [Earlier=AnyName] The measures that `ratio` and `difference` may name.
 * @typedef {'count' | OneOf<
 *   | (ColumnMeasure<ColumnName<Row>, MeasureName<Row> | (string extends keyof Row ? AnyName : never)> & MeasureScope<Row>)
 *   | RatioMeasure<Earlier>
 *   | DifferenceMeasure<Earlier>>} Measure
 */

/**
 * Measures, by the names that they will have in the answer.
 * @template [Row=Record<string, Value>]
 * @typedef {{ readonly [name: string]: Measure<Row> }} Measures
 */

/**
 * What to sort by, and which way. Later names break ties, and null comes last either way.
 * @template {PropertyKey} [Name=string]
 * @typedef {{ [Each in Name]?: 'asc' | 'desc' } | readonly { [Each in Name]?: 'asc' | 'desc' }[]} Sort
 */

// ---- Requests

/**
 * @template Row, By, Measured, Having, Order
 * @typedef {object} QueryFields
 * @property {TimeRange} [range] The times to cover, as `[from, to]`. By default, all.
 * @property {Filter<Row>} [where] Which rows to cover. By default, all.
 * @property {By} [by] A grouping, or an array of up to 8. Without one, the answer has a single row.
 * @property {Measured} [measures] What to work out for each group, by the names that the answer
 *   will use. By default it is `{ count: 'count' }`.
 * @property {Having} [having] Which groups to keep: a filter on the measures, by name.
 * @property {Order} [sort] The measures or groupings to sort by. By default, groups that start with a
 *   column go by the first measure, falling, and others by the groupings, rising.
 * @property {number} [limit] The most rows to return.
 * @property {number} [offset] How many of the sorted rows to skip.
 * @property {string} [zone] The time zone of `every`, of `part`, and of times written without one: an
 *   IANA name such as `'Europe/Berlin'`, or an offset such as `'+05:30'`. By default it is UTC.
 */

/**
 * A request for `query` or `prepare`. Declare one with `satisfies QueryRequest<Row>` to have the
 * answer's fields inferred. If it is merely of this type, they are not known.
 * @template [Row=Record<string, Value>]
 * @typedef {QueryFields<Row, Groupings<Row>, Measures<Row>, Filter<Record<string, any>>, Sort>} QueryRequest
 */

/**
 * A request for `select` or `toColumns`.
 * @template [Row=Record<string, Value>]
 * @template [Name=ColumnName<Row>] The columns to return.
 * @template [Filtered=Row] The columns that `where` may name.
 * @typedef {object} SelectRequest
 * @property {TimeRange} [range] The times to cover, as `[from, to]`. By default, all.
 * @property {Filter<Filtered>} [where] Which rows to return. By default, all.
 * @property {readonly Name[]} [columns] By default, the time and every indexed column.
 * @property {Sort<keyof Row & string>} [sort] The columns to sort by. Ties stay in order of time, as all
 *   rows do by default.
 * @property {number} [limit] The most rows to return.
 * @property {number} [offset] How many of the sorted rows to skip.
 * @property {string} [zone] The time zone of times written without one: an IANA name such as
 *   `'Europe/Berlin'`, or an offset such as `'+05:30'`. By default it is UTC.
 */

// ---- Answers

/**
 * The kind of value that a column holds. It is `'none'` while the column has only nulls.
 * @typedef {'number' | 'bigint' | 'string' | 'boolean' | 'date' | 'none'} ColumnKind
 */

/**
 * What a table holds.
 * @template [Time=Key]
 * @typedef {object} Description
 * @property {number} rows The number of rows.
 * @property {string | undefined} orderBy The name of the column of times, if there is one.
 * @property {Time | null} first The earliest time, or null if there are no rows.
 * @property {Time | null} last The latest time, or null if there are no rows.
 * @property {{ name: string, kind: ColumnKind }[]} columns The indexed columns.
 */

/**
 * A row of `select`.
 * @template Row, Name
 * @typedef {Plain<{ [Each in Name & string]: ValueIn<Row, Each> }>} SelectedRow
 */

/**
 * The answer of `toColumns`.
 * @template Row, Name
 * @typedef {Plain<{ [Each in Name & string]: ValueIn<Row, Each>[] }>} SelectedColumns
 */

/**
 * A row of `query`: its groupings, and then its measures.
 * @template Row, Time, When, By, Measured, Whole
 * @typedef {0 extends 1 & Whole ? Record<string, any> : Plain<
 *   (EveryGrouping | PartGrouping extends GroupingIn<By> ? Record<string, Value>
 *     : { [Each in GroupingIn<By> as GroupName<Each, Time>]: GroupValue<Each, Row, When> })
 *   & { -readonly [Name in keyof Measured]: string extends Name ? Value : MeasureValue<Measured[Name], Row, Omit<Measured, Name>> }
 * >} AnswerRow
 */

// ---- How a request is checked, and its answer inferred

/**
 * The same fields as one object, which is how an editor then shows them.
 * @template T
 * @typedef {{ [Name in keyof T]: T[Name] } & {}} Plain
 */

/**
 * @template T
 * @typedef {T extends unknown ? keyof T : never} NameIn
 */

/**
 * @template Row, Name
 * @typedef {Name extends keyof Row ? Stored<Row[Name]> : any} ValueIn
 */

/**
 * The columns that a request may name. If the time is among them only because the compiler cannot
 * tell which are indexed, its type is left open, so that requests typed for the data's rows fit.
 * @template Row, Time, Names
 * @typedef {unknown extends Time ? Indexed<Row, Time, Names>
 *   : unknown extends Names ? { [Name in keyof Row]: Name extends Time ? any : Row[Name] }
 *   : Indexed<Row, Time, Names>} Queried
 */

/**
 * The type of a table's times. Without `orderBy` they are arrival numbers.
 * @template Row, Time
 * @typedef {unknown extends Time ? Key : [Time] extends [never] ? number
 *   : Value extends Row[Time & keyof Row] ? (0 extends 1 & Row[Time & keyof Row] ? any : Key)
 *   : NonNullable<TimeOf<Row[Time & keyof Row]>>} TimeIn
 */

/**
 * @template By
 * @typedef {By extends readonly (infer Each)[] ? Each : Exclude<By, undefined>} GroupingIn
 */

/**
 * @template Each, Time
 * @typedef {Each extends string ? Each
 *   : string extends Each['as' & keyof Each] ? string
 *   : Each extends { as: infer Name extends string } ? Name
 *   : Each extends { part: infer Name extends string } | { bin: infer Name extends string } ? Name
 *   : unknown extends Time ? string : [Time] extends [never] ? 'time' : Time & string} GroupName
 */

/**
 * An edge that the column's kind cannot hold, such as Infinity, stays a number.
 * @template Each, Row, When
 * @typedef {Each extends string ? ValueIn<Row, Each>
 *   : Each extends { part: string } ? number
 *   : Each extends { bin: infer Name, edges: readonly (infer Edge)[] }
 *     ? Exclude<ValueIn<Row, Name>, null> | (Edge extends number ? number : never)
 *   : When} GroupValue
 */

/**
 * @template Given, Row, Others
 * @typedef {Given extends 'count' | { count: {} } | { uniques: string } ? number
 *   : Given extends { sum: infer Name extends string } ? SumOf<ValueIn<Row, Name>>
 *   : Given extends { mean: string } | { ratio: {} } ? number | null
 *   : Given extends { difference: readonly [infer A, infer B] }
 *     ? Difference<OperandValue<A, Row, Others>, OperandValue<B, Row, Others>>
 *   : Given extends { min: infer Name extends string } | { max: infer Name extends string }
 *     | { mode: infer Name extends string } | { quantile: infer Name extends string } ? ValueIn<Row, Name> | null
 *   : never} MeasureValue
 */

/**
 * @template Name, Row, Measured
 * @typedef {string extends Name | keyof Measured ? number | bigint | null
 *   : Name extends keyof Measured ? MeasureValue<Measured[Name], Row, Omit<Measured, Name>>
 *   : number | bigint | null} OperandValue
 */

/**
 * @template A, B
 * @typedef {A extends null ? null : B extends null ? null
 *   : [A, B] extends [bigint, bigint] ? bigint : number} Difference
 */

/**
 * Infers `Given` from an argument, but checks the argument against `Shape`. A constraint alone would
 * let unknown fields pass, and its errors would not point at the field. `Name` is `any` only while the
 * compiler compares the types of two tables, which their requests should not set apart.
 * @template Name, Given, Shape
 * @typedef {unknown extends Name ? Given : Shape} CheckedAs
 */

/**
 * The names that a measure's `ratio` or `difference` may have. Any passes if they are not literals.
 * @template Given, Others
 * @typedef {Given extends { ratio: readonly (infer Name)[] } | { difference: readonly (infer Name)[] }
 *   ? (string extends Name ? string : Others) : Others} Operand
 */

/**
 * @template Row, Measured
 * @template {string} Name
 * @typedef {{ [Each in Name]?: Measure<Row,
 *   Each extends keyof Measured ? Operand<Measured[Each], string extends Each ? string : Exclude<Name, Each>> : string> }} MeasuresNamed
 */

/**
 * @template Row, Measured
 * @template {string} Name
 * @typedef {{ [Each in Name]: string extends Each ? any
 *   : Each extends keyof Measured ? MeasureValue<Measured[Each], Row, Omit<Measured, Each>> : any }} MeasureValues
 */

/**
 * A request whose `having`, `sort` and operands must name its own measures and groupings. `Name` is
 * inferred apart from `Measured`, which is not known until any functions in it have been typed.
 * @template Row, Time, By, Measured
 * @template {string} Name
 * @template Whole The request itself, which tells whether it is `any`.
 * @typedef {CheckedAs<Name, Whole, unknown> & QueryFields<
 *   Row,
 *   CheckedAs<Name, By, Groupings<Row>>,
 *   CheckedAs<Name, Measured & Record<Name, unknown>, MeasuresNamed<Row, Uninferred<Measured>, Uninferred<Name>>>,
 *   CheckedAs<Name, never, Filter<MeasureValues<Row, Uninferred<Measured>, Uninferred<Name>>>>,
 *   Sort<Uninferred<Name | GroupName<GroupingIn<By>, Time>>>
 * >} CheckedRequest
 */

/**
 * `NoInfer`, in words that TypeScript knew before 5.4.
 * @template T
 * @typedef {[T][T extends unknown ? 0 : never]} Uninferred
 */

export {};
