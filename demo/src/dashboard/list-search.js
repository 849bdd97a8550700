/** @import { Value } from 'rangefreq' */
/** @import { Events, Frame } from '../types.js' */
/** @import { Explorer } from '../view/explorer.js' */

import { partOf, setAttribute } from '../dom.js';
import { formatValue } from '../format.js';

/** A list's search box, which narrows that list to the values that hold some text. */
export class ListSearch {
  #column;
  #input;
  #toggle;
  /** @type {{ whole: Events, text: string, view: Events } | undefined} */
  #found;

  /**
   * @param {HTMLElement} root
   * @param {Explorer} explorer
   * @param {string} column
   */
  constructor(root, explorer, column) {
    this.#column = column;
    const input = (this.#input = partOf(root, 'search', HTMLInputElement));
    this.#toggle = partOf(root, 'find');
    /** @param {string | undefined} search Undefined closes the box. */
    const set = (search) => {
      this.#show(search);
      explorer.update(({ cards }) => ({
        cards: cards.map((card) => (card.column === column ? { ...card, search } : card)),
      }));
    };
    this.#toggle.addEventListener('click', () => {
      set(input.hidden ? '' : undefined);
      input.focus();
    });
    input.addEventListener('input', () => set(input.value));
    input.addEventListener('keydown', ({ key }) => {
      if (key !== 'Escape') return;
      set(undefined);
      this.#toggle.focus();
    });
  }

  /**
   * The rows that the list ranks.
   * @param {Frame} frame
   */
  narrow({ dataset, views, cards }) {
    const column = this.#column;
    const search = cards.find((card) => card.column === column)?.search;
    this.#show(search);
    const text = search?.trim().toLowerCase() ?? '';
    const whole = views.ignoring(column);
    if (this.#found?.whole === whole && this.#found.text === text) return this.#found.view;
    this.close();
    if (text === '') return whole;

    /** @param {Value} value */
    const holdsText = (value) =>
      `${formatValue(value)}\n${dataset.caption?.(column, value) ?? ''}`
        .toLowerCase()
        .includes(text);
    this.#found = { whole, text, view: whole.where({ [column]: holdsText }) };
    return this.#found.view;
  }

  close() {
    this.#found?.view.free();
    this.#found = undefined;
  }

  /** @param {string | undefined} search */
  #show(search) {
    this.#input.toggleAttribute('hidden', search === undefined);
    if (this.#input.value !== (search ?? '')) this.#input.value = search ?? '';
    setAttribute(this.#toggle, 'aria-expanded', search !== undefined);
  }
}
