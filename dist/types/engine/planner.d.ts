/**
 * @template I, S
 * @param {Subject<I, S>} subject
 * @param {Part[]} parts
 * @returns {Indexed<I>[] | undefined} Undefined unless every part has an index.
 */
export function indexedParts<I, S>(subject: Subject<I, S>, parts: Part[]): Indexed<I>[] | undefined;
/** @import { Rows } from '../columns/column.js' */
/** @import { Indexed } from '../measures/ranking.js' */
/** @import { Name } from '../segments/segment.js' */
/** @import { AnySegment, Part, Sequence } from '../segments/sequence.js' */
/** @import { Owners } from './scan.js' */
/**
 * What a question is about, such as one column's counts or the sums for a pair of columns.
 * @template I The index of it in one segment.
 * @template [S=I] What the scan offers in place of an index.
 * @typedef {object} Subject
 * @property {Name[]} names The columns that a scan reads.
 * @property {(segment: AnySegment, start: number, end: number) => (I & { offset: number }) | undefined} index
 *   One that has at least those rows, if it is at hand or worth building. Its own rows start at
 *   the segment's row `offset`.
 * @property {<T>(scan: Scan, firstRows: number, use: (scanned: S) => T) => T} scan
 */
export class Planner {
    /**
     * @param {Sequence} sequence
     * @param {Owners} owners
     */
    constructor(sequence: Sequence, owners: Owners);
    sequence: Sequence;
    /**
     * @template I, S, T
     * @param {Subject<I, S>} subject
     * @param {Rows[]} ranges One, or two to compare.
     * @param {(index: I | S, ...ranges: Rows[]) => T} ask
     * @param {(parts: Indexed<I>[]) => T | undefined} [combine] May give up.
     * @returns {T}
     */
    answer<I, S, T>(subject: Subject<I, S>, ranges: Rows[], ask: (index: I | S, ...ranges: Rows[]) => T, combine?: (parts: Indexed<I>[]) => T | undefined): T;
    /**
     * @template T
     * @param {Part[]} parts
     * @param {(scan: Scan) => T} work
     */
    scan<T>(parts: Part[], work: (scan: Scan) => T): T;
    #private;
}
/**
 * What a question is about, such as one column's counts or the sums for a pair of columns.
 */
export type Subject<I, S = I> = {
    /**
     * The columns that a scan reads.
     */
    names: Name[];
    /**
     *   One that has at least those rows, if it is at hand or worth building. Its own rows start at
     *   the segment's row `offset`.
     */
    index: (segment: AnySegment, start: number, end: number) => (I & {
        offset: number;
    }) | undefined;
    scan: <T>(scan: Scan, firstRows: number, use: (scanned: S) => T) => T;
};
import type { Part } from '../segments/sequence.js';
import type { Indexed } from '../measures/ranking.js';
import type { Sequence } from '../segments/sequence.js';
import type { Rows } from '../columns/column.js';
import { Scan } from './scan.js';
import type { Owners } from './scan.js';
import type { Name } from '../segments/segment.js';
import type { AnySegment } from '../segments/sequence.js';
