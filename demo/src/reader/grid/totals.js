// Leaves out rows that only add up the others, since they would be counted twice.

/** @import { Context, EncodedColumn } from '../types.js' */

import { SKIP_OR_KEEP } from '../report.js';
import { counted, quoted } from '../wording.js';
import { classOf, joinCells } from './cells.js';
import { findSums } from './sums.js';

const TOTAL =
  /^((grand |sub-?)?(totals?|totale|totaal|totalt)( general| général)?|sum|summe|gesamt(summe|ergebnis)?|zwischensumme|razem|итого|合計|合计|总计|합계)( ?:.*| \(.*\))?$/i;
const SUBTOTAL = /^(sub-?total|grand total|zwischensumme)/i;

/** A label stands in one of this many columns at the left. */
const LABEL_COLUMNS = 3;

/** @param {string} text */
export function isTotalLabel(text) {
  return TOTAL.test(text);
}

/**
 * @param {EncodedColumn[]} columns
 * @param {Set<number>} known Rows that are already known to be totals.
 * @param {Context} context
 * @returns {EncodedColumn[]}
 */
export function withoutTotals(columns, known, { options, note, guess }) {
  const rowCount = columns[0]?.codes.length ?? 0;
  const labelled = new Set([...known, ...findLabelled(columns, rowCount)]);
  const totals = new Set([...labelled, ...findSums(columns, labelled)].sort((a, b) => a - b));
  if (totals.size === 0 || totals.size === rowCount) return columns;

  guess({
    option: 'totals',
    label: 'Totals',
    value: options.totals ?? 'skip',
    choices: SKIP_OR_KEEP,
  });
  if (options.totals === 'keep') return columns;

  const [first] = totals;
  const example = quoted(joinCells(cellsOf(columns, first)));
  const which =
    totals.size === 1 ? 'the totals' : `${counted(totals.size, 'row')} of totals, such as`;
  note(`Skipped ${which} ${example}.`, 'loss');
  return columns.map((column) => withoutRows(column, totals));
}

/**
 * Finds totals by their label, since they may cover rows that the export left out.
 * "Total" is also a brand. It marks a sum only at the table's ends, or among dates.
 * @param {EncodedColumn[]} columns
 * @param {number} rowCount
 */
function findLabelled(columns, rowCount) {
  return columns.slice(0, LABEL_COLUMNS).flatMap(({ entries, codes }, position) => {
    const labels = new Set();
    // Digits sort before letters, which spares most entries the pattern.
    entries.forEach(
      (entry, code) =>
        typeof entry === 'string' && entry > ':' && TOTAL.test(entry) && labels.add(code),
    );
    if (labels.size === 0) return [];

    const rows = [...codes.keys()].filter((row) => labels.has(codes[row]));
    const other = entries.find((entry, code) => entry !== null && !labels.has(code));
    const isAmongValues = classOf(`${other}`) !== 'text';
    const areAtEnds = rows[0] === rowCount - rows.length || rows.at(-1) === 0;
    return rows.filter((row) => {
      const cells = cellsOf(columns, row);
      const classes = cells.filter((_, other) => other !== position).map(classOf);
      const isSum =
        classes.includes('number') && !classes.includes('text') && !classes.includes('time');
      const isLabel = cells.slice(0, position).every((cell) => classOf(cell) === 'missing');
      return isSum && isLabel && (areAtEnds || isAmongValues || SUBTOTAL.test(cells[position]));
    });
  });
}

/** @type {(columns: EncodedColumn[], row: number) => string[]} */
function cellsOf(columns, row) {
  return columns.map(({ entries, codes }) => String(entries[codes[row]] ?? ''));
}

/**
 * Entries that only those rows held go too, so that "Total" does not make text of a column.
 * @type {(column: EncodedColumn, rows: Set<number>) => EncodedColumn}
 */
function withoutRows(column, rows) {
  const newCodes = new Int32Array(column.entries.length).fill(-1);
  /** @type {EncodedColumn['entries']} */
  const entries = [];
  const codes = column.codes
    .filter((_, row) => !rows.has(row))
    .map((code) => {
      if (newCodes[code] < 0) newCodes[code] = entries.push(column.entries[code]) - 1;
      return newCodes[code];
    });
  return { ...column, entries, codes };
}
