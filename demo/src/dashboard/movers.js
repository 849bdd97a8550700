// What rose and fell most since the period before, by the ranking, in each column that has a list.

/** @import { Value } from 'rangefreq' */
/** @import { Frame, Row } from '../types.js' */
/** @import { Explorer } from '../view/explorer.js' */
/** @import { Figures } from '../view/requests.js' */

import { byId, partOf, setAttribute, setText, stamp } from '../dom.js';
import { formatAmount, formatValue } from '../format.js';
import { labelsOf } from '../labels.js';
import { counted } from '../reader/wording.js';
import { filledSpan } from '../timeline/calendar.js';
import { toggled } from '../view/filters.js';
import { nameOf, needsRows, rankFor } from '../view/ranking.js';
import { figuresOf, keyFor, rankingRequest } from '../view/requests.js';
import { widthOf } from '../view/spans.js';
import { offerCode } from './code-dialog.js';

/** How many values are listed each way. */
const LENGTH = 3;
/** A period may lack this share of its length, as few logs begin on the stroke of midnight. */
const SLACK = 0.01;

/** @param {Frame} frame */
const columnsIn = ({ cards, before }) =>
  before ? cards.filter(({ shape }) => shape === 'list').map(({ column }) => column) : [];

/** @param {Frame} frame */
function requestsOf(frame) {
  const requests = columnsIn(frame).flatMap((column, place) => {
    const rank = rankFor(frame.rank, column);
    const measured = rank.by === 'rows' ? 'rows' : 'score';
    const [now, earlier, change, rows, rowsBefore] = [
      ...[measured, `${measured}Before`],
      ...['change', 'rows', 'rowsBefore'],
    ].map((word) => keyFor(word, column));
    const ranking = rankingRequest(frame, column);
    const least = { from: frame.leastRows };
    /** @type {(bound: object, order: string) => object} */
    const request = (bound, order) => ({
      ...ranking,
      measures: { ...ranking.measures, [change]: { difference: [now, earlier] } },
      having: { [change]: bound, ...(needsRows(rank) && { [rows]: least, [rowsBefore]: least }) },
      sort: { [change]: order },
      limit: LENGTH,
    });
    return [
      [`rose${place + 1}`, request({ above: 0 }, 'desc')],
      [`fell${place + 1}`, request({ to: 0 }, 'asc')],
    ];
  });
  return Object.fromEntries(requests);
}

/** @param {Explorer} explorer */
export function mountMovers(explorer) {
  /** @type {ReturnType<typeof openColumn>[]} */
  let shown = [];

  /**
   * @param {Record<string, Row[]>} answers
   * @param {Frame} frame
   */
  function draw(answers, frame) {
    const { dataset, axis, rank, before } = frame;
    byId('movers').toggleAttribute('hidden', !before);
    if (!before) return;
    const columns = columnsIn(frame);
    if (columns.length !== shown.length || shown.some(({ column }, i) => column !== columns[i])) {
      shown = columns.map((column) => openColumn(explorer, column));
      byId('movers-columns').replaceChildren(...shown.map(({ root }) => root));
    }
    shown.forEach(({ draw }, i) => draw(answers[`rose${i + 1}`], answers[`fell${i + 1}`]));

    const least = needsRows(rank)
      ? `, among values with at least ${counted(frame.leastRows, dataset.noun)} in both`
      : '';
    const period = `against ${axis.formatSpan(before)}${least}`;
    setText(byId('movers-period'), `in ${nameOf(rank, dataset)}, ${period}`);
    setText(byId('movers-warning'), warningFor(frame));
  }

  const keys = /** @type {const} */ (['filters', 'before', 'rank', 'leastRows', 'cards']);
  explorer.ask({ keys, tab: 'dashboard', requestsOf, draw });
  offerCode(byId('movers-code'), explorer, requestsOf);
}

/** @param {Frame} frame */
function warningFor(frame) {
  const { range, rank } = frame;
  const [first, end] = filledSpan(frame);
  const width = widthOf(range);
  /** @param {string} changes */
  const so = (changes) => (needsRows(rank) ? '.' : `, so ${changes} are overstated.`);
  if (first - (range[0] - width) > SLACK * width)
    return `The data starts after that period does${so('rises')}`;
  return range[1] - end > SLACK * width ? `The data ends before the range does${so('falls')}` : '';
}

/**
 * @param {Explorer} explorer
 * @param {string} column
 */
function openColumn(explorer, column) {
  const root = stamp('movers-column');
  root.dataset.column = column;
  setText(partOf(root, 'title'), column);
  const lists = ['rose', 'fell'].map((way) =>
    Array.from({ length: LENGTH }, () => openRow(partOf(root, way), explorer, column)),
  );

  /** @param {Row[][]} answers Of the rises and of the falls. */
  function draw(...answers) {
    const labels = labelsOf(answers.flat().map((row) => row[column]));
    setText(partOf(root, 'nothing'), labels.length > 0 ? '' : 'Nothing rose or fell.');
    answers.forEach((rows, way) =>
      lists[way].forEach((drawRow, place) =>
        place < rows.length ? drawRow(figuresOf(rows[place], column), labels.shift()) : drawRow(),
      ),
    );
  }
  return { root, column, draw };
}

/**
 * @param {HTMLElement} list
 * @param {Explorer} explorer
 * @param {string} column
 * @returns {(mover?: Figures, label?: string) => void}
 */
function openRow(list, explorer, column) {
  const item = list.appendChild(stamp('mover-row'));
  const [button, name, counts, change] = ['mover', 'value', 'counts', 'change'].map((name) =>
    partOf(item, name),
  );
  /** @type {Value} */
  let value = null;
  button.addEventListener('click', () =>
    explorer.update(({ filters }) => ({ filters: toggled(filters, column, value, false) })),
  );
  return (mover, label = '') => {
    item.toggleAttribute('hidden', !mover);
    if (!mover) return;
    value = mover.value;
    const step = Number(mover.change);
    setText(name, label);
    setAttribute(button, 'title', formatValue(value));
    setText(counts, `${formatAmount(mover.scoreBefore ?? null)} to ${formatAmount(mover.score)}`);
    setText(change, (step > 0 ? '+' : '') + formatAmount(step));
    setAttribute(change, 'data-sign', String(Math.sign(step)));
  };
}
