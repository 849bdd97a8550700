/** @import { Context, Input, ReadOptions } from './types.js' */

import { assignKinds } from './columns/kinds.js';
import { renamerFor, withUniqueNames } from './columns/names.js';
import { listMembers } from './containers/members.js';
import { explainingChange, ReadError } from './errors.js';
import { Report } from './report.js';
import { readMembers } from './several.js';
import { Table } from './table.js';
import { settleTimes } from './times/choose.js';

export { ReadError, Table };

/** The share of the progress bar that comes before the columns get their kinds. */
const PARSING = 0.85;

/**
 * Reads delimited text, JSON, a log, a workbook, Parquet, Arrow IPC or plain text into a table, even
 * from inside gzip or ZIP. Rejects with a `ReadError` when the fault is the file's.
 * @param {Input | Input[]} input Several files become one table, with a column for the file's name.
 * @param {ReadOptions} [options]
 * @returns {Promise<Table>}
 */
export async function readTable(input, { onProgress, signal, ...options } = {}) {
  const files = Array.isArray(input) ? input : [input];
  if (files.length === 0) throw new RangeError('readTable needs at least one file.');
  const savedAt = Math.max(...files.map(({ lastModified }) => lastModified ?? Date.now()));
  const report = new Report();
  let done = 0;
  /** @type {(start: number, end: number) => Context} */
  function contextFor(start, end) {
    /** @param {number} fraction */
    function advance(fraction) {
      signal?.throwIfAborted();
      onProgress?.((done = Math.max(done, start + fraction * (end - start))));
    }
    const { note, noteColumn, guess } = report;
    return { options, savedAt, note, noteColumn, guess, advance };
  }

  const parsing = contextFor(0, PARSING);
  const { format, source } = await explainingChange(async () => {
    const members = [];
    for (const file of files) members.push(await listMembers(file, parsing.advance));
    return readMembers(members.flat(), parsing);
  });

  const context = contextFor(PARSING, 1);
  const named = withUniqueNames(source.columns, context);
  const rename = renamerFor(named, options);
  const typed = assignKinds({ ...source, columns: named }, context);
  const { columns, timeColumn } =
    format === 'words' ? { columns: typed } : settleTimes(typed, context);
  onProgress?.(1);
  return new Table(
    format,
    columns.map((column) => ({
      ...column,
      name: rename(column.name),
      nameInFile: rename(column.name) === column.name ? undefined : column.name,
      texts: undefined,
      stored: undefined,
    })),
    timeColumn && rename(timeColumn),
    report,
  );
}
