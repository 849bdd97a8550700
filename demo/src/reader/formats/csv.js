/** @import { Context, EncodedColumn, Note, Source } from '../types.js' */
/** @import { TextFile } from '../text/text-file.js' */

import { ColumnBuilder } from '../columns/builder.js';
import { looksLikeNumber } from '../columns/numbers.js';
import { ReadError } from '../errors.js';
import { checkTableSize } from '../limits.js';
import { counted, quoted } from '../wording.js';
import { detectLayout, isBlank } from './csv-layout.js';
import { parseRows } from './csv-rows.js';

const DELIMITER_NAMES = new Map([
  ['\t', 'tabs'],
  [';', 'semicolons'],
  ['|', 'vertical bars'],
]);

const TOTAL_LABEL = /^(grand )?totals?:?$/i;

/**
 * Reads delimited text. Cells lose the spaces around them, and empty ones are null.
 * @param {TextFile} text
 * @param {Context} context
 * @returns {Promise<Source>}
 */
export async function readCsv({ sample, chunks }, { note }) {
  const { dialect, firstRow, hasHeader, width } = detectLayout(sample);
  const delimiterName = DELIMITER_NAMES.get(dialect.delimiter[0]);
  if (delimiterName) note(`Fields are separated by ${delimiterName}.`);
  if (!hasHeader) note('The first row looks like data, so the columns are numbered.');

  let builders = hasHeader ? undefined : createBuilders(Array(width).fill(''));
  let rowsAbove = firstRow;
  let emptyRows = 0;
  let shortRows = 0;

  for await (const { rows, lineOf } of parseRows(chunks, dialect)) {
    for (let position = 0; position < rows.length; position++) {
      const row = rows[position];
      if (rowsAbove > 0) {
        rowsAbove--;
        if (!isBlank(row)) note(`Skipped ${quoted(joinCells(row))} above the table.`);
      } else if (isBlank(row)) {
        emptyRows++;
      } else if (!builders) {
        builders = createBuilders(row);
      } else {
        if (row.length < builders.length) shortRows++;
        if (row.length > builders.length && !isBlank(row.slice(builders.length))) {
          throw new ReadError(
            `Line ${lineOf(position)} has ${row.length} fields, but the table has ` +
              `${counted(builders.length, 'column')}. A value that holds the delimiter needs quotes.`,
          );
        }
        builders.forEach((builder, field) => builder.add(row[field]));
      }
    }
    if (builders) checkTableSize(builders[0].length, builders.length);
  }
  if (emptyRows > 0) note(`Skipped ${counted(emptyRows, 'empty row')}.`);
  if (shortRows > 0) note(`Filled ${counted(shortRows, 'short row')} with nulls.`);

  const columns = (builders ?? [])
    .map((builder) => trimEntries(builder.finish(), note))
    // A delimiter at the end of every line leaves a column with neither name nor values.
    .filter(({ name, entries }) => name !== '' || entries.some((entry) => entry !== null));
  return {
    columns: withoutTotals(columns, note),
    mayGroupByPoints: dialect.delimiter[0] !== ',',
  };
}

/** @param {string[]} names */
function createBuilders(names) {
  checkTableSize(0, names.length);
  return names.map((name) => new ColumnBuilder(name.trim()));
}

/** @param {string[]} row */
function joinCells(row) {
  return row
    .map((cell) => cell.trim())
    .filter(Boolean)
    .join(', ');
}

/**
 * @param {EncodedColumn} column
 * @param {Note} note
 * @returns {EncodedColumn}
 */
function trimEntries(column, note) {
  const entries = column.entries.map((entry) => String(entry ?? '').trim() || null);
  if (entries.some((entry, code) => entry !== null && entry !== column.entries[code])) {
    note('Removed the spaces around values.');
  }
  return { ...column, entries };
}

/**
 * Leaves out a last row that has "Total" for the first time, and otherwise only numbers.
 * @param {EncodedColumn[]} columns
 * @param {Note} note
 * @returns {EncodedColumn[]}
 */
function withoutTotals(columns, note) {
  const last = (columns[0]?.codes.length ?? 0) - 1;
  if (last < 1) return columns;

  /** @param {EncodedColumn} column */
  const isNewInLastRow = ({ codes }) => codes.indexOf(codes[last]) === last;
  const cells = columns.map(({ entries, codes }) => String(entries[codes[last]] ?? ''));
  const sums = cells.slice(1).filter(Boolean);
  const isTotals =
    TOTAL_LABEL.test(cells[0]) &&
    isNewInLastRow(columns[0]) &&
    sums.length > 0 &&
    sums.every(looksLikeNumber);
  if (!isTotals) return columns;

  note(`Skipped the totals ${quoted(joinCells(cells))} below the table.`);
  return columns.map((column) => ({
    ...column,
    entries: isNewInLastRow(column) ? column.entries.slice(0, -1) : column.entries,
    codes: column.codes.subarray(0, last),
  }));
}
