/**
 * @param {unknown} values
 * @param {Reading} reading
 * @param {boolean} skipUntimed
 * @returns {{ times: EncodedColumn, scale: TimeScale, skipped?: Uint8Array }} `times` lacks the
 *   rows that `skipped` marks with 1.
 */
export function readTimes(values: unknown, reading: Reading, skipUntimed: boolean): {
    times: EncodedColumn;
    scale: TimeScale;
    skipped?: Uint8Array;
};
import type { Reading } from '../values/reading.js';
import type { EncodedColumn } from '../values/encoded-column.js';
import { TimeScale } from '../points/time-scale.js';
