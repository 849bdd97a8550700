// Settles which rows name a table's columns, and reports that as a guess.

/** @import { Context } from '../types.js' */
/** @import { Row } from './splitter.js' */

import { SKIP_OR_KEEP } from '../report.js';
import { quoted, skipped } from '../wording.js';
import { countFilled, isBlank, isValue, joinCells } from './cells.js';
import { isData, joinHeaders, startsWithGroups, startsWithUnits, TELLING_ROWS } from './start.js';

/** @typedef {Pick<Context, 'options' | 'note' | 'guess'>} HeaderContext */
/** @typedef {{ start: number, height: number }} Place The header has 0, 1 or 2 rows. */

/** The control offers this many rows to either side of the guess. */
const NEARBY_ROWS = 12;

/**
 * @param {Row[]} rows
 * @param {number} guessed The position of the table's first row.
 * @param {boolean} mayBeData A later table is only known by its header, so it must have one.
 * @param {HeaderContext} context
 * @returns {{ names?: string[], line: number, next: number }} `next` is the first row of data.
 */
export function settleHeader(rows, guessed, mayBeData, context) {
  if (guessed === rows.length) return { line: 1, next: guessed };
  const place = chosenPlace(rows, guessed, context) ?? guessPlace(rows, guessed, mayBeData);
  const { start, height } = place;
  report(rows, place, context);

  const { cells, line } = rows[start];
  if (height === 0) return { line, next: start };
  const names = height === 2 ? joinHeaders(cells, rows[start + 1].cells) : cells;
  const below = cellsFrom(rows, start + height);
  const hasUnits = startsWithUnits(below) && skipsUnits(below[0], context);
  return { names, line, next: start + height + Number(hasUnits) };
}

/** @type {(rows: Row[], start: number) => string[][]} */
function cellsFrom(rows, start) {
  return rows.slice(start, start + TELLING_ROWS).map(({ cells }) => cells);
}

/** @type {(rows: Row[], guessed: number, context: HeaderContext) => Place | undefined} */
function chosenPlace(rows, guessed, { options: { header = '' } }) {
  if (header === 'none') return { start: guessed, height: 0 };
  const lines = header.split('+');
  const start = rows.findIndex(({ line }) => `${line}` === lines[0]);
  return start < 0 ? undefined : { start, height: lines.length > 1 && rows[start + 1] ? 2 : 1 };
}

/** @type {(rows: Row[], start: number, mayBeData: boolean) => Place} */
function guessPlace(rows, start, mayBeData) {
  const { cells } = rows[start];
  if (startsWithGroups(cellsFrom(rows, start))) return { start, height: 2 };
  // A row of groups may be so sparse that it passed for a title. The names then repeat or have gaps.
  const needsGroups = new Set(cells).size < cells.length || countFilled(cells) < cells.length;
  if (start > 0 && needsGroups && startsWithGroups(cellsFrom(rows, start - 1))) {
    return { start: start - 1, height: 2 };
  }
  return { start, height: mayBeData && isData(cells, cellsFrom(rows, start + 1)) ? 0 : 1 };
}

/** @type {(cells: string[], context: HeaderContext) => boolean} */
function skipsUnits(cells, { options: { units = 'skip' }, note, guess }) {
  guess({ option: 'units', label: 'Row of units', value: units, choices: SKIP_OR_KEEP });
  if (units === 'keep') return false;
  note(`Skipped the units ${quoted(joinCells(cells))} under the header.`, 'guess');
  return true;
}

/** @type {(rows: Row[], place: Place, context: HeaderContext) => void} */
function report(rows, { start, height }, { options, note, guess }) {
  const { cells, line } = rows[start];
  const titles = rows.slice(0, start).filter((row) => !isBlank(row.cells));
  if (titles.length > 0) {
    const worded = titles.find((row) => /[\p{L}\p{N}]/u.test(row.cells.join(''))) ?? titles[0];
    note(
      skipped({ count: titles.length, first: joinCells(worded.cells) }, 'line', 'above the table'),
    );
  }

  const below = cellsFrom(rows, start + 1);
  const nextLine = rows[start + 1]?.line;
  if (!options.header) {
    const recurs = cells.some((cell, i) => cell !== '' && below.some((row) => row[i] === cell));
    if (height === 0) note('The first row looks like data, so the columns are numbered.', 'guess');
    else if (height === 2) note(`Joined the names on lines ${line} and ${nextLine}.`, 'guess');
    else if (recurs && !below.some((row) => row.some(isValue))) {
      note(`Took ${quoted(joinCells(cells))} for the header, but it may be data.`, 'guess');
    }
  }

  const single = [...titles.slice(-NEARBY_ROWS), ...rows.slice(start, start + NEARBY_ROWS)]
    .filter((row) => !isBlank(row.cells))
    .map((row) => ({
      value: `${row.line}`,
      label: `line ${row.line}: ${joinCells(row.cells).slice(0, 40)}`,
    }));
  const pair = { value: `${line}+${nextLine}`, label: `lines ${line} and ${nextLine}` };
  guess({
    option: 'header',
    label: 'Header',
    value: ['none', `${line}`, pair.value][height],
    choices: [{ value: 'none', label: 'none' }, ...single, ...(nextLine ? [pair] : [])],
  });
}
