import { checkLength, mustBe } from '../arguments.js';
import { encodeArrow, isArrowVector } from './arrow.js';
import { encodeNumbers } from './encode-numbers.js';
import { EncodedColumn } from './encoded-column.js';
import { holdsBigInts, isIterable, isTypedArray } from './kinds.js';
import { RowEncoder } from './row-encoder.js';

// Rows between two reports of progress.
const STRETCH = 2 ** 19;

/**
 * @param {RowEncoder} encoder
 * @param {unknown[]} values
 * @param {number} start
 * @param {number} end
 */
function addRows(encoder, values, start, end) {
  for (let row = start; row < end; row++) encoder.add(values[row], row);
}

/**
 * Turns any kind of column into dense ids and a dictionary.
 * @param {unknown} values
 * @param {string} name What errors call the column.
 * @param {import('../arguments.js').RowLimit} limit
 * @param {(fraction: number) => void} [onProgress] Hears fractions under 1.
 */
export function encodeColumn(values, name, limit, onProgress) {
  if (values instanceof EncodedColumn) return values;
  if (!isIterable(values)) {
    const allowed = 'an array, a typed array, an iterable or an Arrow vector';
    throw new TypeError(mustBe(name, allowed, values));
  }
  const { length: stated } = Object(values);
  const length = Number.isInteger(stated) && stated > 0 ? stated : 0;
  checkLength(name, length, limit);
  if (isTypedArray(values))
    return encodeNumbers(holdsBigInts(values) ? 'bigint' : 'number', values);
  const fromBuffers = isArrowVector(values) && encodeArrow(values, name, limit);
  if (fromBuffers) return fromBuffers;

  const encoder = new RowEncoder(name, limit, length);
  if (Array.isArray(values)) {
    for (let start = 0; start < length; start += STRETCH) {
      if (start > 0) onProgress?.(start / length);
      addRows(encoder, values, start, Math.min(start + STRETCH, length));
    }
  } else {
    let row = 0;
    for (const value of values) {
      encoder.add(value, row++);
      if (row % STRETCH === 0 && row < length) onProgress?.(row / length);
    }
  }
  return encoder.finish();
}
