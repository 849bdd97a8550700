// The dialog that shows a panel's requests.

/** @import { Frame } from '../types.js' */
/** @import { Explorer } from '../view/explorer.js' */

import { byId, saveFile, setText } from '../dom.js';
import { showFailure } from '../panels/failure.js';
import { codeOf, savedNameOf } from './code.js';

/**
 * @param {HTMLElement} button
 * @param {Explorer} explorer
 * @param {(frame: Frame) => Record<string, object>} requestsOf
 * @param {'query' | 'select'} [method]
 */
export function offerCode(button, explorer, requestsOf, method = 'query') {
  button.addEventListener('click', () => {
    const { frame } = explorer;
    if (!frame) return;
    const { source, parquet } = frame.dataset;
    setText(byId('code-title'), String(button.ariaLabel).replace(/^Show the/, 'The'));
    setText(byId('code'), codeOf(frame.dataset, location.href, method, requestsOf(frame)));
    setText(byId('copy-code'), 'Copy');
    byId('needs-table').hidden = byId('save-table').hidden = !source || Boolean(parquet);
    byId('code-dialog', HTMLDialogElement).showModal();
  });
}

/** @param {Explorer} explorer */
export function mountCodeDialog(explorer) {
  byId('copy-code').addEventListener('click', async () => {
    try {
      await navigator.clipboard.writeText(String(byId('code').textContent));
      setText(byId('copy-code'), 'Copied');
    } catch {
      // A page that is served over plain HTTP has no clipboard.
      getSelection()?.selectAllChildren(byId('code'));
      setText(byId('copy-code'), 'Selected, for you to copy');
    }
  });
  byId('save-table').addEventListener('click', async () => {
    const { table, dataset } = /** @type {Frame} */ (explorer.frame);
    try {
      const saved = /** @type {BlobPart} */ (await table.call('serialize'));
      saveFile(savedNameOf(dataset.source?.name ?? ''), new Blob([saved]));
    } catch (error) {
      showFailure('Could not save the table.', error);
    }
  });
}
