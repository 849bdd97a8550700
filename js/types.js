// The types of the public API.

/** @typedef {number | bigint | string | boolean | Date | null} Value */

/** @typedef {number | bigint | Date} Key */

/**
 * A time in other words than a Date: ISO 8601 text, or a date library's object.
 * @typedef {string | { epochMilliseconds: number } | { toDate(): Date } | { valueOf(): number }} Instant
 */

/** @typedef {Key | Instant} Bound */

/**
 * `Uint8Array<ArrayBuffer>`, in words that TypeScript knew before 5.7.
 * @typedef {ReturnType<Uint8Array['slice']>} Bytes
 */

/**
 * A value and its exact count in a range.
 * @template T
 * @typedef {{ value: T, count: number }} Entry
 */

/**
 * An entry, with the value's first row in the range.
 * @template T
 * @typedef {{ value: T, count: number, first: number }} DistinctEntry
 */

/**
 * A share of the range to reach, in (0, 1]; a share to exceed, in [0, 1]; or a count to reach.
 * @typedef {number | { above: number } | { minCount: number }} Threshold
 */

/** @typedef {'fast' | 'compact' | 'bounded'} Layout */

/** @typedef {'scan' | 'checkpoints' | 'window' | 'descent' | 'flags' | 'listing'} Method */

/**
 * @template T
 * @typedef {{ method: Method, candidates: Entry<T>[] }} Explanation
 */

/**
 * @typedef {object} IndexOptions
 * @property {Layout} [layout] `'fast'` unless given. Only the cost of queries depends on it.
 * @property {number} [tau] With `'bounded'`, the lowest threshold that needs the worst-case bound.
 * @property {(fraction: number) => void} [onProgress] Hears fractions that rise to 1. Throw to
 *   cancel the build.
 */

/**
 * `orderBy` names the column of times; `columns` those to index, by default all the others.
 * `skipUntimed` leaves out rows without a time, which are otherwise an error.
 * @typedef {IndexOptions & { orderBy: string, columns?: readonly string[], skipUntimed?: boolean }} TableOptions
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
 * The type of one row of a table's data: an Arrow table, row objects, or an object of columns.
 * @template Data
 * @typedef {Data extends { getChild: Function } ? Record<string, any>
 *   : Data extends Iterable<infer Row> ? ([Row] extends [never] ? Record<string, any> : Row)
 *   : { [Name in keyof Data]: Data[Name] extends Iterable<infer T> ? T : never }} RowOf
 */

export {};
