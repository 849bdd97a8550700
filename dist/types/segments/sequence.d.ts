/**
 * @param {Extremes[]} all
 * @returns {Extremes | undefined} Undefined if there are no rows.
 */
export function extremesOf(all: Extremes[]): Extremes | undefined;
export function nextKey(key: Integer): number | bigint;
/** The rows of a table or a view, at one moment. */
export class Sequence {
    /**
     * @param {AnySegment[]} segments In order of arrival; at least one.
     * @param {(segment: AnySegment) => number} [startOf] How many of a segment's rows to leave out.
     */
    constructor(segments: AnySegment[], startOf?: (segment: AnySegment) => number);
    /** @type {Span[]} */
    spans: Span[];
    length: number;
    /**
     * The segment that is all of it, as most tables' is.
     * @type {AnySegment | undefined}
     */
    only: AnySegment | undefined;
    segments: AnySegment[];
    isInterleaved: boolean;
    /**
     * The rows whose keys lie in [low, high).
     * @param {Integer} low
     * @param {Integer} high
     * @returns {[start: number, end: number]}
     */
    rows(low: Integer, high: Integer): [start: number, end: number];
    /**
     * Each segment's share of a range, where it has any.
     * @param {number} start
     * @param {number} end
     * @returns {Part[]}
     */
    split(start: number, end: number): Part[];
    /**
     * The same parts, or an empty one in place of none, since a scan needs a column to read.
     * @param {Part[]} parts
     */
    orEmpty(parts: Part[]): Part[];
    /**
     * The segment that holds a row, whose place there is `start`.
     * @param {number} row
     * @returns {Part}
     */
    locate(row: number): Part;
    /**
     * The inverse, for the rows of one segment.
     * @param {AnySegment} segment
     * @returns {(position: number) => number}
     */
    rowsOf(segment: AnySegment): (position: number) => number;
    #private;
}
export type AnySegment = Segment | FilteredSegment;
/**
 * Some rows of one segment.
 */
export type Part = {
    segment: AnySegment;
    start: number;
    end: number;
};
/**
 * All that a segment has left, and where its first and last rows stand in the whole.
 */
export type Span = Part & Extremes & {
    firstRow: number;
    lastRow: number;
};
/**
 * The keys of some rows' first and last times.
 */
export type Extremes = {
    firstKey: Integer;
    lastKey: Integer;
};
import type { Integer } from '../points/points.js';
import type { Segment } from './segment.js';
import type { FilteredSegment } from './filtered-segment.js';
