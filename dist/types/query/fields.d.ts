/**
 * @param {unknown} range
 * @param {string} field
 * @param {Context} context
 * @returns {KeyRange}
 */
export function readRange(range: unknown | undefined, field: string, { store, zone }: Context): KeyRange;
/**
 * Says which field named a column that there is not.
 * @param {unknown} name
 * @param {string} field
 * @param {ReadableStore} store
 */
export function readColumn(name: unknown, field: string, store: ReadableStore): import("../segments/segment.js").Name;
/**
 * @param {unknown} where
 * @param {string} field
 * @param {Context} context
 * @returns Undefined if it keeps every row.
 */
export function readWhere(where: unknown, field: string, { store, zone }: Context): import("../table/filter.js").Filter | undefined;
/**
 * @param {unknown} sort
 * @param {string[]} [names] Those that it may have, if not any.
 */
export function readSort(sort: unknown, names?: string[]): {
    name: string;
    isFalling: boolean;
}[];
/** @param {{ limit?: any, offset?: any }} request */
export function readPage({ limit, offset }: {
    limit?: any;
    offset?: any;
}): {
    offset: any;
    limit: number;
};
/**
 * Refuses a page that would be too long.
 * @param {number} rows Before paging.
 * @param {{ offset: number, limit: number }} page
 */
export function checkAnswerLength(rows: number, { offset, limit }: {
    offset: number;
    limit: number;
}): void;
/**
 * Row objects from columns of values. Any name is an ordinary key, `__proto__` too.
 * @param {string[]} names
 * @param {number} length
 * @param {(row: number, column: number) => unknown} cellAt
 */
export function rowObjects(names: string[], length: number, cellAt: (row: number, column: number) => unknown): any[];
export function unknownName(field: string, name: unknown, names: readonly string[]): RangeError;
/**
 * What a request is read against.
 */
export type Context = {
    store: ReadableStore;
    zone: Zone;
};
/**
 * Keys in [low, high). An open end is infinite.
 */
export type KeyRange = {
    low: Integer;
    high: Integer;
};
import type { ReadableStore } from '../table/store.js';
import type { Zone } from '../values/zone.js';
import type { Integer } from '../points/points.js';
