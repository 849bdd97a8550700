/** @import { Export } from '../table/csv.js' */
/** @import { Frame } from '../types.js' */

import { proxy } from 'comlink';
import { saveFile } from '../dom.js';
import { showFailure } from '../panels/failure.js';
import { showFetchedBytes } from '../panels/fetching.js';
import { Progress } from '../panels/progress.js';
import { quoted } from '../reader/wording.js';

const progress = new Progress('saving');

/**
 * Has the worker write an answer as CSV, and the browser download it.
 * @param {Frame} frame
 * @param {string} title
 * @param {Export} what
 */
export async function saveCsv({ table }, title, what) {
  const name = `${title}.csv`;
  try {
    await progress.run(async (step) => {
      const { signal, onProgress } = step(`Writing ${quoted(name)}`);
      signal.addEventListener('abort', () => table.tell('cancel', 'csv'));
      const file = await table.call('csv', what, proxy(onProgress));
      if (!signal.aborted) saveFile(name, file);
    });
  } catch (error) {
    showFailure(`Could not write ${quoted(name)}.`, error);
  }
  showFetchedBytes(table);
}
