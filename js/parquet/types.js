// The public types of rangefreq/parquet. They name nothing from hyparquet, the DOM or Node, so that
// they compile without the declarations of those.

/** @import { TimeUnit } from '../types.js' */

/** @typedef {string | { readonly href: string }} Url */

/**
 * An AbortSignal.
 * @typedef {{ readonly aborted: boolean, readonly reason?: unknown, addEventListener(type: 'abort', listener: () => void): void }} Signal
 */

/**
 * A Parquet file: its address, a Blob or a File, or hyparquet's `AsyncBuffer`.
 * @typedef {Url
 *   | { readonly size: number, slice(start?: number, end?: number): { arrayBuffer(): Promise<ArrayBuffer> } }
 *   | { readonly byteLength: number, slice(start: number, end?: number): Slice | Promise<Slice> }} Source
 */

/** @typedef {ArrayBufferLike | ArrayBufferView} Slice */

/**
 * @typedef {object} CallOptions
 * @property {Signal | null} [signal] Stops the call, which then rejects with the
 *   signal's reason.
 * @property {(fraction: number) => void} [onProgress] Called with fractions that rise to 1.
 */

/**
 * @typedef {object} FileOptions
 * @property {string} [orderBy] The column of times. Without it, rows stay in the files' order.
 * @property {TimeUnit} [timeUnit] Reads times that are plain numbers as instants in this unit.
 * @property {boolean} [skipUntimed] Leaves out the rows without a time, which are otherwise an error.
 * @property {{ [codec: string]: ((input: any, outputLength: number) => Uint8Array) | undefined }} [compressors]
 *   Decompresses codecs other than Snappy. The package hyparquet-compressors exports one.
 * @property {Record<string, any>} [requestInit] Passed to `fetch`, for headers or credentials.
 */

/**
 * @typedef {object} TableFields
 * @property {Url | Slice} [summary] What `summarizeParquet` gave for these files, or its address.
 * @property {number} [maxBytes] The most that the table keeps in memory. By default it is 512 MiB.
 */

/**
 * @typedef {object} SummaryFields
 * @property {readonly string[]} [columns] The columns that top lists will be of.
 * @property {readonly string[]} [sums] The columns that will be summed.
 */

/** @typedef {FileOptions & TableFields & CallOptions} ParquetOptions */
/** @typedef {FileOptions & SummaryFields & CallOptions} SummaryOptions */

export {};
