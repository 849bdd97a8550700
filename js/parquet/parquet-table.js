import { Resource } from '../base/resource.js';
import { asColumns, asRows, checkOptions, readRequest, readSelect } from '../internal.js';
import { Call, CALL_OPTIONS } from './call.js';

/** @import { AnswerRow, CheckedRequest, Description, Measures, SelectedColumns, SelectedRow, SelectRequest, TimeIn } from '../query-types.js' */
/** @import { Value } from '../types.js' */
/** @import { CallOptions } from './types.js' */
/** @import { Opened } from './open.js' */

/**
 * Parquet files as one table. It answers as a FrequencyTable of all their rows would, but fetches
 * only what each request needs.
 * @template [Row=Record<string, Value>]
 * @template [Time=any] The name in `orderBy`, which gives times their type.
 */
export class ParquetTable extends Resource {
  #opened;
  #life = new AbortController();

  /**
   * @private
   * @param {Opened} opened
   */
  constructor(opened) {
    super('ParquetTable', (/** @type {ParquetTable} */ table) => {
      const { orderBy, columns, byteLength, fetchedBytes } = table;
      return table.#life.signal.aborted
        ? { freed: true }
        : { orderBy, columns, byteLength, fetchedBytes };
    });
    this.#opened = opened;
  }

  /**
   * The name of the column of times, unless rows stay in the files' order.
   * @returns {string | undefined}
   */
  get orderBy() {
    return this.#opened.reader.store.orderBy;
  }

  /**
   * The names of the other columns that a request may use.
   * @returns {string[]}
   */
  get columns() {
    return [...this.#opened.reader.store.names];
  }

  /**
   * The bytes that it holds now, which `maxBytes` limits.
   * @returns {number}
   */
  get byteLength() {
    return this.#opened.reader.holdings.byteLength;
  }

  /**
   * The bytes that it has read so far, with those of the footers and the summary.
   * @returns {number}
   */
  get fetchedBytes() {
    return this.#opened.fetched.bytes;
  }

  /**
   * Groups the rows of a time range that pass a filter, and measures each group exactly.
   * @example
   * await logs.query({ range: ['2024-01-01', '2025-01-01'], by: 'url', limit: 10 }, { signal });
   * @template [const By=[]]
   * @template {Partial<Measures<Row>>} [const Measured={ count: 'count' }]
   * @template {string} [Name='count']
   * @template [Whole=unknown]
   * @param {CheckedRequest<Row, Time, By, Measured, Name, Whole>} [request]
   * @param {CallOptions} [options]
   * @returns {Promise<AnswerRow<Row, Time, TimeIn<Row, Time>, By, Measured, Whole>[]>}
   */
  query(request = /** @type {any} */ ({}), options = {}) {
    const { reader } = this.#opened;
    return this.#call(options, (call) => reader.query(readRequest(request, reader.store), call));
  }

  /**
   * The matching rows as objects, in order of time unless they are sorted.
   * @template {keyof Row & string} [Name=keyof Row & string]
   * @param {SelectRequest<Row, Name>} [request]
   * @param {CallOptions} [options]
   * @returns {Promise<SelectedRow<Row, Name>[]>}
   */
  async select(request = {}, options = {}) {
    return /** @type {any} */ (asRows(await this.#select(request, options)));
  }

  /**
   * The rows that `select` would give, as an object of arrays. `FrequencyTable.from` takes it.
   * @template {keyof Row & string} [Name=keyof Row & string]
   * @param {SelectRequest<Row, Name>} [request]
   * @param {CallOptions} [options]
   * @returns {Promise<SelectedColumns<Row, Name>>}
   */
  async toColumns(request = {}, options = {}) {
    return /** @type {any} */ (asColumns(await this.#select(request, options)));
  }

  /**
   * The number of rows, the first and last times, and the name and kind of each column. It fetches
   * nothing, unless some row groups have no statistics of their times.
   * @param {CallOptions} [options]
   * @returns {Promise<Description<TimeIn<Row, Time>>>}
   */
  describe(options = {}) {
    return this.#call(options, (call) => this.#opened.reader.describe(call));
  }

  /** Releases the memory now. Requests that are under way reject, and so do later ones. */
  free() {
    if (this.#life.signal.aborted) return;
    this.#life.abort(new Error('This ParquetTable has been freed.'));
    this.#opened.reader.free();
  }

  /**
   * @param {unknown} request
   * @param {CallOptions} options
   */
  #select(request, options) {
    const { reader } = this.#opened;
    return this.#call(options, (call) => reader.select(readSelect(request, reader.store), call));
  }

  /**
   * @param {CallOptions} options
   * @param {(call: Call) => Promise<any>} work
   */
  async #call(options, work) {
    checkOptions(options, CALL_OPTIONS);
    return Call.run(options, [this.#life.signal, this.#opened.signal], work);
  }
}
