export type Value = number | bigint | string | boolean | Date | null;
export type Key = number | bigint | Date;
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
 * A share of the range to reach, in (0, 1]; a share to exceed, in [0, 1]; or a count to reach.
 */
export type Threshold = number | {
    above: number;
} | {
    minCount: number;
};
export type Layout = "fast" | "compact" | "bounded";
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
/**
 * `orderBy` names the column of times; `columns` those to index, by default all the others.
 */
export type TableOptions = IndexOptions & {
    orderBy: string;
    columns?: readonly string[];
};
/**
 * What an index gives back for values of type `T`: `undefined` turns into `null`.
 */
export type Stored<T> = T extends undefined ? null : T;
/**
 * What can name a value of type `T`. Numbers and bigints stand for each other.
 */
export type Named<T> = (T extends number | bigint ? number | bigint : T) | null | undefined;
/**
 * The type of one row of a table's data: an Arrow table, row objects, or an object of columns.
 */
export type RowOf<Data> = Data extends {
    getChild: Function;
} ? Record<string, any> : Data extends readonly (infer Row)[] ? Row : { [Name in keyof Data]: Data[Name] extends Iterable<infer T> ? T : never; };
