// Holds a growing contender against the scan.
import { scanOf } from '../../contenders/scan.js';
import { URLS } from '../../log.js';
import { checkAnswer } from '../../workload.js';

/** @import { NumberedLog } from '../../log.js' */

/** @type {import('../../workload.js').Cell} */
export const TOP_URLS = { query: 'topK', argument: 10, rows: 1e6 };

/**
 * @param {NumberedLog[]} batches
 * @returns {import('../../column.js').Column}
 */
export function urlsOf(batches) {
  const ids = new Uint32Array(batches.reduce((rows, { url }) => rows + url.length, 0));
  let row = 0;
  for (const { url } of batches) {
    ids.set(url, row);
    row += url.length;
  }
  return { ids, values: ids, dictionary: URLS };
}

/**
 * @param {string} contender
 * @param {unknown} answer
 * @param {import('../../column.js').Column} urls All the rows that it was asked about.
 */
export function checkTopUrls(contender, answer, urls) {
  const { length } = urls.ids;
  checkAnswer(contender, TOP_URLS, [0, length], answer, scanOf(urls).topK(0, length, 10));
}
