// The types of the public API. Those of requests are in query-types.js.

/** @import { FrequencyTable } from './frequency-table.js' */

/**
 * What a column can hold. Each column holds one of these kinds, and may also have nulls.
 * @typedef {number | bigint | string | boolean | Date | null} Value
 */

/**
 * A time as a table gives it back, or a key of a PointIndex.
 * @typedef {number | bigint | Date} Key
 */

/**
 * A time that is not a Date: ISO 8601 text, or an object of Temporal, Day.js, Moment or Luxon.
 * @typedef {string | { epochMilliseconds: number } | { toDate(): Date } | { valueOf(): number }} Instant
 */

/**
 * One end of a range of times. It may also be -Infinity or Infinity.
 * @typedef {Key | Instant} Bound
 */

/**
 * A Uint8Array. It is spelt in this way so that TypeScript before 5.7 can read it.
 * @typedef {ReturnType<Uint8Array['slice']>} Bytes
 */

/**
 * A value and its exact count in a range.
 * @template T
 * @typedef {{ value: T, count: number }} Entry
 */

/**
 * A value, with its count in a range and the first row of the range that holds it.
 * @template T
 * @typedef {{ value: T, count: number, first: number }} DistinctEntry
 */

/**
 * A value, with the exact sum of another column over its rows, and the number of those rows.
 * @template T
 * @template [S=number]
 * @typedef {{ value: T, sum: S, count: number }} SumEntry
 */

/**
 * A value, with the number of different ids in its rows, and the number of those rows.
 * @template T
 * @typedef {{ value: T, uniques: number, count: number }} UniquesEntry
 */

/**
 * A value's counts in two ranges, and the change of its count or its share.
 * @template T
 * @typedef {{ value: T, before: number, after: number, change: number }} Change
 */

/**
 * A share that must be reached, such as 0.05, or one that must be exceeded, such as `{ above: 0.5 }`.
 * @typedef {number | { above: number }} ShareThreshold
 */

/**
 * How frequent a value must be. A number is the least share of the range's rows, over 0 and up to 1.
 * `{ above }` is a share that the value must exceed, and `{ minCount }` is the least number of rows.
 * @typedef {ShareThreshold | { minCount: number }} Threshold
 */

/**
 * How columns are stored. `'fast'` is quickest, `'compact'` is smallest, and `'bounded'` keeps the
 * paper's worst-case time on any data. All three give the same answers.
 * @typedef {'fast' | 'compact' | 'bounded'} Layout
 */

/** @typedef {'quantile' | 'countDistinct'} Preparable */

/**
 * The way in which `majorities` finds its candidates, as `explain` reports it.
 * @typedef {'scan' | 'checkpoints' | 'window' | 'descent' | 'flags' | 'listing'} Method
 */

/**
 * How `majorities` answers: its method, and the values that it checks, with their counts.
 * @template T
 * @typedef {{ method: Method, candidates: Entry<T>[] }} Explanation
 */

/**
 * @typedef {object} IndexOptions
 * @property {Layout} [layout] How the data is stored, which affects speed and size but no answer. By
 *   default it is `'fast'`.
 * @property {number} [tau] Only for `'bounded'`: the lowest threshold that needs the worst-case bound.
 *   Giving one makes the index smaller.
 * @property {(fraction: number) => void} [onProgress] Called during the build with fractions that rise
 *   to 1. If it throws, the build is cancelled.
 */

/**
 * The unit of times that are plain numbers or bigints, counted from the start of 1970 in UTC.
 * @typedef {'seconds' | 'milliseconds' | 'microseconds' | 'nanoseconds'} TimeUnit
 */

/**
 * @typedef {object} EventOptions
 * @property {string} orderBy The name of the column of times. Without it, rows stay in the order in
 *   which they came.
 * @property {readonly string[]} [columns] The columns to index. By default, all but the times are.
 * @property {boolean} [skipUntimed] Leaves out the rows without a time, which are otherwise an error.
 * @property {TimeUnit} [timeUnit] Reads numbers and bigints in the column of times as instants in this
 *   unit. The table then gives its times back as Dates.
 */

/**
 * The options of `FrequencyTable.from`. Those without `orderBy` are a `Partial<TableOptions>`.
 * @typedef {IndexOptions & EventOptions} TableOptions
 */

