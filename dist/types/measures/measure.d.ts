export function idCountFor({ skipsNaN }: Measure, { orderedSize, nullId }: import("../values/dictionary.js").Dictionary): number;
export type Measure = {
    aggregate: AggregateName;
    /**
     * A value's score is one more than its id, or 0 for none.
     */
    gives: "count" | "sum" | "value";
    /**
     * Every measure skips null.
     */
    skipsNaN?: boolean | undefined;
    /**
     * Whether no group scores more than it has rows.
     */
    isAtMostCount?: boolean | undefined;
    /**
     * Whether its aggregate takes at most a bit for each possible id.
     */
    maySpread?: boolean | undefined;
    /**
     * Whether it is the count of rows, if it skips none.
     */
    countsRows?: boolean | undefined;
    /**
     * For groups
     * that are ranges of rows.
     */
    overRange?: ((column: Column, mayBuild: boolean) => Shortcut | undefined) | undefined;
    /**
     * For groups that are the values of a column.
     */
    byValue?: ((by: Column, column: Column, mayBuild: boolean) => Shortcut | BatchShortcut | undefined) | undefined;
};
/**
 * An index that scores one group without reading its rows.
 */
export type Shortcut = {
    /**
     * As the aggregate
     * would. The id is the group's, where groups are values.
     */
    score: (start: number, end: number, id: number, share: number) => Sum;
    /**
     * That of sums.
     */
    unit?: Unit | undefined;
    /**
     * The best `k` groups.
     */
    topIds?: ((start: number, end: number, k: number) => Uint32Array) | undefined;
};
/**
 * One that is quicker for many groups at once.
 */
export type BatchShortcut = Omit<Shortcut, "score"> & {
    scoreAll: (start: number, end: number, ids: Uint32Array, share: number) => Sum[];
};
import type { AggregateName } from '../wasm/exports.js';
import type { Column } from '../columns/column.js';
import type { Sum } from '../columns/unit.js';
import type { Unit } from '../columns/unit.js';
