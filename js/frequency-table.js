import { checkPosition, mustBe, show } from './arguments.js';
import { INDEX_OPTIONS, readBuildOptions } from './build-options.js';
import { FrequencyIndex } from './frequency-index.js';
import { KEY_LIMIT } from './keys.js';
import { damaged, save, savedSize, unsave } from './saved.js';
import { missingColumn, sourceOf } from './table/source.js';
import { Timeline } from './table/timeline.js';
import { holdsInstants } from './values/arrow.js';
import { encodeColumn } from './values/encode.js';
import { EncodedColumn } from './values/encoded-column.js';
import { TextList } from './values/text-list.js';
import { allocateIds } from './wasm/staging.js';

/** @import { Key, RowOf, Stored, TableOptions, Value } from './types.js' */

/** @param {TableOptions} options */
function checkColumnNames({ orderBy, columns = [] }) {
  if (typeof orderBy !== 'string') throw new TypeError(mustBe('orderBy', 'a column name', orderBy));
  if (!Array.isArray(columns) || columns.some((name) => typeof name !== 'string')) {
    throw new TypeError(mustBe('columns', 'an array of column names', columns));
  }
}

/**
 * @param {EncodedColumn} column
 * @param {Uint32Array} places
 */
function reordered({ ids, dictionary }, places) {
  const sorted = allocateIds(ids.length);
  for (let row = 0; row < ids.length; row++) sorted[places[row]] = ids[row];
  return new EncodedColumn(sorted, dictionary);
}

/**
 * Events in any order, sorted by time, with a FrequencyIndex for each column: `rows` turns a time
 * range into the row range that the indexes take.
 * @template [Row=Record<string, Value>]
 */
export class FrequencyTable {
  #timeline;
  #orderBy;
  /** @type {Map<string, FrequencyIndex<any>>} */
  #columns = new Map();
  #freed = false;

