// Reads whatever can pass for a number, for when a column need not convert whole or without loss.

/** @import { Scalar } from '../types.js' */
/** @import { DecimalMark } from './numbers.js' */

import { sampleOf } from '../times/texts.js';
import { isCurrencyName, isSymbol, negativesAmong, parseAmount } from './amounts.js';

const DIGITS = {
  '.': /^(?:\d*|\d{1,3}(?:[,'\u00a0]\d{2,3})*[,'\u00a0]\d{3})(?:\.\d+)?$/,
  ',': /^(?:\d+|\d{1,3}(?:[.'\u00a0]\d{3})+)(?:,\d+)?$/,
};
const EXPONENT = /^[-+]?\d+(?:[.,]\d+)?e[-+]?\d+$/i;

/**
 * @param {Scalar[]} entries Those of a column. They decide its decimal mark and its unit.
 * @param {DecimalMark} usualMark Holds unless the other fits more of the entries.
 * @returns {(entry: Scalar) => number} Gives NaN for what is no number.
 */
export function looseNumbersFor(entries, usualMark) {
  const sample = sampleOf(entries).flatMap((entry) =>
    typeof entry === 'string' ? (parseAmount(entry) ?? []) : [],
  );
  /** @param {DecimalMark} mark */
  const fitting = (mark) => sample.filter(({ digits }) => DIGITS[mark].test(digits)).length;
  const otherMark = usualMark === '.' ? ',' : '.';
  const mark = fitting(otherMark) > fitting(usualMark) ? otherMark : usualMark;
  const negatives = negativesAmong(new Set(sample.map(({ direction }) => direction)));
  // Letters after the digits, as in "5 kg", are a unit if most of the column has the same ones.
  const suffixes = sample.map(({ suffix }) => suffix).sort();
  const middle = suffixes[suffixes.length >> 1];
  const isShared = suffixes.filter((suffix) => suffix === middle).length > suffixes.length / 2;
  /** @param {string} sign */
  const isMoney = (sign) => sign === '' || isSymbol(sign) || isCurrencyName(sign);

  return (entry) => {
    if (typeof entry !== 'string') return entry === null ? NaN : Number(entry);
    if (/^-?\d+$/.test(entry)) return Number(entry);
    if (EXPONENT.test(entry)) return Number(entry.replace(',', '.'));
    const amount = parseAmount(entry);
    if (!amount || !DIGITS[mark].test(amount.digits)) return NaN;
    const { digits, prefix, suffix, direction } = amount;
    if (!isMoney(prefix) || !((isShared && suffix === middle) || isMoney(suffix))) return NaN;
    const size = Number(digits.replace(mark === '.' ? /[^\d.]/g : /[^\d,]/g, '').replace(',', '.'));
    return negatives.includes(direction) ? 0 - size : size;
  };
}
