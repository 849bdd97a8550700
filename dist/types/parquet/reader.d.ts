export class Reader {
    /**
     * @param {ParquetStore} store
     * @param {number} maxBytes
     * @param {Compressors} [compressors]
     */
    constructor(store: ParquetStore, maxBytes: number, compressors?: Compressors);
    /** @type {Summary | undefined} */
    summary: Summary | undefined;
    store: ParquetStore;
    holdings: Holdings;
    /**
     * @param {Request} request
     * @param {Call} call
     */
    query(request: Request, call: Call): Promise<any[]>;
    /**
     * @param {Select} request
     * @param {Call} call
     * @returns {Promise<Page>}
     */
    select(request: Select, call: Call): Promise<Page>;
    /** @param {Call} call */
    describe(call: Call): Promise<{
        rows: number;
        orderBy: string | undefined;
        first: import("../types.js").Key | null;
        last: import("../types.js").Key | null;
        columns: {
            name: string;
            kind: "string" | "number" | "bigint" | "boolean" | "none" | "date";
        }[];
    }>;
    /**
     * Lends a scope of some row groups, once they hold what is needed.
     * @template T
     * @param {Needs} needs
     * @param {Call} call
     * @param {(fraction: number) => void} onProgress
     * @param {(scope: ReadableScope) => T} use
     */
    withRows<T>({ groups, columns, needsTimes }: Needs, call: Call, onProgress: (fraction: number) => void, use: (scope: ReadableScope) => T): Promise<T>;
    free(): void;
    #private;
}
export type Needs = {
    groups: RowGroup[];
    columns: string[];
    needsTimes: (group: RowGroup) => boolean;
};
import type { Summary } from './summary/format.js';
import type { ParquetStore } from './store.js';
import { Holdings } from './holdings.js';
import type { Request } from '../query/request.js';
import type { Call } from './call.js';
import type { Select } from '../query/rows.js';
import type { Page } from '../query/rows.js';
import type { ReadableScope } from '../table/scope.js';
import type { Compressors } from 'hyparquet';
import type { RowGroup } from './row-group.js';
