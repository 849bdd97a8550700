/**
 * @param {Scope} scope
 * @param {() => Request} read Optimizing may change how times are keyed, so it is called again.
 * @returns {number} The bytes that it added.
 */
export function prepare(scope: Scope, read: () => Request): number;
import type { Scope } from '../table/scope.js';
import type { Request } from './request.js';
