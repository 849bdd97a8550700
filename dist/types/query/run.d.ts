/**
 * @param {Scope} scope
 * @param {Request} request
 */
export function answer(scope: Scope, request: Request): any[];
export type Listed = {
    set: GroupSet;
    groups: Uint32Array;
};
import type { Scope } from '../table/scope.js';
import type { Request } from './request.js';
import type { GroupSet } from '../engine/group-sets.js';
