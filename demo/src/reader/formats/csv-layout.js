// Works out from a file's first lines how its fields are separated and where its table begins.

import Papa from 'papaparse';
import { parseDate } from '../columns/dates.js';
import { looksLikeNumber } from '../columns/numbers.js';

/**
 * @typedef {object} Dialect Settings for Papa Parse.
 * @property {string} delimiter
 * @property {'\n'} newline
 * @property {true} [fastMode] Treats quotes as ordinary characters.
 *
 * @typedef {object} Layout
 * @property {Dialect} dialect
 * @property {number} firstRow How many rows, blank ones included, stand above the table.
 * @property {boolean} hasHeader
 * @property {number} width
 */

const SAMPLE_ROWS = 200;

/** Ties go to the earlier one, since commas and bars also turn up inside values. */
const DELIMITERS = ['\t', ';', ',', '|'];

/** Text does not contain the ASCII unit separator, so splitting on it leaves one column. */
const NO_DELIMITER = '\x1f';

/** The line with which a file tells Excel its delimiter. */
export const SEPARATOR_LINE = /^"?sep=(.)"?\n/i;

/**
 * @param {string} sample
 * @returns {Layout}
 */
export function detectLayout(sample) {
  const declared = SEPARATOR_LINE.exec(sample)?.[1];
  const body = sample.replace(SEPARATOR_LINE, '\n');
  const dialect = dialectOf(body, declared ?? detectDelimiter(body));
  const rows = parseSample(body, dialect);

  const firstRow = findFirstRow(rows);
  const [first = [], second] = rows.slice(firstRow).filter((row) => !isBlank(row));
  return { dialect, firstRow, hasHeader: !isData(first, second), width: first.length };
}

/**
 * Whether a file whose name gives no hint is a table, as opposed to prose with commas in it.
 * @param {string} sample
 */
export function looksLikeTable(sample) {
  const { dialect, firstRow, width } = detectLayout(sample);
  const rows = parseSample(sample, dialect)
    .slice(firstRow)
    .filter((row) => !isBlank(row));
  if (width < 2 || rows.length < 2) return false;

  const isRegular = share(rows, (row) => row.length === width && row[0] !== '') > 0.5;
  const isSpacedLikeProse = share(rows, (row) => /^ +\p{L}/u.test(row[1] ?? '')) > 0.5;
  const hasValues = share(rows, (row) => row.some(isValue)) >= 0.5;
  return isRegular && (hasValues || !isSpacedLikeProse);
}

/** @param {string[]} row */
export function isBlank(row) {
  return row.every((cell) => cell.trim() === '');
}

/**
 * Papa Parse's own guess is thrown by titles and by decimal commas.
 * @param {string} sample
 */
function detectDelimiter(sample) {
  // One column of decimal commas, under a name that has none.
  if (/^[^,;\t|\n]+(\n+-?[\d.]+(,\d+)?)+\s*$/.test(sample)) return NO_DELIMITER;

  const scores = DELIMITERS.map((delimiter) => {
    const rows = parseSample(sample, dialectOf(sample, delimiter)).filter((row) => !isBlank(row));
    if (rows.length === 0) return 1;
    const split = rows.filter((row) => row.length > 1);
    const width = commonest(split.map((row) => row.length));
    const isPlausible = rows[0].length > 1 || split.length > Math.max(1, rows.length / 4);
    return isPlausible ? share(rows, (row) => row.length === width) : 0;
  });
  const best = Math.max(...scores);
  return best > 0 ? DELIMITERS[scores.indexOf(best)] : NO_DELIMITER;
}

/**
 * @param {string} sample
 * @param {string} delimiter
 * @returns {Dialect}
 */
function dialectOf(sample, delimiter) {
  // A quote opens a field only straight after the delimiter, so a regular space must be part of it.
  const [, ...fields] = sample.replace(/"[^"]*"/g, '""').split(delimiter);
  if (fields.some((f) => f.startsWith(' "')) && fields.every((f) => f.startsWith(' '))) {
    return { delimiter: `${delimiter} `, newline: '\n' };
  }

  /** @type {Dialect} */
  const dialect = { delimiter, newline: '\n' };
  // Many programs write tab-separated text without quoting, whatever quotes its values hold.
  const hasBareQuotes =
    delimiter === '\t' &&
    sample.includes('\t') &&
    Papa.parse(sample, { ...dialect }).errors.some(({ code }) => code === 'InvalidQuotes');
  return hasBareQuotes ? { ...dialect, fastMode: true } : dialect;
}

/**
 * @param {string} sample
 * @param {Dialect} dialect
 * @returns {string[][]}
 */
function parseSample(sample, dialect) {
  return Papa.parse(sample, { ...dialect, preview: SAMPLE_ROWS }).data;
}

/**
 * Passes over titles, comments and export details: rows that fill little of the table's width.
 * @param {string[][]} rows
 */
function findFirstRow(rows) {
  const top = rows.findIndex((row) => !isBlank(row));
  if (top < 0) return rows.length;

  const lengths = rows.filter((row) => !isBlank(row)).map((row) => row.length);
  const usualLength = commonest(lengths.filter((length) => length > 1)) ?? 1;
  // A delimiter at the end of each line lengthens the rows, but does not widen the table.
  const lastUsed = Math.max(...rows.map((row) => row.findLastIndex((cell) => cell.trim() !== '')));
  const width = Math.min(usualLength, lastUsed + 1);
  /** @param {string[]} row */
  const isSparse = (row) =>
    row.length < width || (row[0].trim() !== '' && countFilled(row) <= width / 2);
  /** @param {string[]} row */
  const isComment = (row) => /^# \S/.test(row[0]) && (row.length !== width || row[0].includes(':'));

  const start = rows.findIndex((row) => !isBlank(row) && !isSparse(row) && !isComment(row));
  if (start <= top) return top;

  // A sparse row may still be the header. It gives way only to a row that could be one too.
  const isSetApart = rows.slice(top, start).every((row) => row.length === 1 || isComment(row));
  return isSetApart || rows[start].every((cell) => isYear(cell) || !isValue(cell)) ? start : top;
}

/**
 * Whether the first row has numbers and dates just where the second has, and so names nothing.
 * @param {string[]} first
 * @param {string[]} [second]
 */
function isData(first, second = first) {
  return (
    first.some((cell) => isValue(cell) && !isYear(cell)) &&
    first.every((cell, position) => isValue(cell) === isValue(second[position] ?? ''))
  );
}

/** @param {string} cell */
function isValue(cell) {
  return looksLikeNumber(cell.trim()) || parseDate(cell.trim()) !== undefined;
}

/**
 * Years are the numbers that commonly name columns.
 * @param {string} cell
 */
function isYear(cell) {
  return /^(19|20)\d\d$/.test(cell.trim());
}

/** @param {string[]} row */
function countFilled(row) {
  return row.filter((cell) => cell.trim() !== '').length;
}

/**
 * @param {string[][]} rows
 * @param {(row: string[]) => boolean} test
 */
function share(rows, test) {
  return rows.filter(test).length / rows.length;
}

/**
 * @param {number[]} numbers
 * @returns {number | undefined} The largest of the most frequent.
 */
function commonest(numbers) {
  /** @type {Map<number, number>} */
  const counts = new Map();
  for (const number of numbers) counts.set(number, (counts.get(number) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0];
}
