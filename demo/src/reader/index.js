/** @import { Context, Format, ReadOptions, Source } from './types.js' */

import { assignKinds } from './columns/kinds.js';
import { renamerFor, withUniqueNames } from './columns/names.js';
import { gunzip } from './containers/gzip.js';
import { detectBinaryFormat, detectTextFormat } from './detect.js';
import { ReadError } from './errors.js';
import { readCsv } from './formats/csv.js';
import { readJson, readJsonLines } from './formats/json.js';
import { readWords } from './formats/words.js';
import { checkFileSize } from './limits.js';
import { readLog } from './logs/log.js';
import { Report } from './report.js';
import { Table } from './table.js';
import { openText } from './text/text-file.js';
import { settleTimes } from './times/choose.js';

export { ReadError, Table };

/** @typedef {Blob & { name?: string, lastModified?: number }} Input */

/** Enough of a file to tell its format, encoding and layout. */
const HEAD_BYTES = 1 << 16;

/** An archive can hold itself. */
const MAX_CONTAINERS = 3;

/** The parts of the progress bar. */
const STEPS = { unpacking: [0, 0.15], parsing: [0, 0.85], settling: [0.85, 1] };

const TEXT_FORMATS = {
  csv: { label: 'CSV or TSV', read: readCsv },
  json: { label: 'JSON', read: readJson },
  jsonl: { label: 'JSON Lines', read: readJsonLines },
  log: { label: 'a log', read: readLog },
  words: { label: 'words', read: readWords },
};

/**
 * Reads delimited text, JSON, a log, a workbook, Parquet, Arrow IPC or plain text into a table, even
 * from inside gzip or ZIP. Rejects with a `ReadError` when the fault is the file's.
 * @param {Input} file
 * @param {ReadOptions} [options]
 * @returns {Promise<Table>}
 */
export async function readTable(file, { onProgress, signal, ...options } = {}) {
  const report = new Report();
  let done = 0;
  /** @type {(step: keyof typeof STEPS) => Context} */
  function contextFor(step) {
    const [start, end] = [Math.max(done, STEPS[step][0]), STEPS[step][1]];
    /** @param {number} fraction */
    function advance(fraction) {
      signal?.throwIfAborted();
      onProgress?.((done = Math.max(done, start + fraction * (end - start))));
    }
    const { note, noteColumn, guess } = report;
    return { options, savedAt: file.lastModified ?? Date.now(), note, noteColumn, guess, advance };
  }

  const { format, source } = await readSource(file, contextFor, 0);
  if (!source.columns[0]?.codes.length) throw new ReadError('The file has no rows of data.');

  const context = contextFor('settling');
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

/**
 * The decoders of binary formats are most of the code, so they load only when a file needs them.
 * @param {Input} file
 * @param {(step: keyof typeof STEPS) => Context} contextFor
 * @param {number} depth How many containers the file was in.
 * @returns {Promise<{ format: Format, source: Source }>}
 */
async function readSource(file, contextFor, depth) {
  checkFileSize(file.size);
  if (depth > MAX_CONTAINERS)
    throw new ReadError('The file is packed too many times. Unpack it first.');
  const head = new Uint8Array(await file.slice(0, HEAD_BYTES).arrayBuffer());
  const context = contextFor('parsing');
  const name = file.name ?? '';
  const binary = detectBinaryFormat(head);

  if (binary === 'gzip') {
    const inner = new File(
      [await gunzip(file, contextFor('unpacking'))],
      name.replace(/\.gz(ip)?$/i, ''),
    );
    return readSource(inner, contextFor, depth + 1);
  }
  if (binary === 'zip') {
    const { listZip, unzipOne } = await import('./containers/zip.js');
    const members = await listZip(file);
    if (!members.has('xl/workbook.xml')) {
      return readSource(await unzipOne(members, contextFor('unpacking')), contextFor, depth + 1);
    }
    const { readXlsx } = await import('./formats/xlsx.js');
    return { format: 'xlsx', source: await readXlsx(members, context) };
  }

  const chosen = context.options.format;
  if ((binary ?? chosen) === 'parquet') {
    const { readParquet } = await import('./formats/parquet.js');
    return { format: 'parquet', source: await readParquet(file, context) };
  }
  if ((binary ?? chosen) === 'arrow') {
    const { readArrow } = await import('./formats/arrow.js');
    return { format: 'arrow', source: await readArrow(file, context) };
  }

  const text = openText(file, head, context);
  const extension = /\.(\w+)$/.exec(name)?.[1].toLowerCase() ?? '';
  const format =
    chosen && chosen in TEXT_FORMATS
      ? /** @type {keyof typeof TEXT_FORMATS} */ (chosen)
      : detectTextFormat(text.sample, extension);
  const choices = Object.entries(TEXT_FORMATS).map(([value, { label }]) => ({ value, label }));
  context.guess({ option: 'format', label: 'Read as', value: format, choices });
  return { format, source: await TEXT_FORMATS[format].read(text, context) };
}
