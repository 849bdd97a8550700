/**
 * Gives a test of whether a request treats some times unlike each other, because one of its ranges
 * or buckets ends between the first and the last.
 * @param {Request} request
 * @returns {(firstKey: Extremes['firstKey'], lastKey: Extremes['lastKey']) => boolean}
 */
export function cutsOf({ blocks, groupings }: Request): (firstKey: Extremes["firstKey"], lastKey: Extremes["lastKey"]) => boolean;
/**
 * Ever longer parts of a range, in which to look for a page of rows. A page in order of time is
 * known as soon as one of them has enough rows to fill it. The last is the whole range.
 * @param {RowGroup[]} groups Those that meet the range. Each has its span.
 * @param {Select} request
 * @returns {KeyRange[]}
 */
export function rangesToTry(groups: RowGroup[], { blocks: [{ range }], sort, isByTime, offset, limit }: Select): KeyRange[];
export function columnsOfQuery({ where, blocks, groupings, measures }: Request): string[];
export function columnsOfSelect({ where, names, sort }: Select, orderBy?: string): string[];
export function dependsOnTimes(request: Request): boolean;
export function meeting(groups: RowGroup[], blocks: {
    range: KeyRange;
}[]): RowGroup[];
import type { Request } from '../query/request.js';
import type { Extremes } from '../segments/sequence.js';
import type { RowGroup } from './row-group.js';
import type { Select } from '../query/rows.js';
import type { KeyRange } from '../query/fields.js';
