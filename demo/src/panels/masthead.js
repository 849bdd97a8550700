// The two tabs, the install command, and the controls that wait for the rows.

/** @import { Tab } from '../types.js' */
/** @import { Explorer } from '../view/explorer.js' */

import { byId, setAttribute, setText } from '../dom.js';

/** @type {Tab[]} */
const TABS = ['dashboard', 'paper'];

/** @param {Explorer} explorer */
export function mountMasthead(explorer) {
  // The site carries the package's tarball, so this works from wherever the page is served.
  const command = `npm install ${new URL('rangefreq.tgz', location.href)}`;
  for (const code of document.querySelectorAll('.install')) setText(code, command);
  setText(byId('flights-address'), `'${new URL('flights/all.bin', location.href)}'`);

  for (const tab of TABS)
    byId(`${tab}-tab`).addEventListener('click', () => explorer.update({ tab, isLive: false }));
  explorer.watch(['tab'], (frame) => {
    document.body.dataset.tab = frame.tab;
    for (const tab of TABS) setAttribute(byId(`${tab}-tab`), 'aria-pressed', tab === frame.tab);
  });
  explorer.watch(['isPartial', 'dataset'], ({ isPartial, dataset }) => {
    /** @type {(selector: string, isOff: boolean) => void} */
    const disable = (selector, isOff) =>
      document.querySelectorAll(selector).forEach((part) => part.toggleAttribute('inert', isOff));
    disable('.needs-rows', false);
    disable('.needs-all-rows', isPartial);
    disable('.needs-whole-table', isPartial || Boolean(dataset.parquet));
  });
}
