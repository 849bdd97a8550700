import { checkLength, mustBe } from '../base/arguments.js';
import { holdsBigInts, isIterable, isTypedArray } from '../base/kinds.js';
import { PROGRESS_ROWS } from '../base/tuning.js';
import { cellsOf, isArrowVector } from './arrow-vector.js';
import { encodeArrow } from './arrow.js';
import { encodeNumbers } from './encode-numbers.js';
import { precisionOfArray } from './precision.js';
import { encodeByCodes, RowEncoder } from './row-encoder.js';
import { StoredColumn } from './stored-column.js';

/** @import { EncodedColumn } from './encoded-column.js' */
/** @import { Reading } from './reading.js' */

/**
 * Turns any kind of column into dense ids and a dictionary.
 * @param {unknown} values
 * @param {Reading} reading
 */
export function encodeColumn(values, reading) {
  const { name, limit, hint, onProgress, workshop } = reading;
  if (values instanceof StoredColumn) return values.encode(workshop);
  if (!isIterable(values)) {
    const allowed = 'an array, a typed array, an iterable or an Arrow vector';
    throw new TypeError([mustBe(name, allowed, values), hint ?? ''].join(' ').trim());
  }
  const { length: stated } = Object(values);
  const length = Number.isInteger(stated) && stated > 0 ? stated : 0;
  checkLength(name, length, limit);
  if (isTypedArray(values)) {
    const column = encodeNumbers(holdsBigInts(values) ? 'bigint' : 'number', [values], workshop);
    column.dictionary.precision = precisionOfArray(values);
    return column;
  }
  const fromBuffers = isArrowVector(values) && encodeArrow(values, reading);
  if (fromBuffers) return fromBuffers;

  const encoder = new RowEncoder(reading, length);
  if (Array.isArray(values)) {
    for (let start = 0; start < length; start += PROGRESS_ROWS) {
      if (start > 0) onProgress?.(start / length);
      encoder.addRows(values, start, Math.min(start + PROGRESS_ROWS, length));
    }
  } else {
    let row = 0;
    for (const value of isArrowVector(values) ? cellsOf(values, reading) : values) {
      encoder.add(value, row++);
      if (row % PROGRESS_ROWS === 0 && row < length) onProgress?.(row / length);
    }
  }
  return encoder.finish();
}

/**
 * A column as if some rows had never been in it: values that only they had are gone too.
 * @param {EncodedColumn} column Taken over.
 * @param {Uint8Array} skipped 1 for each row to leave out.
 * @param {Reading} reading
 */
export function withoutRows(column, skipped, { name, limit, workshop }) {
  const { ids, placed, dictionary, outgrewNumbers } = column;
  let length = 0;
  for (let row = 0; row < ids.length; row++) if (!skipped[row]) ids[length++] = ids[row];
  const codes = workshop.copy(placed, length);
  placed.release();
  /** @type {(row: number, id: number) => unknown} */
  const valueOf = (_, id) => dictionary.valueAt(id);
  const kept = encodeByCodes(codes, dictionary.size, valueOf, { name, limit, workshop });
  kept.dictionary.precision = dictionary.precision;
  return Object.assign(kept, { outgrewNumbers });
}
