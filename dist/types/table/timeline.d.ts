/** The sorted times of a table: a PointIndex that also takes fractional numbers. */
export class Timeline {
    /**
     * @param {EncodedColumn} times In any order.
     * @param {string} name What errors call the column.
     * @param {boolean} areInstants
     */
    static from(times: EncodedColumn, name: string, areInstants: boolean): {
        timeline: Timeline;
        places: Uint32Array<ArrayBufferLike>;
    };
    /**
     * @param {Uint8Array} description
     * @param {Uint8Array} points
     */
    static load(description: Uint8Array, points: Uint8Array): Timeline;
    /**
     * @param {PointIndex} points
     * @param {TimeKind} kind
     * @param {boolean} fractional Whether the points are the keys of floats.
     */
    constructor(points: PointIndex, kind: TimeKind, fractional: boolean);
    points: PointIndex<Key>;
    /** What `load` needs beside the points. */
    get description(): Uint8Array<ArrayBuffer>;
    /**
     * @param {Key} low
     * @param {Key} high
     */
    rows(low: Key, high: Key): [start: number, end: number];
    /**
     * @param {number} row
     * @returns {Key}
     */
    at(row: number): Key;
    #private;
}
export type TimeKind = (typeof TIME_KINDS)[number];
import type { Key } from '../types.js';
import { PointIndex } from '../point-index.js';
import type { EncodedColumn } from '../values/encoded-column.js';
/** @import { Key } from '../types.js' */
/** @import { EncodedColumn } from '../values/encoded-column.js' */
/**
 * In the order that saved tables number them. An 'instant' is a number of milliseconds that Arrow
 * typed as a time, so Dates can bound it too.
 */
declare const TIME_KINDS: readonly ["none", "number", "bigint", "date", "instant"];
export {};
