// The first rows of the range that pass the filters, as a table.

/** @import { Frame } from '../types.js' */
/** @import { Explorer } from '../view/explorer.js' */

import { byId, element, setText } from '../dom.js';
import { formatCount, formatValue } from '../format.js';

const LENGTH = 10;
/** Of a wider table, only the columns that have a card are shown. */
const MOST_COLUMNS = 24;

/** @param {Explorer} explorer */
export function mountFirstRows(explorer) {
  const details = byId('first-rows', HTMLDetailsElement);
  details.addEventListener('toggle', () => explorer.update({ showsRows: details.open }));
  explorer.watch(['showsRows'], ({ showsRows }) => (details.open = showsRows));
  explorer.watch(
    ['views', 'range', 'cards', 'showsRows'],
    (frame) => frame.showsRows && draw(frame),
    'dashboard',
  );
}

/** @param {Frame} frame */
function draw({ dataset: { axis, columns, noun }, views, range, cards }) {
  const names =
    columns.size > MOST_COLUMNS ? cards.map(({ column }) => column) : [...columns.keys()];
  const view = views.matching;
  const [start, end] = view.rows(...range);
  const lines = Array.from({ length: Math.min(end - start, LENGTH) }, (_, place) => {
    const time = Number(view.timeAt(start + place));
    const event = view.at(start + place);
    const position = axis.isTime ? axis.formatPosition(time) : formatCount(time + 1);
    return [position, ...names.map((name) => formatValue(event[name]))];
  });
  fill(byId('first-rows-head'), 'th', [[axis.isTime ? 'time (UTC)' : 'row', ...names]]);
  fill(byId('first-rows-body'), 'td', lines);
  setText(byId('no-first-rows'), start < end ? '' : `No ${noun}s match in this range.`);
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