  /**
   * @private
   * @param {Timeline} timeline
   * @param {string} orderBy
   * @param {(columns: Map<string, FrequencyIndex<any>>) => void} addColumns
   */
  constructor(timeline, orderBy, addColumns) {
    if (!(timeline instanceof Timeline))
      throw new TypeError('Use FrequencyTable.from() or .load().');
    this.#timeline = timeline;
    this.#orderBy = orderBy;
    try {
      addColumns(this.#columns);
    } catch (error) {
      this.free();
      throw error;
    }
  }

  /**
   * Sorts the rows stably by `orderBy`, and indexes the columns.
   * @template {object} Data
   * @param {Data} data An object of columns, an array of row objects or an Arrow table.
   * @param {TableOptions} options
   * @returns {FrequencyTable<RowOf<Data>>}
   */
  static from(data, options) {
    const settings = readBuildOptions(options, ['orderBy', 'columns', ...INDEX_OPTIONS]);
    const { layout, tau, onProgress } = settings;
    const limit =
      settings.limit.rows < KEY_LIMIT.rows ? settings.limit : { ...KEY_LIMIT, holder: 'a table' };
    checkColumnNames(options);
    const { orderBy } = options;
    const source = sourceOf(data, limit);
    const names = [
      ...new Set(options.columns ?? source.names().filter((name) => name !== orderBy)),
    ];
    const missing = [orderBy, ...names].find((name) => !source.has(name));
    if (missing !== undefined) throw missingColumn(missing, source.names());

    const times = source.column(orderBy);
    const timeLabel = `Column ${show(orderBy)}`;
    const encodedTimes = encodeColumn(times, timeLabel, limit);
    const { timeline, places } = Timeline.from(encodedTimes, timeLabel, holdsInstants(times));
    return new FrequencyTable(timeline, orderBy, (columns) => {
      onProgress(1 / (names.length + 1));
      for (const name of names) {
        const label = `Column ${show(name)}`;
        const column =
          name === orderBy ? encodedTimes : encodeColumn(source.column(name), label, limit);
        const { length } = column.ids;
        if (length !== places.length) {
          throw new RangeError(
            `${label} has ${length} rows, but ${show(orderBy)} has ${places.length}: ` +
              `row ${Math.min(length, places.length)} is in only one of them.`,
          );
        }
        const done = columns.size + 1;
        const index = FrequencyIndex.from(/** @type {any} */ (reordered(column, places)), {
          layout,
          tau,
          onProgress: (fraction) => onProgress((done + fraction) / (names.length + 1)),
        });
        columns.set(name, index);
      }
    });
  }

  /**
   * Opens what `serialize()` wrote. The bytes are copied.
   * @template [Row=Record<string, Value>]
   * @param {ArrayBufferLike | ArrayBufferView} bytes
   * @returns {FrequencyTable<Row>}
   */
  static load(bytes) {
    const outline = /^NAME KIND TIME( COLM)*$/;
    const [nameBytes, description, points, ...indexes] = unsave(bytes, 'FrequencyTable', outline);
    const names = new TextList(nameBytes);
    if (names.length !== indexes.length + 1) throw damaged('its columns and their names differ');
    const timeline = Timeline.load(description, points);
    return new FrequencyTable(timeline, names.at(0), (columns) => {
      indexes.forEach((saved, i) => {
        const index = FrequencyIndex.load(saved);
        columns.set(names.at(i + 1), index);
        if (index.length !== timeline.points.length) throw damaged('its columns differ in length');
      });
    });
  }

  /** The number of rows. */
  get length() {
    return this.#timeline.points.length;
  }

  /** The name of the column of times. */
  get orderBy() {
    return this.#orderBy;
  }

  /** The names of the indexed columns. */
  get columns() {
    return [...this.#columns.keys()];
  }

  /** The whole size, in memory and saved. */
  get byteLength() {
    const { description, points } = this.#timeline;
    const parts = [this.#names, description, points, ...this.#columns.values()];
    return savedSize(parts.map((part) => part.byteLength));
  }

  /**
   * The rows whose times lie in [low, high), as a half-open range.
   * @param {Key} low A time of the same kind as the table's, or ±Infinity.
   * @param {Key} high
   * @returns {[start: number, end: number]}
   */
  rows(low, high) {
    this.#checkLive();
    return this.#timeline.rows(low, high);
  }

  /**
   * The time of a row.
   * @param {number} row
   * @returns {Key}
   */
  timeAt(row) {
    this.#checkLive();
    checkPosition('row', row, this.length - 1);
    return this.#timeline.at(row);
  }

  /**
   * A column's index, over the sorted rows. It is freed with the table.
   * @template {keyof Row & string} Name
   * @param {Name} name
   * @returns {FrequencyIndex<Stored<Row[Name]>>}
   */
  column(name) {
    this.#checkLive();
    if (typeof name !== 'string') throw new TypeError(mustBe('name', 'a column name', name));
    const index = this.#columns.get(name);
    if (!index) throw missingColumn(name, this.columns);
    return index;
  }

  /**
   * The table as bytes, which are the same for the same data and options.
   * @returns {Uint8Array<ArrayBuffer>}
   */
  serialize() {
    this.#checkLive();
    /** @type {import('./saved.js').Section[]} */
    const sections = [
      ['NAME', this.#names],
      ['KIND', this.#timeline.description],
      ['TIME', this.#timeline.points.serialize()],
    ];
    for (const index of this.#columns.values()) sections.push(['COLM', index.serialize()]);
    return save('FrequencyTable', sections);
  }

  /** Releases the memory now, rather than at some garbage collection. Later queries throw. */
  free() {
    this.#freed = true;
    this.#timeline.points.free();
    for (const index of this.#columns.values()) index.free();
  }

  [Symbol.dispose]() {
    this.free();
  }

  get #names() {
    return TextList.from([this.#orderBy, ...this.#columns.keys()]).bytes;
  }

  #checkLive() {
    if (this.#freed) throw new Error('This FrequencyTable has been freed.');
  }
}
