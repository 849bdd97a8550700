/// <reference lib="esnext.disposable" preserve="true" />
// The entry rangefreq/parquet.
import { checkOptions } from '../internal.js';
import { Call, CALL_OPTIONS } from './call.js';
import { open, SHARED_OPTIONS } from './open.js';
import { ParquetTable as Table } from './parquet-table.js';
import { summarize } from './summary/summarize.js';

/** @import { Bytes, Value } from '../types.js' */

/**
 * @template [Row=Record<string, Value>]
 * @template [Time=any]
 * @typedef {Table<Row, Time>} ParquetTable
 */
/** @typedef {import('./types.js').Source} ParquetSource */
/** @typedef {import('./types.js').ParquetOptions} ParquetOptions */
/** @typedef {import('./types.js').SummaryOptions} SummaryOptions */
/** @typedef {import('./types.js').CallOptions} CallOptions */

/**
 * Opens Parquet files as one table. This reads only their footers, and the summary if there is one.
 * @template [Row=Record<string, Value>]
 * @template [Time=any] The name in `orderBy`, which gives times their type.
 * @param {ParquetSource | readonly ParquetSource[]} sources
 * @param {ParquetOptions} [options]
 * @returns {Promise<ParquetTable<Row, Time>>}
 */
export async function openParquet(sources, options = {}) {
  checkOptions(options, [...SHARED_OPTIONS, 'summary', 'maxBytes', ...CALL_OPTIONS]);
  return Call.run(options, [options.requestInit?.signal], async (call) => {
    const opened = await open(sources, options, call, call.stage(1));
    return new /** @type {any} */ (Table)(opened);
  });
}

/**
 * Reads Parquet files a row group at a time, and returns a small file to publish beside them. With
 * it, `openParquet` answers unfiltered top lists, totals and series without fetching most rows.
 * @param {ParquetSource | readonly ParquetSource[]} sources
 * @param {SummaryOptions} [options]
 * @returns {Promise<Bytes>}
 */
export async function summarizeParquet(sources, options = {}) {
  checkOptions(options, [...SHARED_OPTIONS, 'columns', 'sums', ...CALL_OPTIONS]);
  return Call.run(options, [options.requestInit?.signal], async (call) => {
    const { reader } = await open(sources, { ...options, maxBytes: Infinity }, call, () => {});
    try {
      return await summarize(reader, options, call);
    } finally {
      reader.free();
    }
  });
}
