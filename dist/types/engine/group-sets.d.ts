/** @import { Column } from '../columns/column.js' */
/** @import { Shortcut } from '../measures/measure.js' */
/** @import { RawScores } from '../measures/scores.js' */
/** @import { Name } from '../segments/segment.js' */
/** @import { Part } from '../segments/sequence.js' */
/** @import { Dictionary } from '../values/dictionary.js' */
/** @import { Grouping, Labels, Period, Periods } from './axes.js' */
/** @import { Measured } from './evaluation.js' */
/** @import { Scan } from './scan.js' */
/**
 * A set of rows. A group is listed if it has a row in any block that `isListed`.
 * @typedef {{ parts: Part[], isListed: boolean }} Block
 */
/**
 * Groups are numbered in the order of their labels.
 * @typedef {object} Scorable
 * @property {Block[]} blocks
 * @property {(block: number, groups: Uint32Array) => Float64Array} counts
 * @property {(term: Measured, groups: Uint32Array) => RawScores | undefined} probe Scores them by an
 *   index, if there is one and it is quicker.
 * @property {(block: number, groups: Uint32Array) => Groups} rowsOf For the scan to score.
 */
/** @typedef {Scorable & Labels} GroupSet */
/** @param {number} length */
export function everyGroup(length: number): Uint32Array<ArrayBuffer>;
/**
 * A column that has all of a block's rows in one index, unless that would have to be built.
 * @param {Part[]} parts
 * @param {Name} name
 */
export function indexOfBlock(parts: Part[], name: Name): Column | undefined;
export function listsEvery(groupings: Grouping[]): boolean;
/** @type {(groups: number, parts: Part[]) => boolean} */
export const isWorthProbing: (groups: number, parts: Part[]) => boolean;
/** @implements {GroupSet} */
export class ScannedGroups implements GroupSet {
    /**
     * @param {Scan} scan Of each block in turn.
     * @param {Block[]} blocks
     * @param {Grouping[]} groupings
     */
    constructor(scan: Scan, blocks: Block[], groupings: Grouping[]);
    blocks: Block[];
    listed(): Uint32Array<ArrayBuffer>;
    counts(block: number, groups: Uint32Array): Float64Array;
    /**
     * The group of an id in the scan's column, if that is the only grouping; or -1 if it has none.
     * @param {number} id
     */
    groupOf(id: number): number;
    probe(): undefined;
    rowsOf(block: number, groups: Uint32Array): Groups;
    labelsAt(group: number): import("../types.js").Value[];
    rankAt(group: number, grouping: number): number;
    #private;
}
/**
 * Time buckets, or one group of everything.
 * @implements {GroupSet}
 */
export class RangeGroups implements GroupSet {
    /**
     * @param {Scan} scan Of each block in turn.
     * @param {Block[]} blocks
     * @param {Periods} [periods]
     * @param {Period[]} [starts] Every period that has rows is among these.
     */
    constructor(scan: Scan, blocks: Block[], periods?: Periods, starts?: Period[]);
    blocks: Block[];
    listed(): Uint32Array<ArrayBuffer>;
    counts(block: number, groups: Uint32Array): Float64Array;
    probe(term: Measured, groups: Uint32Array): RawScores | undefined;
    rowsOf(block: number, groups: Uint32Array): Groups;
    labelsAt(group: number): import("../types.js").Value[];
    rankAt(group: number, grouping: number): number;
    #private;
}
/**
 * The values of a column that every block has an index of. Those of a prepared grouping are the
 * groups of its grid.
 * @implements {GroupSet}
 */
export class ValueGroups implements GroupSet {
    /**
     * @param {Scan} scan Of each block in turn.
     * @param {Block[]} blocks
     * @param {{ name: Name, columns: Column[], grid?: Grid, listsEvery: boolean }} indexed
     */
    constructor(scan: Scan, blocks: Block[], { name, columns, grid, listsEvery }: {
        name: Name;
        columns: Column[];
        grid?: Grid;
        listsEvery: boolean;
    });
    blocks: Block[];
    /**
     * @param {number} [least] No group with fewer rows in the first block is wanted.
     */
    listed(least?: number): Uint32Array<ArrayBufferLike>;
    /**
     * The `k` listed groups with most rows or the highest scores, if an index gives them.
     * @param {import('./evaluation.js').Term} term
     * @param {number} k
     */
    leaders(term: import("./evaluation.js").Term, k: number): Uint32Array<ArrayBufferLike> | undefined;
    counts(block: number, groups: Uint32Array): Float64Array;
    probe(term: Measured, groups: Uint32Array): RawScores | undefined;
    rowsOf(block: number, groups: Uint32Array): Groups;
    labelsAt(group: number): import("../types.js").Value[];
    rankAt(group: number, grouping: number): number;
    #private;
}
/**
 * A set of rows. A group is listed if it has a row in any block that `isListed`.
 */
export type Block = {
    parts: Part[];
    isListed: boolean;
};
/**
 * Groups are numbered in the order of their labels.
 */
export type Scorable = {
    blocks: Block[];
    counts: (block: number, groups: Uint32Array) => Float64Array;
    /**
     * Scores them by an
     * index, if there is one and it is quicker.
     */
    probe: (term: Measured, groups: Uint32Array) => RawScores | undefined;
    /**
     * For the scan to score.
     */
    rowsOf: (block: number, groups: Uint32Array) => Groups;
};
export type GroupSet = Scorable & Labels;
import type { Part } from '../segments/sequence.js';
import type { Name } from '../segments/segment.js';
import type { Column } from '../columns/column.js';
import type { Grouping } from './axes.js';
import { Groups } from './groups.js';
import type { Scan } from './scan.js';
import type { Measured } from './evaluation.js';
import type { RawScores } from '../measures/scores.js';
import type { Periods } from './axes.js';
import type { Period } from './axes.js';
import { Grid } from './axes.js';
import type { Labels } from './axes.js';
