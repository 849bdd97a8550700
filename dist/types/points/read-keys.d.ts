/**
 * Checks the keys, and returns them as signed 64-bit integers.
 * @param {unknown} source
 * @returns {{ scale: TimeScale, integers: BigInt64Array }}
 */
export function readKeys(source: unknown): {
    scale: TimeScale;
    integers: BigInt64Array;
};
import { TimeScale } from './time-scale.js';