/**
 * What an index gives back for values of type `T`: `undefined` turns into `null`.
 * @template T
 * @typedef {T extends undefined ? null : T} Stored
 */

/**
 * What can name a value of type `T`. Numbers and bigints stand for each other, and Dates
 * for the numbers that Arrow gives for times.
 * @template T
 * @typedef {(T extends number | bigint ? number | bigint | Date : T extends Date ? Date | Instant : T) | null | undefined} Named
 */

/**
 * The type of one row of a table's data: another table, an Arrow table, row objects, or an object
 * of columns.
 * @template Data
 * @typedef {unknown extends Data ? Record<string, any>
 *   : Data extends { timeAt: Function, at(row: number): infer Row } ? Row
 *   : Data extends { getChild: Function } ? Record<string, any>
 *   : Data extends Iterable<infer Row> ? ([Row] extends [never] ? Record<string, any> : Row)
 *   : { [Name in keyof Data]: Data[Name] extends Iterable<infer T> ? T : never }} RowOf
 */

/**
 * The names of a row's fields, or any name if its type lists none.
 * @template Row
 * @typedef {Row extends unknown ? ([keyof Row] extends [never] ? string : FieldName<keyof Row>) : never} FieldOf
 */

/**
 * @template Key
 * @typedef {Key extends string ? Key : Key extends number ? `${Key}` : never} FieldName
 */

/**
 * `Name` if rows have that field, or if it is only known to be a string. Otherwise the fields that
 * they do have, for the compiler to suggest.
 * @template Name, Row
 * @typedef {string extends Name ? Name : Name extends FieldOf<Row> ? Name : FieldOf<Row>} Checked
 */

/**
 * Options whose names are checked against the rows.
 * @template Row, Time, Names
 * @typedef {Omit<TableOptions, 'orderBy' | 'columns'>
 *   & { orderBy?: [Time] extends [never] ? string : Checked<Time, Row>,
 *     columns?: readonly Checked<Names, Row>[] }} OptionsFor
 */

/**
 * Rows or columns that have these names.
 * @template {string} Name
 * @typedef {Iterable<Record<Name, unknown>> | Record<Name, Iterable<unknown>>} Having
 */

/**
 * Names that the compiler knows, or else `any`.
 * @template Names
 * @typedef {string extends Names ? any : Names} Known
 */

/**
 * Rows with the time as a table gives it back: any spelling of one is a Date.
 * @template Row, Time
 * @typedef {unknown extends Time ? Row
 *   : { [Name in keyof Row]: Name extends Time ? TimeOf<Row[Name]> : Row[Name] }} Timed
 */

/**
 * @template T
 * @typedef {0 extends 1 & T ? any : T extends number | bigint | null | undefined ? T : Date} TimeOf
 */

/**
 * Rows whose time is a Date if there is a `timeUnit`.
 * @template Row, Time, Unit
 * @typedef {undefined extends Unit ? Row : string extends Time ? Row
 *   : { [Name in keyof Row]: Name extends Time ? Date : Row[Name] }} Dated
 */

/**
 * The name in `orderBy`. Without one, a table that is made from another takes that one's.
 * @template Data, Time
 * @typedef {[Time] extends [never]
 *   ? (unknown extends Data ? never : Data extends FrequencyTable<any, any, infer Held, any> ? Held : never)
 *   : Known<Time>} TimeNameFor
 */

/**
 * The fields that a table has indexed.
 * @template Row, Time, Names
 * @typedef {unknown extends Names ? Row : Pick<Timed<Row, Time>, Names & keyof Timed<Row, Time>>} Indexed
 */

/**
 * The fields that a table keeps: its time, and those that it has indexed.
 * @template Row, Time, Names
 * @typedef {unknown extends Time | Names ? Timed<Row, Time> : Indexed<Row, Time, Time | Names>} Kept
 */

/**
 * A row as a table gives it back.
 * @template Row
 * @typedef {{ [Name in keyof Row]-?: Stored<Row[Name]> }} StoredRow
 */

