// Works out from a file's first lines how its fields are separated.

/** @import { Dialect } from './csv-rows.js' */

import { classOf, commonest, couldBeHeader, isBlank, isValue, share } from '../grid/cells.js';
import { findFirstRow, lacksFirstName, SAMPLE_ROWS } from '../grid/start.js';
import { rowsOf } from './csv-rows.js';

/** Ties go to the earlier one, since commas and bars also turn up inside values. */
const DELIMITERS = ['\t', ';', ',', '|'];

/** Text does not contain the ASCII unit separator, so splitting on it leaves one column. */
export const NO_DELIMITER = '\x1f';

/** The line with which a file tells Excel its delimiter. */
export const SEPARATOR_LINE = /^"?sep=(.)"?(?=[\r\n])/i;

/**
 * @param {string} sample
 * @param {string} [delimiter] Overrules the guess.
 * @returns {Dialect}
 */
export function detectDialect(sample, delimiter) {
  const body = withoutComments(sample.replace(SEPARATOR_LINE, ''));
  return dialectOf(body, delimiter || (SEPARATOR_LINE.exec(sample)?.[1] ?? detectDelimiter(body)));
}

/**
 * Whether a file whose name gives no hint is a table, as opposed to prose with commas in it.
 * @param {string} sample
 */
export function looksLikeTable(sample) {
  const all = parseSample(withoutComments(sample), detectDialect(sample));
  if (lacksFirstName(all)) return true;
  const rows = all.slice(findFirstRow(all)).filter((row) => !isBlank(row));
  const width = rows[0]?.length ?? 0;
  if (width === 1) return isList(rows);
  if (rows.length < 2) return width > 1 && isLoneHeader(rows[0]);

  const isRegular = share(rows, (row) => row.length === width && row[0] !== '') > 0.5;
  const isSpacedLikeProse = share(rows, (row) => /^ +\p{L}/u.test(row[1] ?? '')) > 0.5;
  const hasValues = share(rows, (row) => row.some(isValue)) >= 0.5;
  return isRegular && (hasValues || !isSpacedLikeProse);
}

/**
 * One value on each line, such as an address or an id, which would fall apart as words.
 * @param {string[][]} rows
 */
function isList(rows) {
  return rows.length > 2 && share(rows, ([cell]) => /^\S*[\d/@_]\S*$/.test(cell.trim())) > 0.6;
}

/**
 * Short names with no rows under them, as opposed to one sentence.
 * @param {string[]} cells
 */
function isLoneHeader(cells) {
  if (cells.length === 2 && cells[1].startsWith(' ')) return false;
  return cells.every((cell) => cell.trim().split(' ').length <= 3 && !/[.!?]$/.test(cell));
}

/**
 * Spaces separate fields if every line has as many, and names stand above numbers or times.
 * @param {string} sample
 */
function isSpacedTable(sample) {
  const [header, ...body] = parseSample(sample, { delimiter: ' ' }).filter((row) => !isBlank(row));
  return (
    body.length > 1 &&
    header.length > 1 &&
    couldBeHeader(header) &&
    (share(body, (row) => row.length === header.length) > 0.9 ||
      lacksFirstName([header, ...body])) &&
    body[0].some((_, i) => isValue(body[0][i]) && body.every((row) => classOf(row[i]) !== 'text'))
  );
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
 * The one that gives most rows the same width, whatever titles and decimal commas there are.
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
  if (best > 0) return DELIMITERS[scores.indexOf(best)];
  return isSpacedTable(sample) ? ' ' : NO_DELIMITER;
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
    return { delimiter: `${delimiter} ` };
  }

  if (!sample.includes('\\"')) return { delimiter };
  // A path may end with a backslash, so the quotes must pair up better if it is an escape.
  const [plain, escaped] = [false, true].map(
    (hasBackslashes) =>
      rowsOf(sample, { delimiter, hasBackslashes }).filter((row) => row.quote).length,
  );
  return { delimiter, hasBackslashes: escaped < plain };
}

/**
 * @param {string} sample
 * @param {Dialect} dialect
 * @returns {string[][]}
 */
function parseSample(sample, dialect) {
  return rowsOf(sample, dialect)
    .slice(0, SAMPLE_ROWS)
    .map(({ cells }) => cells);
}
