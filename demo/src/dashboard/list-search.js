// A list's search box. It narrows that list to the values that hold some text, and can make that a
// filter for the whole page.

/** @import { Frame } from '../types.js' */
/** @import { CardContext } from './cards.js' */

import { partOf, setAttribute, setText } from '../dom.js';
import { quoted } from '../reader/wording.js';
import { withFilter } from '../view/filters.js';
import { filterFor } from '../view/search.js';
import { searchIn } from './list-requests.js';

/** @param {CardContext} context */
export function mountListSearch({ root, explorer, column, signal }) {
  const input = partOf(root, 'search', HTMLInputElement);
  const toggle = partOf(root, 'find');
  const keep = partOf(root, 'keep-found');

  /** @param {string | undefined} search Undefined closes the box. */
  function show(search) {
    input.toggleAttribute('hidden', search === undefined);
    if (input.value !== (search ?? '')) input.value = search ?? '';
    setAttribute(toggle, 'aria-expanded', search !== undefined);
    keep.hidden = !search?.trim();
    setText(keep, `Filter by ${quoted(search?.trim() ?? '')}`);
  }

  /** @param {string | undefined} search */
  function set(search) {
    show(search);
    /** @param {Frame} frame */
    const change = ({ cards }) => ({
      cards: cards.map((card) => (card.column === column ? { ...card, search } : card)),
    });
    explorer.update(change, search === undefined ? undefined : input);
  }

  function filter() {
    explorer.update((frame) => {
      const text = searchIn(frame, column);
      return text
        ? { filters: withFilter(frame.filters, column, filterFor(frame.dataset, column, text)) }
        : {};
    });
  }

  toggle.addEventListener('click', () => {
    set(input.hidden ? '' : undefined);
    input.focus();
  });
  keep.addEventListener('click', filter);
  input.addEventListener('input', () => set(input.value));
  input.addEventListener('keydown', ({ key }) => {
    if (key === 'Enter') filter();
    if (key !== 'Escape') return;
    set(undefined);
    toggle.focus();
  });
  explorer.watch(
    ['cards'],
    ({ cards }) => show(cards.find((card) => card.column === column)?.search),
    { signal },
  );
}
