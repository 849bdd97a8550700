// The two tabs, and the install command.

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

  for (const tab of TABS)
    byId(`${tab}-tab`).addEventListener('click', () => explorer.update({ tab }));
  explorer.watch(['tab'], (frame) => {
    document.body.dataset.tab = frame.tab;
    for (const tab of TABS) setAttribute(byId(`${tab}-tab`), 'aria-pressed', tab === frame.tab);
  });
  explorer.watch(['isPartial'], ({ isPartial }) => {
    for (const control of document.querySelectorAll('.needs-all-rows')) {
      control.toggleAttribute('inert', isPartial);
    }
  });
}
