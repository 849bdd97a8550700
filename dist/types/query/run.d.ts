/**
 * @param {ReadableScope} scope
 * @param {Request} request
 * @param {Scan} scan
 * @param {Block[]} blocks
 * @returns {Listed}
 */
export function listGroups(scope: ReadableScope, request: Request, scan: Scan, blocks: Block[]): Listed;
/**
 * @param {ReadableScope} scope
 * @param {Request} request
 * @param {typeof listGroups} list Finds the groups, and says how to score them.
 */
export function answerWith(scope: ReadableScope, request: Request, list: typeof listGroups): any[];
export function answer(scope: ReadableScope, request: Request): any[];
export type Listed = {
    set: GroupSet;
    groups: Uint32Array;
};
import type { ReadableScope } from '../table/scope.js';
import type { Request } from './request.js';
import { Scan } from '../engine/scan.js';
import type { Block } from '../engine/group-sets.js';
import type { GroupSet } from '../engine/group-sets.js';
