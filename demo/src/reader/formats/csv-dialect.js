// Works out from a file's first lines how its fields are separated.

import Papa from 'papaparse';
import { commonest, isBlank, isValue, share } from '../grid/cells.js';
import { findFirstRow, SAMPLE_ROWS } from '../grid/start.js';

/**
 * @typedef {object} Dialect Settings for Papa Parse.
 * @property {string} delimiter
 * @property {'\n'} newline
 * @property {true} [fastMode] Treats quotes as ordinary characters.
 */

/** Ties go to the earlier one, since commas and bars also turn up inside values. */
const DELIMITERS = ['\t', ';', ',', '|'];

/** Text does not contain the ASCII unit separator, so splitting on it leaves one column. */
export const NO_DELIMITER = '\x1f';

/** The line with which a file tells Excel its delimiter. */
export const SEPARATOR_LINE = /^"?sep=(.)"?\n/i;

/**
 * @param {string} sample
 * @param {string} [delimiter] Overrules the guess.
 * @returns {Dialect}
 */
export function detectDialect(sample, delimiter) {
  const body = withoutComments(sample.replace(SEPARATOR_LINE, '\n'));
  return dialectOf(body, delimiter || (SEPARATOR_LINE.exec(sample)?.[1] ?? detectDelimiter(body)));
}

/**
 * Whether a file whose name gives no hint is a table, as opposed to prose with commas in it.
 * @param {string} sample
 */
export function looksLikeTable(sample) {
  const all = parseSample(withoutComments(sample), detectDialect(sample));
  const rows = all.slice(findFirstRow(all)).filter((row) => !isBlank(row));
  const width = rows[0]?.length ?? 0;
  if (width < 2 || rows.length < 2) return false;

  const isRegular = share(rows, (row) => row.length === width && row[0] !== '') > 0.5;
  const isSpacedLikeProse = share(rows, (row) => /^ +\p{L}/u.test(row[1] ?? '')) > 0.5;
  const hasValues = share(rows, (row) => row.some(isValue)) >= 0.5;
  return isRegular && (hasValues || !isSpacedLikeProse);
}

/**
 * Comments can outnumber the rows of a small table. Those of data that start with # are spared.
 * @param {string} sample
 */
function withoutComments(sample) {
  const body = sample.replace(/^#(?![\w]+[,;\t|]).*\n/gm, '');
  return body.trim() === '' ? sample : body;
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
    const isPlausible =
      rows[0].length > 1 ||
      split.length > Math.max(1, rows.length / 4) ||
      isTableAtEnd(rows, width);
    return isPlausible ? share(rows, (row) => row.length === width) : 0;
  });
  const best = Math.max(...scores);
  return best > 0 ? DELIMITERS[scores.indexOf(best)] : NO_DELIMITER;
}

/**
 * Whether rows of one width, with values among them, follow a long preamble.
 * @type {(rows: string[][], width: number | undefined) => boolean}
 */
function isTableAtEnd(rows, width) {
  const table = rows.slice(rows.findLastIndex((row) => row.length !== width) + 1);
  return table.length > 1 && !table[0].some(isValue) && table[1].some(isValue);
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
