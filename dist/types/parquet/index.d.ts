/// <reference lib="esnext.disposable" preserve="true" />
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
export function openParquet<Row = Record<string, Value>, Time = any>(sources: ParquetSource | readonly ParquetSource[], options?: ParquetOptions): Promise<ParquetTable<Row, Time>>;
/**
 * Reads Parquet files a row group at a time, and returns a small file to publish beside them. With
 * it, `openParquet` answers unfiltered top lists, totals and series without fetching most rows.
 * @param {ParquetSource | readonly ParquetSource[]} sources
 * @param {SummaryOptions} [options]
 * @returns {Promise<Bytes>}
 */
export function summarizeParquet(sources: ParquetSource | readonly ParquetSource[], options?: SummaryOptions): Promise<Bytes>;
export type ParquetTable<Row = Record<string, Value>, Time = any> = Table<Row, Time>;
export type ParquetSource = import("./types.js").Source;
export type ParquetOptions = import("./types.js").ParquetOptions;
export type SummaryOptions = import("./types.js").SummaryOptions;
export type CallOptions = import("./types.js").CallOptions;
import type { Value } from '../types.js';
import type { Bytes } from '../types.js';
import { ParquetTable as Table } from './parquet-table.js';
