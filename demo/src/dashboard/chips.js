// The filters in force, as chips that a click removes.

/** @import { Filter, RangeFilter } from '../types.js' */
/** @import { Explorer } from '../view/explorer.js' */

import { byId, element, onSingleClick } from '../dom.js';
import { formatExactly, formatValue } from '../format.js';
import { toggled, withFilter } from '../view/filters.js';

/** @param {Explorer} explorer */
export function mountChips(explorer) {
  const list = byId('chips');
  const clear = byId('clear-filters');

  /**
   * @param {string} column
   * @param {string} verb
   * @param {string} value
   * @param {(filters: Filter[]) => Filter[]} remove
   */
  function chip(column, verb, value, remove) {
    const text = element('span', '', `${column} ${verb} `, element('b', '', value));
    const button = element('button', verb === 'is not' ? 'chip excluded' : 'chip', text);
    button.ariaLabel = `Remove the filter: ${text.textContent}`;
    onSingleClick(button, () => change(remove));
    return element('li', '', button);
  }

  /** @param {(filters: Filter[]) => Filter[]} edit */
  function change(edit) {
    // The button that was pressed is about to go, and the focus with it.
    byId('filters').focus({ preventScroll: true });
    explorer.update(({ filters }) => ({ filters: edit(filters) }));
  }

  /** @param {Filter} filter */
  function chipsOf(filter) {
    const { column } = filter;
    if (!('values' in filter)) {
      const [verb, text] =
        'text' in filter ? ['contains', filter.text] : ['is', formatBounds(filter)];
      return [chip(column, verb, text, (filters) => withFilter(filters, column))];
    }
    const { values, isExcluded } = filter;
    return values.map((value) =>
      chip(column, isExcluded ? 'is not' : 'is', formatValue(value), (filters) =>
        toggled(filters, column, value, isExcluded),
      ),
    );
  }

  onSingleClick(clear, () => change(() => []));
  explorer.watch(['filters'], ({ filters }) => {
    list.replaceChildren(...filters.flatMap(chipsOf));
    clear.hidden = filters.length === 0;
    byId('filter-hint').hidden = filters.length > 0;
  });
}

/** @param {Pick<RangeFilter, 'from' | 'to'>} bounds */
export function formatBounds({ from, to }) {
  if (from === -Infinity) return to === Infinity ? 'any number' : `under ${formatExactly(to)}`;
  if (to === Infinity) return `${formatExactly(from)} or more`;
  return `${formatExactly(from)} to under ${formatExactly(to)}`;
}
