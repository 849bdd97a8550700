/** The views of a request's filters, which stay for as long as it runs. */
export class Selection {
    /**
     * @template T
     * @param {ReadableScope} scope
     * @param {{ where?: Filter, blocks: BlockRequest[] }} request
     * @param {(selection: Selection) => T} use
     */
    static with<T>(scope: ReadableScope, { where, blocks }: {
        where?: Filter;
        blocks: BlockRequest[];
    }, use: (selection: Selection) => T): T;
    /**
     * @param {ReadableScope} scope
     * @param {BlockRequest[]} blocks
     */
    constructor(scope: ReadableScope, blocks: BlockRequest[]);
    /** @type {(View | undefined)[]} By block. */
    views: (View | undefined)[];
    /** @returns {Block[]} */
    find(): Block[];
    /** Throws if a function of the caller's has changed the rows since they were found. */
    checkUnchanged(): void;
    #private;
}
import type { View } from '../table/views.js';
import type { Block } from '../engine/group-sets.js';
import type { ReadableScope } from '../table/scope.js';
import type { Filter } from '../table/filter.js';
import type { BlockRequest } from './request.js';
