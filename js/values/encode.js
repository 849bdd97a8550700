import { checkLength, mustBe } from '../base/arguments.js';
import { holdsBigInts, isIterable, isTypedArray } from '../base/kinds.js';
import { cellsOf, isArrowVector } from './arrow-vector.js';
import { encodeArrow } from './arrow.js';
import { encodeNumbers } from './encode-numbers.js';
import { EncodedColumn } from './encoded-column.js';
import { encodeByCodes, RowEncoder } from './row-encoder.js';

/** @import { Reading } from './reading.js' */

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
 * @param {Reading} reading
 */
export function encodeColumn(values, reading) {
  const { name, limit, hint, onProgress } = reading;
  if (values instanceof EncodedColumn) return values;
  if (!isIterable(values)) {
    const allowed = 'an array, a typed array, an iterable or an Arrow vector';
    throw new TypeError([mustBe(name, allowed, values), hint ?? ''].join(' ').trim());
  }
  const { length: stated } = Object(values);
  const length = Number.isInteger(stated) && stated > 0 ? stated : 0;
  checkLength(name, length, limit);
  if (isTypedArray(values))
    return encodeNumbers(holdsBigInts(values) ? 'bigint' : 'number', values);
  const fromBuffers = isArrowVector(values) && encodeArrow(values, reading);
  if (fromBuffers) return fromBuffers;

  const encoder = new RowEncoder(reading, length);
  if (Array.isArray(values)) {
    for (let start = 0; start < length; start += STRETCH) {
      if (start > 0) onProgress?.(start / length);
      addRows(encoder, values, start, Math.min(start + STRETCH, length));
    }
  } else {
    let row = 0;
    for (const value of isArrowVector(values) ? cellsOf(values, reading) : values) {
      encoder.add(value, row++);
      if (row % STRETCH === 0 && row < length) onProgress?.(row / length);
    }
  }
  return encoder.finish();
}

/**
 * A column as if some rows had never been in it: values that only they had are gone too.
 * @param {EncodedColumn} column
 * @param {Uint8Array} skipped 1 for each row to leave out.
 * @param {Reading} reading
 */
export function withoutRows({ ids, dictionary }, skipped, { name, limit }) {
  const codes = new Uint32Array(ids.length);
  let length = 0;
  for (let row = 0; row < ids.length; row++) if (!skipped[row]) codes[length++] = ids[row];
  /** @type {(row: number, id: number) => unknown} */
  const valueOf = (_, id) => dictionary.valueAt(id);
  const kept = encodeByCodes(codes.subarray(0, length), dictionary.size, valueOf, { name, limit });
  Object.assign(kept.dictionary, { unit: dictionary.unit, places: dictionary.places });
  return kept;
}
