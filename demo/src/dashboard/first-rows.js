// The rows of the range that pass the filters: the first few as a table, and all of them as CSV.

/** @import { Frame, Row } from '../types.js' */
/** @import { Explorer } from '../view/explorer.js' */

import { byId, element, setText } from '../dom.js';
import { formatCount, formatValue } from '../format.js';
import { scopeOf } from '../view/requests.js';
import { offerCode } from './code-dialog.js';
import { mountFolding } from './folding.js';
import { saveCsv } from './save-csv.js';

const LENGTH = 10;
/** Of a wider table, only the columns that have a card are shown. */
const MOST_COLUMNS = 24;

/**
 * Some columns, after that of the times.
 * @param {Frame} frame
 * @param {Iterable<string>} names
 */
const withTime = ({ dataset: { timeColumn } }, names) => [
  ...new Set([...(timeColumn === undefined ? [] : [timeColumn]), ...names]),
];

/** @param {Frame} frame */
function shownColumns(frame) {
  const { columns } = frame.dataset;
  const isWide = columns.size > MOST_COLUMNS;
  return withTime(frame, isWide ? frame.cards.map(({ column }) => column) : columns.keys());
}

/** @param {Frame} frame */
const requestsOf = (frame) => ({
  rows: { ...scopeOf(frame), columns: shownColumns(frame), limit: LENGTH },
});

/** @param {Explorer} explorer */
export function mountFirstRows(explorer) {
  mountFolding(explorer, 'first-rows', 'showsRows');
  offerCode(byId('rows-code'), explorer, requestsOf, 'select');
  explorer.ask({
    keys: ['filters', 'range', 'cards', 'showsRows'],
    tab: 'dashboard',
    method: 'select',
    requestsOf: (frame) => (frame.showsRows ? requestsOf(frame) : {}),
    draw: ({ rows }, frame) => rows && draw(rows, frame),
  });
  byId('save-rows').addEventListener('click', () => {
    const { frame } = explorer;
    if (!frame) return;
    const names = [...frame.dataset.columns.keys()];
    const columns = frame.axis.isTime ? withTime(frame, names) : names;
    saveCsv(frame, `matching-${frame.dataset.noun}s`, {
      method: 'select',
      request: { ...scopeOf(frame), columns },
      fields: columns.map((name) => [name, name]),
    });
  });
}

/**
 * @param {Row[]} rows
 * @param {Frame} frame
 */
function draw(rows, frame) {
  const { dataset, axis } = frame;
  const names = shownColumns(frame);
  /** @type {(row: Row, name: string) => string} */
  function cell(row, name) {
    if (name !== dataset.timeColumn) return formatValue(row[name]);
    return axis.isTime ? axis.formatPosition(Number(row[name])) : formatCount(row[name] + 1);
  }
  const lines = rows.map((row) => names.map((name) => cell(row, name)));
  fill(byId('first-rows-head'), 'th', [names]);
  fill(byId('first-rows-body'), 'td', lines);
  setText(byId('no-first-rows'), rows.length > 0 ? '' : `No ${dataset.noun}s match in this range.`);
}

/**
 * @param {HTMLElement} section
 * @param {'th' | 'td'} tag
 * @param {string[][]} lines
 */
function fill(section, tag, lines) {
  section.replaceChildren(
    ...lines.map((line) => element('tr', '', ...line.map((text) => element(tag, '', text)))),
  );
}
