import { checkPosition, mustBe } from './base/arguments.js';
import { damaged } from './base/load-errors.js';
import { Resource } from './base/resource.js';
import { INDEX_OPTIONS, readBuildOptions } from './columns/build-options.js';
import { FrequencyIndex } from './frequency-index.js';
import { PointIndex } from './point-index.js';
import { KEY_LIMIT } from './points/keys.js';
import { save, savedSize, unsave } from './saving/envelope.js';
import { EVENT_OPTIONS, readEvents } from './table/events.js';
import { missingColumn } from './table/source.js';
import { TimeScale } from './table/time-scale.js';
import { Timeline } from './table/timeline.js';
import { TextList } from './values/text-list.js';

/** @import { Bound, Bytes, Key, RowOf, Stored, TableOptions, Value } from './types.js' */

/**
 * Events in any order, sorted by time, with a FrequencyIndex for each column: `rows` turns a time
 * range into the row range that the indexes take.
 * @template [Row=Record<string, Value>]
 */
export class FrequencyTable extends Resource {
  #timeline;
  #orderBy;
  /** @type {Map<string, FrequencyIndex<any>>} */
  #columns = new Map();
  /**
   * Stands for every column, in a table that has neither rows nor columns.
   * @type {FrequencyIndex<any> | undefined}
   */
  #emptyColumn;
  #freed = false;

  /**
   * @private
   * @param {Timeline} timeline
   * @param {string} orderBy
   * @param {(columns: Map<string, FrequencyIndex<any>>) => void} addColumns
   */
  constructor(timeline, orderBy, addColumns) {
    super('FrequencyTable', (/** @type {FrequencyTable} */ table) => {
      const { length: rows, orderBy, columns, byteLength } = table;
      const [first] = table.#columns.values();
      return table.#freed
        ? { freed: true }
        : { rows, orderBy, columns, layout: first?.layout, byteLength };
    });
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
   * @param {Data} data An object of columns, an iterable of row objects or an Arrow table.
   * @param {TableOptions} options
   * @returns {FrequencyTable<RowOf<Data>>}
   */
  static from(data, options) {
    const settings = readBuildOptions(options, [...EVENT_OPTIONS, ...INDEX_OPTIONS]);
    const { layout, tau, onProgress } = settings;
    const limit =
      settings.limit.rows < KEY_LIMIT.rows ? settings.limit : { ...KEY_LIMIT, holder: 'a table' };
    const events = readEvents(data, options, limit);
    const { names } = events;
    const timeline = new Timeline(events.scale, PointIndex.from(events.keys()));
    return new FrequencyTable(timeline, options.orderBy, (columns) => {
      onProgress(1 / (names.length + 1));
      for (const name of names) {
        const done = columns.size + 1;
        const index = FrequencyIndex.from(/** @type {any} */ (events.column(name)), {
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
    const [nameBytes, scale, points, ...indexes] = unsave(bytes, 'FrequencyTable', outline);
    const names = new TextList(nameBytes);
    if (names.length !== indexes.length + 1) throw damaged('its columns and their names differ');
    const timeline = new Timeline(TimeScale.load(scale), PointIndex.load(points));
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
    const { scale, points } = this.#timeline;
    const parts = [this.#names, scale.serialize(), points, ...this.#columns.values()];
    return savedSize(parts.map((part) => part.byteLength));
  }

  /**
   * The rows whose times lie in [low, high), as a half-open range.
   * @param {Bound} low A time of the same kind as the table's, or ±Infinity. Dates may also be
   *   bounded by milliseconds.
   * @param {Bound} high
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
    if (index) return index;
    if (this.length > 0 || this.#columns.size > 0) throw missingColumn(name, this.columns);
    return /** @type {FrequencyIndex<any>} */ (this.#emptyColumn ??= FrequencyIndex.from([]));
  }

  /**
   * The table as bytes, which are the same for the same data and options.
   * @returns {Bytes}
   */
  serialize() {
    this.#checkLive();
    /** @type {import('./saving/envelope.js').Section[]} */
    const sections = [
      ['NAME', this.#names],
      ['KIND', this.#timeline.scale.serialize()],
      ['TIME', this.#timeline.points.serialize()],
    ];
    for (const index of this.#columns.values()) sections.push(['COLM', index.serialize()]);
    return save('FrequencyTable', sections);
  }

  /** Releases the memory now, rather than at some garbage collection. Later queries throw. */
  free() {
    this.#freed = true;
    this.#timeline.points.free();
    this.#emptyColumn?.free();
    for (const index of this.#columns.values()) index.free();
  }

  get #names() {
    return TextList.from([this.#orderBy, ...this.#columns.keys()]).bytes;
  }

  #checkLive() {
    if (this.#freed) throw new Error('This FrequencyTable has been freed.');
  }
}
