// The ways in for a file: the buttons, a drop anywhere on the page, and a typed address.

/** @import { Loader } from '../loader.js' */

import { byId } from '../dom.js';

/** @param {Loader} loader */
export function mountFileDrop(loader) {
  const input = byId('file', HTMLInputElement);
  const curtain = byId('drop-curtain');

  /**
   * @param {File | string} [file]
   * @param {File[]} [moreFiles]
   */
  function open(file, moreFiles) {
    if (!file) return;
    scrollTo({ top: 0 });
    loader.openFile({ file, moreFiles, overrides: {} });
  }

  for (const button of document.querySelectorAll('.pick-file')) {
    button.addEventListener('click', () => input.click());
  }
  input.addEventListener('change', () => {
    const [file, ...moreFiles] = input.files ?? [];
    open(file, moreFiles);
    // Otherwise the same file could not be picked again.
    input.value = '';
  });

  byId('address-form').addEventListener('submit', (event) => {
    event.preventDefault();
    open(byId('address', HTMLInputElement).value);
  });

  addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    curtain.hidden = false;
  });
  curtain.addEventListener('dragleave', () => (curtain.hidden = true));
  addEventListener('drop', (event) => {
    curtain.hidden = true;
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    const [file, ...moreFiles] = event.dataTransfer.files;
    open(file, moreFiles);
  });
}
