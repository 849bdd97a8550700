// What rose and fell most since the period before, in each column that has a list.

/** @import { Change, FrequencyIndex, Value } from 'rangefreq' */
/** @import { Frame, Rows } from '../types.js' */
/** @import { Explorer } from '../view/explorer.js' */

import { byId, partOf, setAttribute, setText, stamp } from '../dom.js';
import { formatCount, formatSigned, formatValue } from '../format.js';
import { toggled } from '../view/filters.js';
import { paced } from '../view/pace.js';
import { covers } from '../view/spans.js';

/** How many values are listed each way. */
const LENGTH = 3;

/** @param {Explorer} explorer */
export function mountMovers(explorer) {
  const panel = byId('movers');
  /** @type {ReturnType<typeof openColumn>[]} */
  let columns = [];

  explorer.watch(['dataset', 'cards'], ({ cards }) => {
    const lists = cards.filter(({ shape }) => shape === 'list');
    columns = lists.map(({ column }) => openColumn(explorer, column));
    byId('movers-columns').replaceChildren(...columns.map(({ root }) => root));
  });
  explorer.watch(
    ['views', 'before', 'cards'],
    (frame) => {
      const { dataset, before } = frame;
      panel.toggleAttribute('hidden', !before);
      if (!before) return;
      setText(
        byId('movers-period'),
        `in ${dataset.noun}s, against ${dataset.axis.formatSpan(before)}`,
      );
      byId('movers-warning').toggleAttribute('hidden', covers(dataset.axis.extent, before));
      for (const { draw } of columns) draw(frame);
    },
    'dashboard',
  );
}

/**
 * @param {Explorer} explorer
 * @param {string} column
 */
function openColumn(explorer, column) {
  const root = stamp('movers-column');
  root.dataset.column = column;
  setText(partOf(root, 'title'), column);
  const [rose, fell] = ['rose', 'fell'].map((way) =>
    Array.from({ length: LENGTH }, () => openRow(partOf(root, way), explorer, column)),
  );

  /** @param {Frame} frame */
  function draw({ views, range, before }) {
    if (!before) return;
    const view = views.ignoring(column);
    const { up, down } = moversOf(view.column(column), view.rows(...before), view.rows(...range));
    rose.forEach((drawRow, place) => drawRow(up[place]));
    fell.forEach((drawRow, place) => drawRow(down[place]));
    setText(partOf(root, 'nothing'), up.length + down.length > 0 ? '' : 'Nothing changed.');
  }
  return { root, draw: paced(explorer, [root], draw) };
}

/**
 * `changes` ranks both ways together, so this asks for more until it has enough of each.
 * @param {FrequencyIndex} index
 * @param {Rows} before
 * @param {Rows} after
 */
function moversOf(index, before, after) {
  // Against an empty range, everything moves the same way.
  const isOneWay = before[0] === before[1] || after[0] === after[1];
  for (let k = 4 * LENGTH; ; k *= 8) {
    const changes = index.changes(before, after, k);
    const up = changes.filter(({ change }) => change > 0);
    const down = changes.filter(({ change }) => change < 0);
    if (isOneWay || changes.length < k || Math.min(up.length, down.length) >= LENGTH)
      return { up, down };
  }
}

/**
 * @param {HTMLElement} list
 * @param {Explorer} explorer
 * @param {string} column
 */
function openRow(list, explorer, column) {
  const item = list.appendChild(stamp('mover-row'));
  const [button, label, counts, change] = ['mover', 'value', 'counts', 'change'].map((name) =>
    partOf(item, name),
  );
  /** @type {Value} */
  let value = null;
  button.addEventListener('click', () =>
    explorer.update(({ filters }) => ({ filters: toggled(filters, column, value, false) })),
  );
  return (/** @type {Change<Value> | undefined} */ mover) => {
    item.toggleAttribute('hidden', !mover);
    if (!mover) return;
    value = mover.value;
    setText(label, formatValue(value));
    setAttribute(button, 'title', formatValue(value));
    setText(counts, `${formatCount(mover.before)} to ${formatCount(mover.after)}`);
    setText(change, formatSigned(mover.change));
    setAttribute(change, 'data-sign', String(Math.sign(mover.change)));
  };
}
