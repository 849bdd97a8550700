/** @import { Queryable, Row, Task } from '../types.js' */

import Papa from 'papaparse';

/**
 * @typedef {object} Export
 * @property {'query' | 'select'} method
 * @property {Record<string, unknown>} request
 * @property {string[][]} fields For each column, its key in the answer and its title in the file.
 */

/** A spreadsheet would run text that starts like this, unless an apostrophe comes first. */
const FORMULA = /^([\s\p{Cc}]*[=+\-@]|\p{Cc})/u;
/** Spreadsheets also split cells at these, and would run what follows one that is not quoted. */
const OTHER_SEPARATOR = /[;\t|]/;
/** Without it, Excel takes the file for Windows-1252. */
const BYTE_ORDER_MARK = '\ufeff';
/** The page's other requests are answered between pages. */
const CELLS_PER_PAGE = 50_000;

/** @param {unknown[][]} lines */
function textOf(lines) {
  const quotes = (/** @type {unknown} */ cell) =>
    typeof cell === 'string' && OTHER_SEPARATOR.test(cell);
  return lines.length > 0 ? `${Papa.unparse(lines, { escapeFormulae: FORMULA, quotes })}\r\n` : '';
}

/**
 * @param {Queryable} table
 * @param {Export} what
 * @param {Task} task
 */
export async function csvOf(table, { method, request, fields }, { signal, onProgress }) {
  const parts = [new Blob([BYTE_ORDER_MARK, textOf([fields.map(([, title]) => title)])])];
  const add = (/** @type {Row[]} */ rows) =>
    parts.push(new Blob([textOf(rows.map((row) => fields.map(([key]) => row[key])))]));

  const { where } = request;
  const limit = Math.ceil(CELLS_PER_PAGE / fields.length);
  /** @type {(range: number[]) => Promise<number>} */
  const countIn = async (range) => (await table.query({ range, where }, { signal }))[0].count;
  let [written, total] = [0, 0];

  /**
   * Halves a range until it fits a page, so that a Parquet file is fetched a little at a time.
   * @type {(range: number[], count: number) => Promise<void>}
   */
  async function addRows([low, high], count) {
    const middle = Math.floor((low + high) / 2);
    if (count > limit && middle > low) {
      const earlier = await countIn([low, middle]);
      await addRows([low, middle], earlier);
      return addRows([middle, high], count - earlier);
    }
    // More rows than a page holds may share one time.
    for (let offset = 0; offset < count; offset += limit) {
      const rows = await table.select(
        { ...request, range: [low, high], offset, limit },
        { signal },
      );
      add(rows);
      onProgress?.((written += rows.length) / total);
      await new Promise((resolve) => setTimeout(resolve));
      signal?.throwIfAborted();
    }
  }

  if (method === 'query') {
    add(await table.query(request, { signal, onProgress }));
  } else {
    const range = /** @type {unknown[]} */ (request.range).map(Number);
    await addRows(range, (total = await countIn(range)));
  }
  return new Blob(parts, { type: 'text/csv' });
}
