// Finds the rows that add up other rows, by arithmetic and so in any language.
//
// Any row may equal the sum of those above it by chance. So rows are first marked by what sets them
// apart: the cells that they leave empty, a word among dates, or a word in their label. A mark
// stands for totals only if nearly all the rows that bear it add up.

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
 * @typedef {Balance & { row: number }} Match What a row adds up.
 */

/** Only the columns at the left are looked at, so that a mark fits in the bits of an integer. */
const MAX_COLUMNS = 28;
const WORD_MARK = 1 << MAX_COLUMNS;

/** The first subtotal that shows its word must be among this many rows. */
const LEADING_ROWS = 2000;

const NEARLY_ALL = 0.8;
const MAX_MISSES = 3;

/**
 * @param {EncodedColumn[]} columns
 * @param {Set<number>} known Rows that are totals already.
 * @returns {number[]} More such rows.
 */
export function findSums(columns, known) {
  const ledger = ledgerOf(columns.slice(0, MAX_COLUMNS));
  if (ledger.amounts.length === 0 || ledger.rowCount < 3) return [];
  const marks = markOddCells(columns.slice(0, MAX_COLUMNS), ledger);
  const last = ledger.rowCount - 1;
  if (!marks[last] && standsAlone(ledger, last)) marks[last] = WORD_MARK << 1;
  const isTopMarked = marks[0] !== 0 && marks.indexOf(marks[0], 1) < 0;
  markRecurringWord(ledger, marks);

  const totals = confirmMarks(ledger, marks, known);
  const isTopTotal = isTopMarked && addsUpTheRest(ledger, new Set([...known, ...totals]));
  return isTopTotal ? [0, ...totals] : totals;
}

/**
 * @param {EncodedColumn[]} columns
 * @returns {Ledger}
 */
