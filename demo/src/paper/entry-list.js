/** @import { Entry, Value } from 'rangefreq' */
/** @import { Frame } from '../types.js' */
/** @import { Explorer } from '../view/explorer.js' */

import { isSameValue } from '../data/columns.js';
import { element, setAttribute, setText } from '../dom.js';
import { formatCount, formatShare, formatValue } from '../format.js';
import { labelsOf } from '../labels.js';

/** A long list gets this many more rows each time that it is scrolled to its end. */
const PAGE_LENGTH = 12;

/** Entries as buttons that trace their value. Rows are reused, as they change on every frame. */
export class EntryList {
  #list;
  #explorer;
  /** @type {ReturnType<typeof createRow>[]} */
  #rows = [];
  #limit = PAGE_LENGTH;
  /** @type {Entry<Value>[]} */
  #entries = [];
  #rowCount = 0;

  /**
   * @param {HTMLElement} list
   * @param {Explorer} explorer
   */
  constructor(list, explorer) {
    this.#list = list;
    this.#explorer = explorer;
    list.addEventListener('scroll', () => {
      if (list.scrollTop === 0) this.#limit = PAGE_LENGTH;
      if (list.scrollTop + 1.5 * list.clientHeight < list.scrollHeight || !explorer.frame) return;
      this.#limit = this.#rows.length + PAGE_LENGTH;
      this.draw(explorer.frame, this.#entries, this.#rowCount);
    });
  }

  /**
   * @param {Frame} frame
   * @param {Entry<Value>[]} entries
   * @param {number} rowCount Of the range.
   */
  draw({ dataset, traced }, entries, rowCount) {
    this.#entries = entries;
    this.#rowCount = rowCount;
    const length = Math.min(entries.length, this.#limit);
    for (const { item } of this.#rows.splice(length)) item.remove();
    while (this.#rows.length < length) this.#addRow();

    const labels = labelsOf(entries.slice(0, PAGE_LENGTH).map(({ value }) => value));
    this.#rows.forEach((row, place) => {
      const { value, count } = entries[place];
      const label = formatValue(value);
      const caption = dataset.caption?.(value) ?? '';
      setAttribute(row.name, 'title', `${label} ${caption}`.trim());
      setText(row.value, labels[place] ?? label);
      setText(row.caption, caption);
      setText(row.count, formatCount(count));
      setText(row.share, formatShare(count / rowCount));
      row.bar.style.width = `${(100 * count) / entries[0].count}%`;
      setAttribute(row.button, 'aria-pressed', isSameValue(value, traced));
    });
  }

  #addRow() {
    const row = createRow();
    const place = this.#rows.push(row) - 1;
    row.button.addEventListener('click', () => {
      const { value } = this.#entries[place];
      this.#explorer.update(({ traced }) => ({
        traced: isSameValue(value, traced) ? undefined : value,
        sought: undefined,
      }));
    });
    this.#list.append(row.item);
  }
}

function createRow() {
  const [value, caption, bar, count, share] = ['value', 'caption', 'bar', 'count', 'share'].map(
    (className) => element('span', className),
  );
  const name = element('span', 'name', value, ' ', caption);
  const button = element('button', 'entry', name, element('span', 'track', bar), count, ' ', share);
  return { item: element('li', '', button), button, name, value, caption, bar, count, share };
}
