// Finds the rows that add up other rows, by arithmetic and so in any language.
//
// Any row may equal the sum of those above it by chance. So rows are first marked by what sets them
// apart: the cells that they leave empty, a word among dates, or a word in their label. A mark
// stands for totals only if nearly all the rows that bear it add up.

/** @import { EncodedColumn, Scalar } from '../types.js' */
/** @import { Balance, Ledger } from './ledger.js' */

import { addRow, agree, countMatches, emptyBalance, hasOwnTime, ledgerOf } from './ledger.js';

/** @typedef {Balance & { row: number }} Match What a row adds up. */

/** Only the columns at the left are looked at, so that a mark fits in the bits of an integer. */
const MAX_COLUMNS = 28;
const WORD_MARK = 1 << MAX_COLUMNS;

/** Subtotals that have no empty cell must show themselves within this many rows. */
const LEADING_ROWS = 2000;

const CLOSING_ROWS = 3;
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
  const outline = findOutline(ledger);
  if (outline.length > 0) return outline;

  // A mean or a tax may follow the total. Each of these rows has a mark of its own.
  for (let back = 1; back <= CLOSING_ROWS; back++) {
    const row = ledger.rowCount - back;
    if (row > 0 && !marks[row] && !hasOwnTime(ledger, row) && standsAlone(ledger, row))
      marks[row] = WORD_MARK + back;
  }
  const topMark = marks[0] || (standsAlone(ledger, 0) ? WORD_MARK : 0);
  const isTopMarked = topMark !== 0 && !marks.includes(topMark, 1) && !hasOwnTime(ledger, 0);
  markRecurringWord(ledger, marks);

  const totals = confirmMarks(ledger, marks, known);
  const isTopTotal = isTopMarked && addsUpTheRest(ledger, new Set([...known, ...totals]), topMark);
  return isTopTotal ? [0, ...totals] : totals;
}

/**
 * A pivot table puts each subtotal above its rows, and the sum of the subtotals at the end.
 * @param {Ledger} ledger
 * @returns {number[]} Those rows, if they account for the whole table.
 */
function findOutline(ledger) {
  const last = ledger.rowCount - 1;
  if (last > LEADING_ROWS) return [];
  const heads = [];
  const whole = emptyBalance(ledger);
  for (let row = 0; row < last;) {
    const head = row++;
    const group = emptyBalance(ledger);
    while (row < last && !countMatches(ledger, head, group.sums)) addRow(ledger, row++, group);
    if (!countMatches(ledger, head, group.sums)) return [];
    heads.push(head);
    addRow(ledger, head, whole);
  }
  const hasGroups = heads.length > 1 && last > 2 * heads.length;
  return hasGroups && countMatches(ledger, last, whole.sums) ? [...heads, last] : [];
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
  const isOnly = (/** @type {Uint32Array} */ codes) =>
    codes.indexOf(codes[row]) === row && codes.lastIndexOf(codes[row]) === row;
  return labels.length > 0 && labels.every(({ codes }) => isOnly(codes));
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
        !(isAlone || mark > WORD_MARK
          ? isConvincing(ledger, own[0], mark)
          : areConvincing(ledger, own, mark)),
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
  if (mark < WORD_MARK) return rowCount > (row === 0 || row === ledger.rowCount - 1 ? 1 : 2);
  const own = ledger.amounts.map((amountAt) => amountAt(row));
  const matching = countMatches(ledger, row, sums);
  const isLong = own.some(
    (amount, i) => agree(amount, sums[i]) && /[1-9].*\d.*[1-9]/.test(`${amount}`),
  );
  // What is not a sum may be a mean, which is smaller.
  const fits = own.every(
    (amount, i) => agree(amount, sums[i]) || Math.abs(amount) < Math.abs(sums[i]),
  );
  // Numbers of one digit add up by chance all the time, so then all of the last row's must.
  const isSmall = own.every((amount, i) => !agree(amount, sums[i]) || Math.abs(amount) < 10);
  if (isSmall && (row !== ledger.rowCount - 1 || matching < own.filter(Boolean).length))
    return false;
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

/** @type {(ledger: Ledger, totals: Set<number>, mark: number) => boolean} Of the first row. */
function addsUpTheRest(ledger, totals, mark) {
  const balance = emptyBalance(ledger);
  for (let row = 1; row < ledger.rowCount; row++)
    if (!totals.has(row)) addRow(ledger, row, balance);
  return (
    countMatches(ledger, 0, balance.sums) > 0 && isConvincing(ledger, { ...balance, row: 0 }, mark)
  );
}