function ledgerOf(columns) {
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

/**
 * @param {EncodedColumn[]} columns
 * @param {Ledger} ledger
 * @returns {Int32Array} For each row, a bit for each label that is empty or is a word among values.
 */
function markOddCells(columns, { rowCount, labels, times }) {
  const marks = new Int32Array(rowCount);
  columns.forEach((column, position) => {
    const isLabel = labels.includes(column);
    // A first column of numbers holds years or ids.
    if (!isLabel && position > 0) return;
    const holdsValues = !isLabel || times.includes(column);
    const isOdd = column.entries.map(
      (entry) =>
        entry === null ||
        (typeof entry === 'string' && (entry === '-' || (holdsValues && !/\d/.test(entry)))),
    );
    if (!isOdd.includes(true)) return;
    for (let row = 0; row < rowCount; row++)
      if (isOdd[column.codes[row]]) marks[row] |= 1 << position;
  });
  return marks;
}

/** @type {(ledger: Ledger, row: number) => boolean} Whether no other row has any of its labels. */
function standsAlone({ labels }, row) {
  return labels.length > 0 && labels.every(({ codes }) => codes.indexOf(codes[row]) === row);
}

/** @type {(ledger: Ledger, row: number) => boolean} A total has no time of its own. */
function hasOwnTime({ times }, row) {
  return (
    times.length > 0 &&
    times.every(
      ({ entries, codes }) => codes[row] !== codes[row - 1] && isDate(entries[codes[row]]),
    )
  );
}

/**
 * Marks the rows that share a word with the first row to add up those above it, as "Nord Ergebnis"
 * does, if the word is new there and comes again.
 * @type {(ledger: Ledger, marks: Int32Array) => void}
 */
function markRecurringWord(ledger, marks) {
  /** @type {(entry: Scalar) => string[]} */
  const wordsOf = (entry) => `${entry ?? ''}`.toLowerCase().match(/\p{L}{2,}/gu) ?? [];
  const balance = emptyBalance(ledger);
  for (let row = 0; row < Math.min(ledger.rowCount, LEADING_ROWS); row++) {
    const isSum =
      row > 1 && countMatches(ledger, row, balance.sums) > 0 && !hasOwnTime(ledger, row);
    for (const { entries, codes } of isSum && !marks[row] ? ledger.labels : []) {
      const seen = new Set(Array.from(codes.subarray(0, row), (c) => wordsOf(entries[c])).flat());
      for (const word of wordsOf(entries[codes[row]]).filter((word) => !seen.has(word))) {
        const hasWord = entries.map((entry) => wordsOf(entry).includes(word));
        if (codes.findLastIndex((code) => hasWord[code]) === row) continue;
        codes.forEach((code, other) => hasWord[code] && (marks[other] = WORD_MARK));
        return;
      }
    }
    addRow(ledger, row, balance);
  }
}

/**
 * Drops the marks that do not hold, until the rest do.
 * @type {(ledger: Ledger, marks: Int32Array, known: Set<number>) => number[]}
 */
function confirmMarks(ledger, marks, known) {
  /** @type {Map<number, number>} */
  const counts = new Map();
  for (let row = 0; row < marks.length; row++) {
    if (marks[row] && !known.has(row)) counts.set(marks[row], (counts.get(marks[row]) ?? 0) + 1);
  }
  for (;;) {
    const matches = matchMarkedRows(ledger, marks, counts, known);
    const all = [...matches.values()].flat();
    const isAlone = all.length + known.size === 1;
    const failed = [...matches].filter(
      ([mark, own]) =>
        own.length < NEARLY_ALL * (counts.get(mark) ?? Infinity) ||
        !(isAlone ? isConvincing(ledger, own[0], mark) : areConvincing(ledger, own, mark)),
    );
    if (failed.length === 0) return all.map(({ row }) => row);
    for (const mark of counts.keys()) if (!matches.has(mark)) counts.delete(mark);
    for (const [mark] of failed) counts.delete(mark);
  }
}

/**
 * Values that merely go round in a cycle, such as 1, 2, 3, add up to the same every time.
 * @type {(ledger: Ledger, matches: Match[], mark: number) => boolean}
 */
function areConvincing({ amounts }, matches, mark) {
  const totals = matches.map(({ row, sums }) =>
    amounts.map((amountAt, i) => agree(amountAt(row), sums[i]) && amountAt(row)).find(Boolean),
  );
  const isCycle =
    mark === WORD_MARK && new Set(totals).size === 1 && Math.abs(Number(totals[0])) < 10;
  return !isCycle && matches.some(({ rowCount }) => rowCount > 1);
}

/**
 * With no other total to back it, a row must add up more than 1 + 2 = 3 does.
 * @type {(ledger: Ledger, match: Match, mark: number) => boolean}
 */
function isConvincing(ledger, { row, rowCount, sums }, mark) {
  if (mark < WORD_MARK) return rowCount > (row === ledger.rowCount - 1 ? 1 : 2);
  const own = ledger.amounts.map((amountAt) => amountAt(row));
  const matching = countMatches(ledger, row, sums);
  const isLong = own.some(
    (amount, i) => agree(amount, sums[i]) && /[1-9].*\d.*[1-9]/.test(`${amount}`),
  );
  // What is not a sum may be a mean, which is smaller.
  const fits = own.every(
    (amount, i) => agree(amount, sums[i]) || Math.abs(amount) < Math.abs(sums[i]),
  );
  const isWide = 2 * matching >= own.filter(Boolean).length;
  return fits && isWide && rowCount > (isLong || matching > 1 ? 1 : 2);
}

/**
 * Goes down the table. A marked row may add up the rows since any earlier total, or since the top.
 * @param {Ledger} ledger
 * @param {Int32Array} marks
 * @param {Map<number, number>} counts How many rows bear each mark that may still hold.
 * @param {Set<number>} known
 * @returns {Map<number, Match[]>} By mark.
 */
function matchMarkedRows(ledger, marks, counts, known) {
  /** @type {Map<number, Match[]>} */
  const matches = new Map();
  /** @type {Map<number, number>} */
  const misses = new Map();
  const balance = emptyBalance(ledger);
  const starts = [emptyBalance(ledger)];
  const open = new Map(counts);

  for (let row = 0; row < marks.length && open.size > 0; row++) {
    const mark = marks[row];
    const left = known.has(row) ? undefined : open.get(mark);
    if (left) {
      /** @param {Balance} start */
      const sumsSince = (start) => balance.sums.map((sum, i) => sum - start.sums[i]);
      const level = hasOwnTime(ledger, row)
        ? -1
        : starts.findLastIndex((start) => countMatches(ledger, row, sumsSince(start)));
      const own = matches.get(mark) ?? [];
      if (level < 0) misses.set(mark, (misses.get(mark) ?? 0) + 1);
      if (left === 1 || (misses.get(mark) ?? 0) > MAX_MISSES + own.length) open.delete(mark);
      else open.set(mark, left - 1);
      if (level >= 0) {
        const rowCount = balance.rowCount - starts[level].rowCount;
        own.push({ row, rowCount, sums: sumsSince(starts[level]) });
        matches.set(mark, own);
        starts.splice(level + 1, Infinity, structuredClone(balance));
        continue;
      }
    }
    if (known.has(row)) starts.push(structuredClone(balance));
    else addRow(ledger, row, balance);
  }
  return matches;
}

/** @type {(ledger: Ledger, totals: Set<number>) => boolean} Of the first row. */
function addsUpTheRest(ledger, totals) {
  const balance = emptyBalance(ledger);
  for (let row = 1; row < ledger.rowCount; row++)
    if (!totals.has(row)) addRow(ledger, row, balance);
  return (
    balance.rowCount > 1 && !hasOwnTime(ledger, 0) && countMatches(ledger, 0, balance.sums) > 0
  );
}

/** @type {(ledger: Ledger) => Balance} */
function emptyBalance({ amounts }) {
  return { rowCount: 0, sums: amounts.map(() => 0) };
}

/** @type {(ledger: Ledger, row: number, balance: Balance) => void} Rows of zeros prove nothing. */
function addRow({ amounts }, row, balance) {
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
function countMatches({ amounts }, row, sums) {
  let [filled, matching] = [0, 0];
  amounts.forEach((amountAt, i) => {
    if (amountAt(row) === 0) return;
    filled++;
    if (agree(amountAt(row), sums[i])) matching++;
  });
  return 4 * matching >= filled ? matching : 0;
}

/** @type {(amount: number, sum: number) => boolean} Rounded parts may be off by a cent or two. */
function agree(amount, sum) {
  return Math.abs(amount - sum) <= Math.min(0.021, Math.abs(amount) / 1000);
}
