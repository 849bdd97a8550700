/**
 * @param {Vector} vector
 * @param {Reading} reading
 * @returns Undefined if C cannot take the strings: their offsets fall, or they do not fit.
 */
export function encodeTexts(vector: Vector, reading: Reading): import("./encoded-column.js").EncodedColumn | undefined;
import type { Vector } from './arrow-vector.js';
import type { Reading } from './reading.js';
