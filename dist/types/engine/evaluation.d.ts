/**
 * The block whose count of rows no group's score can pass, if there is one.
 * @param {Term} term
 */
export function boundingBlock(term: Term): number | undefined;
/** @import { Measure } from '../measures/measure.js' */
/** @import { Scores } from '../measures/scores.js' */
/** @import { Name } from '../segments/segment.js' */
/** @import { Part } from '../segments/sequence.js' */
/** @import { Groups } from './groups.js' */
/** @import { GroupSet } from './group-sets.js' */
/**
 * Something to work out for each group. A block is a set of rows: the request's own is block 0, and
 * a measure with its own range or filter has another.
 * @typedef {RowCount | Measured | Combined | Label} Term
 */
/** @typedef {{ block: number }} RowCount */
/** @typedef {{ block: number, measure: Measure, column: Name, share: number, isBigInt?: boolean }} Measured */
/** @typedef {{ operands: [Term, Term], combine: (a: Scores, b: Scores) => Scores }} Combined */
/** @typedef {{ grouping: number }} Label */
/** @type {RowCount} */
export const ROWS: RowCount;
export function isRowCount(term: Term): boolean;
export function countsEveryRow({ measure, column }: Measured, parts: Part[]): boolean;
/**
 * The scores of some groups, each worked out when it is first needed. A request narrows its groups
 * step by step, so that most measures are worked out only for the groups that it shows.
 */
export class Evaluation {
    /**
     * @param {GroupSet} set
     * @param {Uint32Array} groups Rising.
     * @param {{ evaluation: Evaluation, places: Uint32Array }} [wider] Where they are among more.
     */
    constructor(set: GroupSet, groups: Uint32Array, wider?: {
        evaluation: Evaluation;
        places: Uint32Array;
    });
    groups: Uint32Array<ArrayBufferLike>;
    /** @param {Uint32Array} places Rising. */
    only(places: Uint32Array): Evaluation;
    /**
     * @param {Term} term
     * @returns {Scores}
     */
    scores(term: Term): Scores;
    #private;
}
/**
 * Something to work out for each group. A block is a set of rows: the request's own is block 0, and
 * a measure with its own range or filter has another.
 */
export type Term = RowCount | Measured | Combined | Label;
export type RowCount = {
    block: number;
};
export type Measured = {
    block: number;
    measure: Measure;
    column: Name;
    share: number;
    isBigInt?: boolean;
};
export type Combined = {
    operands: [Term, Term];
    combine: (a: Scores, b: Scores) => Scores;
};
export type Label = {
    grouping: number;
};
import type { Part } from '../segments/sequence.js';
import type { Scores } from '../measures/scores.js';
import type { GroupSet } from './group-sets.js';
import type { Measure } from '../measures/measure.js';
import type { Name } from '../segments/segment.js';
