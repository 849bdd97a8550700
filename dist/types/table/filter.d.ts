/**
 * @param {unknown} filter
 * @param {Filterable} filterable
 * @param {string} field What errors call the filter.
 * @param {Zone} [zone] For times that name none.
 * @returns {Filter}
 */
export function readFilter(filter: unknown, filterable: Filterable, field?: string, zone?: Zone): Filter;
export function keepsAll({ clause }: Filter): boolean;
export type Clause = {
    name: string;
    test: Test;
} | {
    all: Clause[];
} | {
    not: Clause;
};
export type Filter = {
    clause: Clause;
    /**
     * Equal for filters that are written alike.
     */
    key: string;
    hasFunction: boolean;
};
/**
 * What a filter may name: a table's columns, or the measures of a request.
 */
export type Filterable = {
    names: readonly string[];
    /**
     * Throws for a name that there is not.
     */
    sampleOf: (name: string) => Dictionary;
    /**
     * What errors call it, if not a column.
     */
    labelOf?: ((name: string) => string) | undefined;
};
import type { Zone } from '../values/zone.js';
import type { Test } from './conditions.js';
import type { Dictionary } from '../values/dictionary.js';
