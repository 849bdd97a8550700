/** @typedef {{ orderBy?: string, columns?: readonly string[] }} Wanted */
/**
 * @param {any} data An Arrow table, an iterable of row objects or an object of columns.
 * @param {Wanted} wanted The columns that will be asked for; without `columns`, any.
 * @param {RowLimit} limit
 * @returns {Source}
 */
export function sourceOf(data: any, wanted: Wanted, limit: RowLimit): Source;
/**
 * @param {string} name
 * @param {readonly string[]} names
 * @param {{ orderBy?: string, getters?: readonly string[] }} table With the getters of its rows.
 */
export function missingColumn(name: string, names: readonly string[], { orderBy, getters }: {
    orderBy?: string;
    getters?: readonly string[];
}): RangeError;
export const TIMES_ARE_APART: "The times are not indexed. Select them with range, or group them with { every: 'day' }.";
export type Wanted = {
    orderBy?: string;
    columns?: readonly string[];
};
export type Source = {
    names: () => string[];
    has: (name: string) => boolean;
    column: (name: string) => unknown;
    /**
     * Fields of a class, which `has` knows and `names` does not.
     */
    getters?: (() => string[]) | undefined;
    /**
     * Given for row objects, which may leave any field out.
     */
    rowCount?: number | undefined;
};
import type { RowLimit } from '../base/arguments.js';
