// Numbers Arrow's strings by their bytes, so that only the different ones are decoded.
import { holdsBigInts } from '../base/kinds.js';
import { PROGRESS_ROWS } from '../base/tuning.js';
import { cellAt, eachChunk, nullsOf } from './arrow-vector.js';
import { hashSeed } from './encode-numbers.js';
import { encodeByCodes } from './row-encoder.js';

/** @import { Vector } from './arrow-vector.js' */
/** @import { Reading } from './reading.js' */

// Rows for one call. Their offsets fit the stage, and PROGRESS_ROWS is a multiple.
const STRETCH = 2 ** 12;

/**
 * @param {Vector} vector
 * @param {Reading} reading
 * @returns Undefined if C cannot take the strings: their offsets fall, or they do not fit.
 */
export function encodeTexts(vector, reading) {
  const { workshop, onProgress } = reading;
  const { heap } = workshop;
  const codes = workshop.allocate(vector.length);
  const seed = hashSeed();
  let count = 0;
  eachChunk(vector, ({ length, values, valueOffsets, offsets = valueOffsets }, start) => {
    for (let from = 0, to; from < length && count >= 0; from = to) {
      const row = start + from;
      if (row > 0 && row % PROGRESS_ROWS === 0) onProgress?.(row / vector.length);
      to = Math.min(from + STRETCH - (row % STRETCH), length);
      const own = /** @type {Int32Array | BigInt64Array} */ (offsets).subarray(from, to + 1);
      const [first, last] = [Number(own[0]), Number(own[to - from])];
      const bytes = /** @type {Uint8Array} */ (values).subarray(first, last);
      // C reads whole words.
      const text = workshop.allocate(bytes.length + 8, 1);
      heap.bytes(text.address, bytes.length).set(bytes);
      heap.words.set(holdsBigInts(own) ? Array.from(own, Number) : own, heap.stage / 4);
      count =
        bytes.length === last - first
          ? heap.exports.numberTexts(text.address, to - from, seed, codes.address + 4 * row)
          : -1;
      text.release();
    }
  });
  heap.exports.clearTexts();
  if (count < 0) return void codes.release();
  codes.setWhere(nullsOf(vector), count);
  return encodeByCodes(codes, count + 1, (row) => cellAt(vector, row, reading), reading);
}
