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

  if (method === 'query') {
    add(await table.query(request, { signal, onProgress }));
  } else {
    const { range, where } = request;
    const [{ count }] = await table.query({ range, where }, { signal });
    const limit = Math.ceil(CELLS_PER_PAGE / fields.length);
    for (let offset = 0; offset < count; offset += limit) {
      add(await table.select({ ...request, offset, limit }, { signal }));
      onProgress?.(Math.min((offset + limit) / count, 1));
      await new Promise((resolve) => setTimeout(resolve));
      signal?.throwIfAborted();
    }
  }
  return new Blob(parts, { type: 'text/csv' });
}
