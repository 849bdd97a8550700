// Keeps a card on the page for each column that the visitor has chosen.

/** @import { Card, Dataset, Frame } from '../types.js' */
/** @import { Explorer } from '../view/explorer.js' */

import { byId, onSingleClick, partOf, setText, stamp } from '../dom.js';
import { filterOn } from '../view/filters.js';
import { offerCode } from './code-dialog.js';
import { HistogramCard } from './histogram-card.js';
import { ListCard } from './list-card.js';

/**
 * @typedef {object} CardContext
 * @property {HTMLElement} root
 * @property {Explorer} explorer
 * @property {Dataset} dataset
 * @property {string} column
 * @property {AbortSignal} signal Says that the card is gone.
 */

const SHAPES = { list: ListCard, histogram: HistogramCard };

/** @param {Card} card */
const keyOf = ({ shape, column }) => `${shape} ${column}`;

/** @param {Explorer} explorer */
export function mountCards(explorer) {
  const grid = byId('cards');
  /** @type {Map<string, ReturnType<typeof openCard>>} */
  const open = new Map();
  /** @type {Dataset | undefined} */
  let shown;

  /** @param {Frame} frame */
  function arrange({ dataset, cards }) {
    const keys = cards.map(keyOf);
    const hadFocus = grid.contains(document.activeElement);
    for (const [key, { close }] of open) {
      if (dataset === shown && keys.includes(key)) continue;
      close();
      open.delete(key);
    }
    shown = dataset;
    let added;
    for (const [place, card] of cards.entries()) {
      if (!open.has(keys[place]))
        open.set(keys[place], (added = openCard(explorer, dataset, card)));
      const root = open.get(keys[place])?.root;
      if (root && grid.children[place] !== root) grid.insertBefore(root, grid.children[place]);
    }
    byId('no-cards').hidden = cards.length > 0;
    if (!hadFocus || grid.contains(document.activeElement)) return;
    (added ? partOf(added.root, 'reshape') : byId('add-column')).focus({ preventScroll: true });
  }

  explorer.watch(['dataset', 'cards'], arrange);
}

/**
 * @param {Explorer} explorer
 * @param {Dataset} dataset
 * @param {Card} card
 */
function openCard(explorer, dataset, { column, shape }) {
  const root = stamp(`${shape}-card`);
  root.dataset.column = column;
  const title = partOf(root, 'title');
  setText(title, (title.title = column));
  for (const control of root.querySelectorAll('[aria-label]')) {
    const label = String(control.ariaLabel).replace('{column}', () => column);
    control.ariaLabel = label;
    if (control instanceof HTMLButtonElement) control.title = label;
  }

  /** @param {Card[]} replacement */
  const replaceWith = (...replacement) =>
    explorer.update(({ cards }) => ({
      cards: cards.flatMap((card) => (card.column === column ? replacement : card)),
    }));
  const reshape = partOf(root, 'reshape');
  reshape.hidden = !dataset.columns.get(column)?.measure;
  reshape.addEventListener('click', () =>
    replaceWith({ column, shape: shape === 'list' ? 'histogram' : 'list' }),
  );
  onSingleClick(partOf(root, 'remove'), () => replaceWith());

  const controller = new AbortController();
  const { signal } = controller;
  const { requestsOf, draw } = new SHAPES[shape]({ root, explorer, dataset, column, signal });
  explorer.ask({
    keys: ['filters', 'range', 'rank', 'leastRows', 'before', 'cards'],
    tab: 'dashboard',
    signal,
    requestsOf,
    draw(answers, frame) {
      draw(answers, frame);
      partOf(root, 'own-filter').toggleAttribute('hidden', !filterOn(frame.filters, column));
    },
  });
  offerCode(partOf(root, 'show-code'), explorer, requestsOf);
  return {
    root,
    close() {
      root.remove();
      controller.abort();
    },
  };
}
