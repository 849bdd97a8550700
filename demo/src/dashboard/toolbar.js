// What to rank by, which columns to show, and whether to compare.

/** @import { Dataset, Frame, Rank, View } from '../types.js' */
/** @import { Explorer } from '../view/explorer.js' */

import { DAY } from '../data/clock.js';
import { asMenu, byId, element, setAttribute, setText } from '../dom.js';
import { filledSpan, latestPeriods } from '../timeline/calendar.js';
import { cardFor } from '../view/defaults.js';
import { nameOf, needsRows, ranksOf } from '../view/ranking.js';
import { covers, middleOf, widthOf } from '../view/spans.js';

const WEEK = 7 * DAY;
/** Just under two, as the rows of a fortnight seldom reach from its first minute to its last. */
const LEAST_PERIODS = 1.9;

/** @param {Rank} rank */
const keyOf = (rank) => Object.values(rank).join(':');

/** @param {Explorer} explorer */
export function mountToolbar(explorer) {
  mountRanker(explorer);
  mountAdder(explorer);
  const compare = byId('compare');
  explorer.watch(['isComparing'], ({ isComparing }) =>
    setAttribute(compare, 'aria-pressed', isComparing),
  );
  compare.addEventListener('click', () =>
    explorer.update((frame) => (frame.isComparing ? { isComparing: false } : comparing(frame))),
  );
}

/** @param {Explorer} explorer */
function mountRanker(explorer) {
  const ranker = byId('rank', HTMLSelectElement);
  const least = byId('least-rows', HTMLInputElement);

  explorer.watch(['dataset'], ({ dataset }) => {
    ranker.replaceChildren(...optionsOf(dataset));
    setText(byId('least-noun'), `${dataset.noun}s`);
  });
  explorer.watch(['dataset', 'rank', 'leastRows'], ({ rank, leastRows }) => {
    ranker.value = keyOf(rank);
    least.value = String(leastRows);
    byId('least-field').hidden = !needsRows(rank);
  });
  ranker.addEventListener('change', () =>
    explorer.update(({ dataset }) => ({ rank: ranksOf(dataset)[ranker.selectedIndex] })),
  );
  least.addEventListener('change', () => {
    if (least.reportValidity()) explorer.update({ leastRows: least.valueAsNumber });
  });
}

/**
 * A line sets each statistic's options apart.
 * @param {Dataset} dataset
 */
function optionsOf(dataset) {
  return ranksOf(dataset).flatMap((rank, place, ranks) => [
    ...(place > 0 && rank.by !== ranks[place - 1].by ? [element('hr', '')] : []),
    new Option(nameOf(rank, dataset, true), keyOf(rank)),
  ]);
}

/**
 * This is a menu of buttons, because a `select` would add a card for each arrow key.
 * @param {Explorer} explorer
 */
function mountAdder(explorer) {
  const adder = byId('adder', HTMLDetailsElement);
  const menu = byId('add-menu');
  const close = asMenu(adder);

  explorer.watch(['dataset', 'cards'], ({ dataset, cards }) => {
    const buttons = [...dataset.columns.values()]
      .filter(({ name }) => !cards.some(({ column }) => column === name))
      .map((column) => {
        const button = element('button', '', column.name);
        button.addEventListener('click', () => {
          close();
          explorer.update(({ cards }) => ({ cards: [...cards, cardFor(column)] }));
        });
        return button;
      });
    const none = element('p', 'nothing', 'Every column is shown.');
    menu.replaceChildren(...(buttons.length > 0 ? buttons : [none]));
  });
  adder.addEventListener('keydown', (event) => {
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
    event.preventDefault();
    adder.open = true;
    const buttons = [...menu.querySelectorAll('button')];
    const place = buttons.findIndex((button) => button === event.target);
    buttons
      .at(event.key === 'ArrowDown' ? (place + 1) % buttons.length : Math.max(place, 0) - 1)
      ?.focus();
  });
}

/**
 * A range of everything has no period before it, so it becomes the latest one that has.
 * @param {Frame} frame
 * @returns {Partial<View>}
 */
function comparing(frame) {
  const filled = filledSpan(frame);
  if (!covers(frame.range, filled) || widthOf(filled) < 2) return { isComparing: true };
  const period = latestPeriods(frame).findLast(
    ({ span }) => widthOf(span) < WEEK + DAY && LEAST_PERIODS * widthOf(span) <= widthOf(filled),
  );
  const middle = frame.axis.round(middleOf(filled), frame.axis.thinnestBar, Math.ceil);
  return { isComparing: true, range: period?.span ?? [Math.min(middle, filled[1] - 1), filled[1]] };
}
