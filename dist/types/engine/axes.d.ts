/**
 * The stretches of a part's rows that each lie in one period. Rows are in order of time, so this
 * takes a search for each stretch, and no work for each row.
 * @param {Part} part
 * @param {Periods} periods
 */
export function runsOf({ segment, start, end }: Part, periods: Periods): {
    period: Period;
    rows: number;
}[];
/**
 * @param {Scan} scan
 * @param {{ period: Period, rows: number }[]} runs All of its rows.
 * @param {Map<Period, number>} ids
 */
export function placeRuns(scan: Scan, runs: {
    period: Period;
    rows: number;
}[], ids: Map<Period, number>): Placed;
export function idsOf(periods: Period[]): Map<Period, number>;
/**
 * The groups that some axes make between them. Each axis splits the groups of those before it, and
 * if that makes more groups than rows, the ones that occur are numbered anew.
 * @implements {Labels}
 */
export class Grid implements Labels {
    /**
     * @param {Scan} scan
     * @param {Grouping[]} groupings At least one.
     * @returns {{ grid: Grid, groups: Placed }} With each row's group.
     */
    static of(scan: Scan, [first, ...others]: Grouping[]): {
        grid: Grid;
        groups: Placed;
    };
    /** @param {GridAxis} first */
    constructor(first: GridAxis);
    size: number;
    /** The bytes that it holds beside its axes' values. */
    get byteLength(): number;
    /** Whether some rows may belong to no group. */
    get leavesOut(): boolean;
    /** @param {number} id On its only axis. */
    groupOf(id: number): number;
    /** @param {number} group */
    isLeftOut(group: number): boolean;
    /** @param {number} group */
    labelsAt(group: number): Value[];
    rankAt(group: number, grouping: number): number;
    #private;
}
/**
 * The start of a bucket, or the value of a calendar part.
 */
export type Period = number | bigint;
/**
 * Of some keys.
 */
export type Extent = {
    first: Integer;
    last: Integer;
    isLastIncluded: boolean;
};
/**
 * A division of time.
 */
export type Periods = {
    /**
     * Keys up to `end` share it.
     */
    at: (key: Integer) => {
        period: Period;
        end: Integer;
    };
    /**
     * Rising.
     */
    list: (extent: Extent) => Period[];
    valueOf: (period: Period) => Value;
    /**
     * Given if there are only so many.
     */
    all?: Period[] | undefined;
};
/**
 * Bins of a column's values.
 */
export type Bins = {
    bounds: unknown[];
    lowerEdges: Value[];
};
export type Grouping = {
    column: Name;
    bins?: Bins;
    periods?: undefined;
} | {
    periods: Periods;
    column?: undefined;
    bins?: undefined;
};
export type Axis = {
    size: number;
    valueAt: (id: number) => Value;
    nullId?: number | undefined;
    /**
     * That of the rows that belong to no group.
     */
    leftOutId?: number | undefined;
};
export type GridAxis = Axis & {
    oldGroups?: Uint32Array | Float64Array;
};
/**
 * What the groups of some rows stand for.
 */
export type Labels = {
    /**
     * One for each grouping.
     */
    labelsAt: (group: number) => Value[];
    /**
     * Rises with the label; NaN for null.
     */
    rankAt: (group: number, grouping: number) => number;
};
import type { Part } from '../segments/sequence.js';
import type { Scan } from './scan.js';
import type { Placed } from '../wasm/workshop.js';
import type { Value } from '../types.js';
import type { Integer } from '../points/points.js';
import type { Name } from '../segments/segment.js';
