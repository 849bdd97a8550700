// Works out from the first rows where a table begins, and whether it has a header.

import {
  classOf,
  commonest,
  couldBeHeader,
  countFilled,
  isBlank,
  isComment,
  isValue,
  share,
  usedWidth,
} from './cells.js';

/** Enough rows to tell a file's layout. */
export const SAMPLE_ROWS = 200;

/** Enough rows to tell what a column holds. */
export const TELLING_ROWS = 20;

/**
 * Passes over titles, comments and export details: rows that fill little of the table's width.
 * @param {string[][]} sample
 */
export function findFirstRow(sample) {
  const rows = sample.slice(0, endOfFirstTable(sample));
  const top = rows.findIndex((row) => !isBlank(row));
  if (top < 0) return rows.length;

  const filled = rows.filter((row) => !isBlank(row));
  const uncommented = filled.filter((row) => !row[0].startsWith('#'));
  const body = uncommented.length > 0 ? uncommented : filled;
  const usualLength = commonest(body.map((row) => row.length).filter((length) => length > 1)) ?? 1;
  // A delimiter at the end of each line lengthens the rows, but does not widen the table.
  const width = Math.min(usualLength, Math.max(...body.map(usedWidth)));
  /** @param {string[]} row */
  const isSparse = (row) =>
    row.length < width || (row[0].trim() !== '' && countFilled(row) <= width / 2);
  /** @param {string[]} row A header may be shorter than rows that end with a delimiter. */
  const isRemark = (row) => isComment(row, row.length === width ? width : usualLength);

  const start = rows.findIndex((row) => !isBlank(row) && !isSparse(row) && !isRemark(row));
  if (start <= top) return top;

  // A sparse row may still be the header. It gives way only to a row that could be one too.
  if (couldBeHeader(rows[start])) return start;
  const isSetApart = (/** @type {string[]} */ row) =>
    isBlank(row) || row.length === 1 || isRemark(row);
  return rows.findIndex((row, position) => position === start || !isSetApart(row));
}

/**
 * Whether a row has numbers and times just where the rows below it have, and so names nothing.
 * @param {string[]} first
 * @param {string[][]} below
 */
export function isData(first, below) {
  if (couldBeHeader(first)) return false;
  return first.every((cell, position) => {
    const own = classOf(cell);
    const others = below.map((row) => classOf(row[position])).filter((kind) => kind !== 'missing');
    return (
      own === 'missing' ||
      others.length === 0 ||
      (others.includes(own) && (own !== 'text' || share(others, (kind) => kind === own) > 0.25))
    );
  });
}

/**
 * R writes a name at the start of each row, and none for that column in the header.
 * @param {string[][]} sample
 */
export function lacksFirstName(sample) {
  const [header, ...body] = sample.filter((row) => !isBlank(row));
  return (
    body.length > 1 &&
    header.length > 1 &&
    couldBeHeader(header) &&
    body.every((row) => row.length === header.length + 1 && classOf(row[0]) !== 'time') &&
    body.some((row) => usedWidth(row) === row.length) &&
    new Set(body.map(([name]) => name)).size === body.length &&
    body.some((row) => row.some(isValue)) &&
    !couldBeHeader(body[0])
  );
}

/**
 * Whether one row names groups of columns, such as "Online", and the next the columns in them.
 * @param {string[][]} rows Those two, and some below them.
 */
export function startsWithGroups([upper, lower, ...below]) {
  if (below.length === 0 || !couldBeHeader(upper) || !couldBeHeader(lower)) return false;
  const [groups, names] = [upper, lower].map((row) => row.map((cell) => cell.trim()));
  const spans = (/** @type {number} */ i) =>
    groups[i] && names[i] && names[i + 1] && [groups[i], ''].includes(groups[i + 1] ?? '');
  const namesValues = (/** @type {number} */ i) =>
    classOf(names[i]) !== 'missing' && share(below, (row) => isValue(row[i])) > 0.5;
  const isYear = (/** @type {number} */ i) => isValue(names[i]);
  return names.some(
    (_, i) =>
      spans(i) &&
      namesValues(i) &&
      namesValues(i + 1) &&
      // A first row of data may hold years too, but then it starts with a label of its own.
      (!isYear(i) || [groups[0], ''].includes(names[0])) &&
      (i > 0 || countFilled(groups) > 1),
  );
}

/**
 * @param {string[]} upper
 * @param {string[]} lower
 * @returns {string[]} Such as "Online Units".
 */
export function joinHeaders(upper, lower) {
  let group = '';
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, position) => {
    const [own, name] = [upper, lower].map((row) => row[position]?.trim() ?? '');
    const whole = [...new Set([own || (name && group), name])].join(' ').trim();
    // A name that has no other under it heads no group.
    if (own) group = name && name !== own ? own : '';
    return whole;
  });
}

/**
 * Whether the row under a header gives units, such as "(kg)", above the columns of numbers.
 * @param {string[][]} rows Those under the header.
 */
export function startsWithUnits([first, ...below]) {
  if (below.length < 2 || isBlank(first) || first.some(isValue)) return false;
  const isNumeric = first.map((_, i) => below.every((row) => classOf(row[i]) === 'number'));
  const isUnit = (/** @type {string} */ cell, /** @type {number} */ position) =>
    classOf(cell) === 'missing' ||
    /^[([].*[)\]]$/.test(cell.trim()) ||
    (isNumeric[position] && cell.length < 9);
  return first.length > 1 && isNumeric.includes(true) && first.every(isUnit) && below[0][0] !== '';
}

/**
 * A later, longer table must not make the first one look like a title.
 * @param {string[][]} rows
 */
function endOfFirstTable(rows) {
  let start = 0;
  for (let end = 0; end < rows.length; end++) {
    if (!isBlank(rows[end])) continue;
    const block = rows
      .slice(start, end)
      .filter((row) => countFilled(row) > 1 && !/^#/.test(row[0]));
    if (isTable(block)) return end;
    start = end + 1;
  }
  return rows.length;
}

/**
 * Names above a column of numbers, as opposed to a list of settings such as "Account: 123".
 * @param {string[][]} rows
 */
function isTable([header, ...body]) {
  return (
    body.length > 1 &&
    !header.some(isValue) &&
    body.every((row) => usedWidth(row) <= usedWidth(header) && !row[0].trim().endsWith(':')) &&
    header.some((_, position) => body.every((row) => classOf(row[position]) === 'number'))
  );
}
