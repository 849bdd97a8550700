/**
 * @typedef {object} Times
 * @property {EncodedColumn} times Without the rows that `skipped` marks with 1.
 * @property {TimeScale} scale
 * @property {Uint8Array} [skipped]
 * @property {boolean} areValues False for Arrow's ticks, since its libraries give other values.
 */
/**
 * @param {unknown} values
 * @param {Reading} reading
 * @param {{ skipUntimed?: boolean, timeUnit?: TimeUnit }} options
 * @param {TimeScale} [held] That of the table that the rows are for.
 * @returns {Times}
 */
export function readTimes(values: unknown, reading: Reading, options: {
    skipUntimed?: boolean;
    timeUnit?: TimeUnit;
}, held?: TimeScale): Times;
export type Times = {
    /**
     * Without the rows that `skipped` marks with 1.
     */
    times: EncodedColumn;
    scale: TimeScale;
    skipped?: Uint8Array<ArrayBufferLike> | undefined;
    /**
     * False for Arrow's ticks, since its libraries give other values.
     */
    areValues: boolean;
};
import type { Reading } from '../values/reading.js';
import type { TimeUnit } from '../types.js';
import { TimeScale } from '../points/time-scale.js';
import type { EncodedColumn } from '../values/encoded-column.js';
