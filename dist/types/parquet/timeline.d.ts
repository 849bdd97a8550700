export class Timeline {
    /**
     * @param {TimeOptions} options
     * @param {TableColumn} [column] Given with `orderBy`.
     */
    constructor(options: TimeOptions, column?: TableColumn);
    orderBy: string | undefined;
    timeUnit: TimeUnit | undefined;
    skipUntimed: boolean;
    scale: TimeScale;
    /**
     * What a row group's statistics say of its times, if they can be relied on.
     * @param {Statistics} statistics
     * @param {import('./file.js').FileColumn} column
     * @returns {Extremes | undefined}
     */
    extremesIn(statistics: Statistics, { type, element }: import("./file.js").FileColumn): Extremes | undefined;
    /**
     * An integer as a key of the kind that segments give.
     * @param {number | bigint} integer
     */
    keyFrom(integer: number | bigint): number | bigint;
    /**
     * Indexes a row group's times.
     * @param {Values} values
     * @param {string} name What errors call them.
     * @returns {{ points: Points, order?: Uint32Array }} With the rows that the keys belong to, unless
     *   those are all the rows in turn.
     */
    index(values: Values, name: string): {
        points: Points;
        order?: Uint32Array;
    };
    /**
     * Indexes arrival numbers, which stand for times where there is no `orderBy`.
     * @param {number} first
     * @param {number} rows
     */
    indexArrivals(first: number, rows: number): {
        points: Points;
    };
    #private;
}
export type TimeOptions = {
    orderBy?: string;
    timeUnit?: TimeUnit;
    skipUntimed?: boolean;
};
import type { TimeUnit } from '../types.js';
import { TimeScale } from '../internal.js';
import type { Statistics } from 'hyparquet/src/types.js';
import type { Extremes } from '../segments/sequence.js';
import type { Values } from './encode-chunk.js';
import { Points } from '../internal.js';
import type { TableColumn } from './schema.js';
