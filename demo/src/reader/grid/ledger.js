// A table seen as amounts and labels, so that its rows can be added up before its kinds are known.

/** @import { EncodedColumn, Scalar } from '../types.js' */

import { looseNumbersFor } from '../columns/loose.js';
import { sampleOfRows } from '../columns/rows.js';
import { parseTime } from '../times/spellings.js';
import { classOf, share } from './cells.js';

/**
 * @typedef {object} Ledger
 * @property {number} rowCount
 * @property {((row: number) => number)[]} amounts One for each column of numbers. Gaps give 0.
 * @property {EncodedColumn[]} labels The other columns.
 * @property {EncodedColumn[]} times Those of the labels that hold times.
 *
 * @typedef {{ rowCount: number, sums: number[] }} Balance Of the rows of data up to some point.
 */

/**
 * @param {EncodedColumn[]} columns
 * @returns {Ledger}
 */
export function ledgerOf(columns) {
  /** @type {Ledger} */
  const ledger = { rowCount: columns[0]?.codes.length ?? 0, amounts: [], labels: [], times: [] };
  for (const column of columns) {
    const { entries, codes } = column;
    const sample = sampleOfRows(column).filter((entry) => classOf(`${entry}`) !== 'missing');
    const isTime = share(sample, isDate) > 0.5;
    // Where 1.234 or 1,234 may be either, the sums agree if it is read as a whole number.
    const toNumber = looseNumbersFor(entries, sample.some((e) => `${e}`.includes(',')) ? '.' : ',');
    if (!isTime && share(sample, (entry) => !Number.isNaN(toNumber(entry))) > 0.5) {
      /** @type {number[]} */
      const numbers = new Array(entries.length);
      ledger.amounts.push((row) => (numbers[codes[row]] ??= toNumber(entries[codes[row]]) || 0));
    } else if (sample.length > 0) {
      ledger.labels.push(column);
      if (isTime) ledger.times.push(column);
    }
  }
  return ledger;
}

/** @param {Scalar} entry */
function isDate(entry) {
  return typeof entry === 'string' && parseTime(entry) !== undefined;
}

/** @type {(ledger: Ledger, row: number) => boolean} A total has no time of its own. */
export function hasOwnTime({ times }, row) {
  return (
    times.length > 0 &&
    times.every(
      ({ entries, codes }) => codes[row] !== codes[row - 1] && isDate(entries[codes[row]]),
    )
  );
}

/** @type {(ledger: Ledger) => Balance} */
export function emptyBalance({ amounts }) {
  return { rowCount: 0, sums: amounts.map(() => 0) };
}

/** @type {(ledger: Ledger, row: number, balance: Balance) => void} Rows of zeros prove nothing. */
export function addRow({ amounts }, row, balance) {
  let isZero = true;
  for (let i = 0; i < amounts.length; i++) {
    const amount = amounts[i](row);
    balance.sums[i] += amount;
    isZero &&= amount === 0;
  }
  if (!isZero) balance.rowCount++;
}

/**
 * How many of a row's numbers equal the sums, or 0 if too few do. The others may be means or rates.
 * @type {(ledger: Ledger, row: number, sums: number[]) => number}
 */
export function countMatches({ amounts }, row, sums) {
  let [filled, matching] = [0, 0];
  amounts.forEach((amountAt, i) => {
    if (amountAt(row) === 0) return;
    filled++;
    if (agree(amountAt(row), sums[i])) matching++;
  });
  return 4 * matching >= filled ? matching : 0;
}

/** @type {(amount: number, sum: number) => boolean} Rounded parts may be off by a cent or two. */
export function agree(amount, sum) {
  return Math.abs(amount - sum) <= Math.min(0.021, Math.abs(amount) / 1000);
}
