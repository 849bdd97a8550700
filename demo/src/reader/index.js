/** @import { Context, Format, ReadOptions, Source } from './types.js' */

import { assignKinds } from './columns/kinds.js';
import { withUniqueNames } from './columns/names.js';
import { detectBinaryFormat, detectTextFormat } from './detect.js';
import { ReadError } from './errors.js';
import { readCsv } from './formats/csv.js';
import { readJson, readJsonLines } from './formats/json.js';
import { readWords } from './formats/words.js';
import { checkFileSize } from './limits.js';
import { Table } from './table.js';
import { openText } from './text/text-file.js';

export { ReadError, Table };

/** Enough of a file to tell its format, encoding and layout. */
const HEAD_BYTES = 1 << 16;

/** The part of the progress bar given to parsing. The rest is for settling the columns' kinds. */
const PARSING_SHARE = 0.9;

const TEXT_READERS = { csv: readCsv, json: readJson, jsonl: readJsonLines, words: readWords };

/**
 * Reads CSV, TSV, JSON, JSON Lines, Parquet, Arrow IPC or plain text into a table.
 * Rejects with a `ReadError` when the fault is the file's.
 * @param {Blob & { name?: string }} file
 * @param {ReadOptions} [options]
 * @returns {Promise<Table>}
 */
export async function readTable(file, options = {}) {
  const { onProgress, signal } = options;
  /** @type {Set<string>} */
  const notes = new Set();
  /** @type {Context} */
  const context = {
    note: (sentence) => notes.add(sentence),
    advance(fraction) {
      signal?.throwIfAborted();
      onProgress?.(fraction * PARSING_SHARE);
    },
  };

  checkFileSize(file.size);
  const { format, source } = await readSource(file, options, context);
  if (!source.columns[0]?.codes.length) throw new ReadError('The file has no rows of data.');

  const named = withUniqueNames(source.columns, context.note);
  const columns = assignKinds({ ...source, columns: named }, context.note);
  onProgress?.(1);
  return new Table(format, columns, [...notes]);
}

/**
 * @param {Blob & { name?: string }} file
 * @param {ReadOptions} options
 * @param {Context} context
 * @returns {Promise<{ format: Format, source: Source }>}
 */
async function readSource(file, options, context) {
  const head = new Uint8Array(await file.slice(0, HEAD_BYTES).arrayBuffer());
  const extension = /\.(\w+)$/.exec(file.name ?? '')?.[1].toLowerCase() ?? '';
  const format = options.format ?? detectBinaryFormat(head);

  // The binary decoders are most of the code, so they load only when a file needs them.
  if (format === 'parquet') {
    const { readParquet } = await import('./formats/parquet.js');
    return { format, source: await readParquet(file, context) };
  }
  if (format === 'arrow') {
    const { readArrow } = await import('./formats/arrow.js');
    return { format, source: await readArrow(file, context) };
  }

  const text = openText(file, head, options.encoding, context);
  const textFormat = format ?? detectTextFormat(text.sample, extension);
  return { format: textFormat, source: await TEXT_READERS[textFormat](text, context) };
}
