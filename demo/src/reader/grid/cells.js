// What a row of cells looks like, before anything is known of its table.

import { isMissingMarker, looksLikeNumber } from '../columns/numbers.js';
import { parseTime } from '../times/spellings.js';

/**
 * The text of a row's cells. Where a file has types, `stored` has the same cells with numbers as
 * numbers, so that the number 1.234 is not confused with the text "1.234".
 * @typedef {string[] & { stored?: (string | number)[] }} Cells
 */

const AROUND_NUMBER =
  /^[-−(]?\p{Sc} ?|^[−(]|\s?([\p{Sc}%]|[CD]R)$|(?<=\d)[-)]$|(?<=\d)[\s'](?=\d{3}\b)/gu;

/** @param {string[]} row */
export function isBlank(row) {
  return row.every((cell) => cell.trim() === '');
}

/**
 * @param {string} [cell]
 * @returns {'missing' | 'number' | 'time' | 'text'}
 */
export function classOf(cell = '') {
  const text = cell.trim();
  if (isMissingMarker(text)) return 'missing';
  if (looksLikeNumber(text.replace(AROUND_NUMBER, ''))) return 'number';
  return parseTime(text) ? 'time' : 'text';
}

/** @param {string} [cell] */
export function isValue(cell) {
  return ['number', 'time'].includes(classOf(cell));
}

/**
 * Whether the cells could be names. Years are the numbers that commonly name columns.
 * @param {string[]} row
 */
export function couldBeHeader(row) {
  return row.every((cell) => /^(19|20)\d\d$/.test(cell.trim()) || !isValue(cell));
}

/**
 * A row that fills the table's width may start with a colour, a tag or a name such as "# of users".
 * @param {string[]} row
 * @param {number} width
 */
export function isComment(row, width) {
  if (!/^(#|\/\/ )/.test(row[0])) return false;
  if (row.length !== width) return true;
  return /^#+( |-|$)/.test(row[0]) && (row[0].includes(':') || countFilled(row) === 1);
}

/** @param {string[]} row */
export function countFilled(row) {
  return row.filter((cell) => cell.trim() !== '').length;
}

/**
 * The row's length without the empty cells at its end.
 * @param {string[]} row
 */
export function usedWidth(row) {
  return row.findLastIndex((cell) => cell.trim() !== '') + 1;
}

/** @param {string[]} row */
export function joinCells(row) {
  return row
    .map((cell) => cell.trim())
    .filter(Boolean)
    .join(', ');
}

/**
 * @template T
 * @param {T[]} items
 * @param {(item: T) => unknown} test
 */
export function share(items, test) {
  return items.filter(test).length / items.length;
}

/**
 * @param {number[]} numbers
 * @returns {number | undefined} The largest of the most frequent.
 */
export function commonest(numbers) {
  /** @type {Map<number, number>} */
  const counts = new Map();
  for (const number of numbers) counts.set(number, (counts.get(number) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0];
}
