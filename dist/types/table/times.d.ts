/**
 * @param {unknown} values
 * @param {Reading} reading
 * @param {boolean} skipUntimed
 * @param {TimeScale} [held] That of the table that the rows are for.
 * @returns {{ times: EncodedColumn, scale: TimeScale, skipped?: Uint8Array, areValues: boolean }}
 *   `times` lacks the rows that `skipped` marks with 1. They are not the column's values if they
 *   were read as ticks.
 */
export function readTimes(values: unknown, reading: Reading, skipUntimed: boolean, held?: TimeScale): {
    times: EncodedColumn;
    scale: TimeScale;
    skipped?: Uint8Array;
    areValues: boolean;
};
import type { Reading } from '../values/reading.js';
import { TimeScale } from '../points/time-scale.js';
import type { EncodedColumn } from '../values/encoded-column.js';
