/**
 * @param {Request} request
 * @param {RowGroup[]} groups Those that meet its ranges.
 * @param {Summary} summary
 * @returns {Shortcut | undefined}
 */
export function shortcutFor(request: Request, groups: RowGroup[], summary: Summary): Shortcut | undefined;
export type Shortcut = {
    /**
     * The row groups that must be scanned.
     */
    rest: RowGroup[];
    list: typeof listGroups;
    /**
     * Whether that answer is sure to be the right one.
     */
    proves: (rows: unknown[]) => boolean;
};
export type Plan = {
    request: Request;
    summary: Summary;
    served: GroupSummary[];
};
import type { Request } from '../../query/request.js';
import type { RowGroup } from '../row-group.js';
import type { Summary } from './format.js';
import { listGroups } from '../../internal.js';
import type { GroupSummary } from './format.js';
