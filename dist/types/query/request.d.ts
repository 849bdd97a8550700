/**
 * @param {any} request
 * @param {ReadableStore} store
 */
export function readRequest(request: any, store: ReadableStore): {
    blocks: BlockRequest[];
    where: Filter | undefined;
    groupings: NamedGrouping[];
    measures: NamedMeasure[];
    names: string[];
    having: import("../table/filter.js").Clause | undefined;
    sort: SortKey[];
    offset: any;
    limit: number;
};
/**
 * A set of rows: those of a range that pass the request's filter, and perhaps a measure's too.
 */
export type BlockRequest = {
    range: KeyRange;
    where?: Filter;
};
export type Request = ReturnType<typeof readRequest>;
import type { ReadableStore } from '../table/store.js';
import type { Filter } from '../table/filter.js';
import type { NamedGrouping } from './groupings.js';
import type { NamedMeasure } from './measures.js';
import type { SortKey } from '../engine/order.js';
import type { KeyRange } from './fields.js';
