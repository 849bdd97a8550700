/**
 * One numbering for a column's values across segments, for the answers that do not add. It covers
 * only the segments that such a query has touched, and grows by the new ones alone.
 */
export class JointNumbering {
    /** Forgets the columns that have been freed, and starts anew once most values were only theirs. */
    prune(): void;
    /** @param {Column[]} columns At least one. */
    cover(columns: Column[]): {
        dictionary: Dictionary;
        jointIds: Uint32Array<ArrayBufferLike>[];
    };
    /**
     * Adds up the counts of one or two ranges, and asks a stand-in column that knows only those.
     * @template T
     * @param {ColumnPart[][]} ranges Not all empty.
     * @param {(column: Column, ...ranges: Rows[]) => T} ask
     */
    ask<T>(ranges: ColumnPart[][], ask: (column: Column, ...ranges: Rows[]) => T): T;
    #private;
}
export type ColumnPart = {
    column: Column;
    start: number;
    end: number;
};
import { Column } from '../columns/column.js';
import type { Dictionary } from '../values/dictionary.js';
import type { Rows } from '../columns/column.js';
