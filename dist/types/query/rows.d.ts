/** @param {ReadableScope} scope */
export function describe(scope: ReadableScope): {
    rows: number;
    orderBy: string | undefined;
    first: import("../types.js").Key | null;
    last: import("../types.js").Key | null;
    columns: {
        name: string;
        kind: "string" | "number" | "bigint" | "boolean" | "none" | "date";
    }[];
};
/**
 * @param {any} request
 * @param {ReadableStore} store
 */
export function readSelect(request: any, store: ReadableStore): {
    offset: any;
    limit: number;
    blocks: {
        range: import("./fields.js").KeyRange;
    }[];
    where: import("../table/filter.js").Filter | undefined;
    names: string[];
    sort: {
        name: string;
        isFalling: boolean;
    }[];
    isByTime: boolean;
};
/**
 * @param {ReadableScope} scope
 * @param {Select} request
 * @returns {Page}
 */
export function select(scope: ReadableScope, request: Select): Page;
/** @type {(page: Page) => Record<string, Value>[]} */
export const asRows: (page: Page) => Record<string, Value>[];
/** @type {(page: Page) => Record<string, Value[]>} */
export const asColumns: (page: Page) => Record<string, Value[]>;
export type SortKey = {
    name: string;
    isFalling: boolean;
};
export type Select = ReturnType<typeof readSelect>;
export type Page = {
    names: string[];
    length: number;
    columns: Value[][];
};
import type { ReadableScope } from '../table/scope.js';
import type { ReadableStore } from '../table/store.js';
import type { Value } from '../types.js';
