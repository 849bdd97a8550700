/** @import { TableOptions } from '../types.js' */
/** @import { Workshop } from '../wasm/workshop.js' */
/** @import { Scope } from './scope.js' */
/** A table or a view as the data of another table. Its columns go across as ids. */
export class TableSource {
    /** @param {Scope} scope */
    constructor(scope: Scope);
    /**
     * Options that keep its times as times, unless they name others.
     * @param {Partial<TableOptions>} options
     */
    withOwnTimes(options: Partial<TableOptions>): Partial<TableOptions>;
    names(): string[];
    /** @param {string} name */
    has(name: string): boolean;
    /** @param {string} name */
    column(name: string): StoredColumn;
    #private;
}
import type { TableOptions } from '../types.js';
import { StoredColumn } from '../values/stored-column.js';
import type { Scope } from './scope.js';
