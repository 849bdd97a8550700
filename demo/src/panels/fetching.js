// Answers from a Parquet file may have to be fetched, so they show progress and can be cancelled.

/** @import { Question, Scene } from '../types.js' */

import { proxy } from 'comlink';
import { byId, setText } from '../dom.js';
import { formatBytes } from '../format.js';
import { Progress } from './progress.js';

const progress = new Progress('fetching');

/** @param {Scene['table']} table */
export async function showFetchedBytes(table) {
  // A table that has been closed meanwhile has nothing more to show.
  const bytes = await table.call('fetchedBytes').catch(() => undefined);
  if (bytes !== undefined) setText(byId('file-fetched'), `, ${formatBytes(bytes)} fetched`);
}

/**
 * @param {Scene['table']} table
 * @param {Question[]} questions
 */
export function fetchAnswers(table, questions) {
  return progress.run(async (step) => {
    const { signal, onProgress } = step('Fetching rows');
    signal.addEventListener('abort', () => table.tell('cancel', 'fetch'));
    try {
      return await table.call('fetchAnswers', questions, proxy(onProgress));
    } finally {
      await showFetchedBytes(table);
    }
  });
}