/**
 * A new row, whose values a table converts to those of `Row`. With a `timeUnit`, its time may be a
 * number or a bigint.
 * @template Row
 * @template [Time=never]
 * @typedef {{ [Name in keyof Row]: Row[Name] | Comparable<Row[Name]>
 *   | (Name extends Time ? (Date extends Row[Name] ? number | bigint : never) : never) }} NewRow
 */

/**
 * New rows for a table: row objects, an object of columns or an Arrow table.
 * @template Row
 * @typedef {Iterable<Row> | { [Name in keyof Row]: Iterable<Row[Name]> } | { getChild: Function }} TableData
 */

/**
 * What can stand for a value of type `T` in a filter.
 * @template T
 * @typedef {T extends number | bigint ? number | bigint
 *   : T extends Date ? Date | string | { toMillis(): number } | { toDate(): Date } | { epochMilliseconds: number }
 *   : T extends null | undefined ? never : T} Comparable
 */

/**
 * An edge of a histogram: a value, or ±Infinity.
 * @template T
 * @typedef {Comparable<T> | number} Edge
 */

/**
 * Bounds on a value, which must meet all that are given. Null and NaN never pass a bound.
 * @template T
 * @typedef {object} Bounds
 * @property {Comparable<T>} [from] The value is at least this.
 * @property {Comparable<T>} [to] The value is under this.
 * @property {Comparable<T>} [above] The value is over this.
 * @property {Comparable<T>} [atMost] The value is at most this.
 * @property {never} [not] Cannot be combined with these. Write `{ not: { … } }` instead.
 */

/**
 * Text that a string must have.
 * @typedef {object} TextMatch
 * @property {string} [contains] The string has this text somewhere.
 * @property {string} [startsWith] The string starts with this text.
 * @property {boolean} [ignoreCase] Whether upper and lower case match each other.
 * @property {never} [not] Cannot be combined with these. Write `{ not: { … } }` instead.
 */

/**
 * What a filter asks of a column. It is a value, an array or a Set of values, bounds such as
 * `{ from: 400 }`, a text match, a RegExp, `{ not: condition }`, or a function of the value.
 * @template T
 * @typedef {Comparable<T> | null
 *   | readonly (Comparable<T> | null)[]
 *   | ReadonlySet<Comparable<T> | null>
 *   | Bounds<T>
 *   | (T extends string ? TextMatch | RegExp : never)
 *   | (Value extends T ? Nested<Record<string, Value>> : never)
 *   | { not: Condition<T>, from?: never, to?: never, above?: never, atMost?: never, contains?: never, startsWith?: never }
 *   | ((value: Stored<T>) => unknown)} Condition
 */

/**
 * Where any name may be a column's, the compiler takes `$or`, `$and` and `$not` for columns too.
 * @template Row
 * @typedef {Filter<Row> | readonly Filter<Row>[]} Nested
 */

/**
 * The condition on a column that is itself named `$or`, `$and` or `$not`, and so comes first.
 * @template Row, Name
 * @typedef {string extends keyof Row ? never : Name extends keyof Row ? Condition<Row[Name]> : never} Namesake
 */

/**
 * @template Row
 * @typedef {object} Logic
 * @property {readonly Filter<Row>[] | Namesake<Row, '$or'>} [$or] Keeps rows that pass any of these filters.
 * @property {readonly Filter<Row>[] | Namesake<Row, '$and'>} [$and] Keeps rows that pass all of these filters.
 * @property {Filter<Row> | Namesake<Row, '$not'>} [$not] Keeps rows that do not pass this filter.
 */

/**
 * A condition for each of some columns, all of which a row must meet. `$or`, `$and` and `$not` combine
 * other filters.
 * @template Row
 * @typedef {{ [Name in keyof Row]?: Condition<Row[Name]>
 *   | (string extends Name ? Nested<Row> : never) } & Logic<Row>} Filter
 */

/**
 * The names of the columns that can be summed.
 * @template Row
 * @typedef {{ [Name in keyof Row]-?: [Extract<Row[Name], number | bigint>] extends [never] ? never : Name }[keyof Row] & keyof Row & string} MeasureName
 */

/**
 * What values of type `T` add up to.
 * @template T
 * @typedef {0 extends 1 & T ? any : T extends bigint ? bigint : T extends number ? number : never} SumOf
 */

export {};
