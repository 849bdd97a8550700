// What to rank by, which columns to show, and whether to compare.

/** @import { Frame, Rank, View } from '../types.js' */
/** @import { Explorer } from '../view/explorer.js' */

import { DAY } from '../data/axis.js';
import { byId, setAttribute } from '../dom.js';
import { latestPeriods } from '../timeline/calendar.js';
import { cardFor } from '../view/defaults.js';
import { nameOf, ranksOf } from '../view/ranking.js';
import { covers, middleOf, widthOf } from '../view/spans.js';

const WEEK = 7 * DAY;
/** Just under two, as the rows of a fortnight seldom reach from its first minute to its last. */
const LEAST_PERIODS = 1.9;

/** @param {Rank} rank */
const keyOf = (rank) => Object.values(rank).join(':');

/** @param {Explorer} explorer */
export function mountToolbar(explorer) {
  const ranker = byId('rank', HTMLSelectElement);
  const adder = byId('add-column', HTMLSelectElement);
  const compare = byId('compare');

  explorer.watch(['dataset'], ({ dataset }) => {
    const options = ranksOf(dataset).map((rank) => new Option(nameOf(rank, dataset), keyOf(rank)));
    ranker.replaceChildren(...options);
  });
  explorer.watch(['dataset', 'rank'], ({ rank }) => (ranker.value = keyOf(rank)));
  ranker.addEventListener('change', () =>
    explorer.update(({ dataset }) => ({ rank: ranksOf(dataset)[ranker.selectedIndex] })),
  );

  explorer.watch(['dataset', 'cards'], ({ dataset, cards }) => {
    const names = [...dataset.columns.keys()];
    const others = names.filter((name) => !cards.some(({ column }) => column === name));
    const prompt = new Option(others.length > 0 ? 'Add a column' : 'All columns shown', '');
    adder.replaceChildren(prompt, ...others.map((name) => new Option(name, name)));
    adder.disabled = others.length === 0;
  });
  adder.addEventListener('change', () =>
    explorer.update(({ dataset, cards }) => {
      const column = dataset.columns.get(adder.value);
      return column ? { cards: [...cards, cardFor(column)] } : {};
    }),
  );

  explorer.watch(['isComparing'], ({ isComparing }) =>
    setAttribute(compare, 'aria-pressed', isComparing),
  );
  compare.addEventListener('click', () =>
    explorer.update((frame) => (frame.isComparing ? { isComparing: false } : comparing(frame))),
  );
}

/**
 * A range of everything has no period before it, so it becomes the latest one that has.
 * @param {Frame} frame
 * @returns {Partial<View>}
 */
function comparing({ dataset: { axis }, range }) {
  const { extent } = axis;
  if (!covers(range, extent) || widthOf(extent) < 2) return { isComparing: true };
  const period = latestPeriods(axis).findLast(
    ({ span }) => widthOf(span) <= WEEK && LEAST_PERIODS * widthOf(span) <= widthOf(extent),
  );
  return { isComparing: true, range: period?.span ?? [Math.ceil(middleOf(extent)), extent[1]] };
}
