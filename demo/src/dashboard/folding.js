/** @import { Explorer } from '../view/explorer.js' */

import { byId, partOf, setAttribute } from '../dom.js';

/**
 * Lets a card's heading fold it away, after which it asks for nothing.
 * @param {Explorer} explorer
 * @param {string} id
 * @param {'showsWeek' | 'showsRows'} key
 */
export function mountFolding(explorer, id, key) {
  const button = partOf(byId(id), 'fold');
  button.addEventListener('click', () => explorer.update((frame) => ({ [key]: !frame[key] })));
  explorer.watch([key], (frame) => {
    setAttribute(button, 'aria-expanded', frame[key]);
    partOf(byId(id), 'folded').hidden = !frame[key];
  });
}
