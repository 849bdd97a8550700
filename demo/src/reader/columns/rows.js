// Looks at a column by its rows, where its entries alone would hide how often each occurs.

/** @import { EncodedColumn, Scalar } from '../types.js' */

import { Tally } from '../report.js';

const SAMPLE_SIZE = 100;

/**
 * The cells of up to a hundred rows from all over a column, without its nulls.
 * @param {EncodedColumn} column
 */
export function sampleOfRows({ entries, codes }) {
  const stride = Math.ceil(codes.length / SAMPLE_SIZE);
  const sample = [];
  for (let row = 0; row < codes.length; row++) {
    if (entries[codes[row]] === null) continue;
    sample.push(entries[codes[row]]);
    row += stride - 1;
  }
  return sample;
}

/**
 * @param {EncodedColumn} column
 * @param {(entry: Scalar, code: number) => boolean} test It is not asked about nulls.
 */
export function tallyRows({ entries, codes }, test) {
  const passes = entries.map((entry, code) => entry !== null && test(entry, code));
  const tally = new Tally();
  for (let row = 0; row < codes.length; row++) {
    if (passes[codes[row]]) tally.add(tally.count > 0 ? '' : `${entries[codes[row]]}`);
  }
  return tally;
}

/**
 * @template From, To
 * @param {(From | null)[]} entries
 * @param {(entry: From) => To} convert
 */
export function mapPresent(entries, convert) {
  return entries.map((entry) => (entry === null ? null : convert(entry)));
}
