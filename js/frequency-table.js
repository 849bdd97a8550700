import { checkGiven, checkOptions, checkPosition, mustBe, show } from './base/arguments.js';
import { Link } from './base/link.js';
import { Resource } from './base/resource.js';
import { INDEX_OPTIONS, readBuildOptions } from './columns/build-options.js';
import { FrequencyIndex } from './frequency-index.js';
import { reversedBounds } from './points/keys.js';
import { prepare } from './query/prepare.js';
import { readRequest } from './query/request.js';
import { asColumns, asRows, describe, readSelect, select } from './query/rows.js';
import { answer } from './query/run.js';
import { Sums } from './sums.js';
import { EVENT_OPTIONS } from './table/events.js';
import { readFilter } from './table/filter.js';
import { loadTable, saveColumnOf, saveTable } from './table/saved-table.js';
import { Scope } from './table/scope.js';
import { Store } from './table/store.js';
import { TableSource } from './table/table-source.js';
import { Uniques } from './uniques.js';

/** @import { AnswerRow, CheckedRequest, Description, Measures, Queried, SelectedColumns, SelectedRow, SelectRequest, TimeIn } from './query-types.js' */
/** @import { Bound, Bytes, Dated, Filter, Having, Indexed, Kept, Key, Known, MeasureName, NewRow, OptionsFor, RowOf, Stored, StoredRow, SumOf, TableData, TableOptions, TimeNameFor, TimeUnit, Value } from './types.js' */

/**
 * A table of events, sorted by time, with an index for each column. Build one with `from`, and ask it
 * questions with `query`. The views that `where` returns are FrequencyTables too.
 * @template [Row=Record<string, Value>]
 * @template {string | undefined} [OrderBy=any] The type of `orderBy`, where `from` can tell.
 * @template [in out Time=any] The name in `orderBy`, where `from` can tell.
 * @template [in out Names=any] The names in `columns`, where `from` can tell.
 */
export class FrequencyTable extends Resource {
  #scope;
  #store;
  // What has been handed out, by the names that were asked for.
  #indexes = new Map();
  #sums = new Map();
  #uniques = new Map();

  /**
   * @private
   * @param {Scope} scope
   */
  constructor(scope) {
    super('FrequencyTable', (/** @type {FrequencyTable} */ table) => {
      const { length: rows, orderBy, columns, byteLength } = table;
      const { layout } = table.#store.form;
      return table.#scope.isFreed
        ? { freed: true }
        : { rows, orderBy, columns, layout, byteLength };
    });
    if (!(scope instanceof Scope)) throw new TypeError('Use FrequencyTable.from() or .load().');
    this.#scope = scope;
    this.#store = scope.store;
  }

  /**
   * Builds a table. It sorts the rows by the column that `orderBy` names, and indexes the others.
   * @template {object} Data
   * @template {string} [Time=string]
   * @template {string} [Names=string]
   * @template {TimeUnit | undefined} [Unit=undefined]
   * @overload
   * @param {Data} data An object of columns, an iterable of row objects, an Arrow table, or another
   *   table or view.
   * @param {OptionsFor<RowOf<Data>, Time, Names> & { orderBy: string } & ({ timeUnit: Unit } | {})} options
   * @returns {FrequencyTable<Dated<RowOf<Data>, Time, Unit>, string, Known<Time>, Known<Names>>}
   */
  /**
   * Builds a table. Without `orderBy`, its rows stay in the order in which they came.
   * @template {object} Data
   * @template {string} [OptionalTime=never]
   * @template {string} [Names=string]
   * @overload
   * @param {Data} data An object of columns, an iterable of row objects, an Arrow table, or another
   *   table or view.
   * @param {OptionsFor<RowOf<Data>, OptionalTime, Names>} [options]
   * @returns {FrequencyTable<RowOf<Data>, string | undefined, TimeNameFor<Data, OptionalTime>, Known<Names>>}
   */
  /**
   * Builds a table from data whose type is a type parameter.
   * @template {object} Data
   * @template {string} Name
   * @overload
   * @param {Data & Having<Name>} data
   * @param {Partial<TableOptions> & { orderBy?: Name, columns?: readonly Name[] }} options
   * @returns {FrequencyTable<RowOf<Data>>}
   */
  /**
   * @param {object} data
   * @param {Partial<TableOptions>} options
   * @returns {FrequencyTable<any>}
   */
  static from(data, options = {}) {
    const { layout, tau, onProgress } = readBuildOptions(options, [
      ...EVENT_OPTIONS,
      ...INDEX_OPTIONS,
    ]);
    const source = FrequencyTable.#sourceOf(data);
    const all = source instanceof TableSource ? source.withOwnTimes(options) : options;
    return new FrequencyTable(new Scope(Store.from(source, all, { layout, tau }, onProgress)));
  }

  /**
   * Opens what `serialize()` wrote. The bytes are copied.
   * @template [Row=Record<string, Value>]
   * @param {ArrayBufferLike | ArrayBufferView} bytes
   * @returns {FrequencyTable<Row>}
   */
  static load(bytes) {
    return new FrequencyTable(new Scope(new Store(loadTable(bytes))));
  }

  /** The number of rows. */
  get length() {
    return this.#scope.length;
  }

  /** The name of the column of times, or undefined if the table has none. */
  get orderBy() {
    return /** @type {OrderBy} */ (this.#store.orderBy);
  }

  /** The names of the indexed columns. */
  get columns() {
    return [...this.#store.names];
  }

  /**
   * The bytes that the table's times and columns take, without what has been prepared. It is also the
   * size when saved, unless rows have been added or dropped since `optimize()`. For a view, it is all
   * that the view holds now.
   */
  get byteLength() {
    return this.#scope.byteLength;
  }

  /**
   * Groups the rows of a time range that pass a filter, and measures each group exactly. The answer
   * has a plain object for each group, with its groupings and then its measures.
   * @example
   * table.query({ by: 'url', measures: { hits: 'count', users: { uniques: 'user' } }, limit: 10 });
   * @template [const By=[]]
   * @template {Partial<Measures<Queried<Row, Time, Names>>>} [const Measured={ count: 'count' }]
   * @template {string} [Name='count']
   * @template [Whole=unknown]
   * @param {CheckedRequest<Queried<Row, Time, Names>, Time, By, Measured, Name, Whole>} [request]
   * @returns {AnswerRow<Queried<Row, Time, Names>, Time, TimeIn<Row, Time>, By, Measured, Whole>[]}
   */
  query(request = /** @type {any} */ ({})) {
    const scope = this.#live;
    return answer(scope, readRequest(request, scope.store));
  }

  /**
   * Builds the indexes that make requests of this shape quick over any range, as a dragged brush needs.
   * The shape is all but the ranges, `limit` and `offset`. A table that has grown is optimized first.
   * Rows that are appended later are scanned until it is called again.
   * @template [const By=[]]
   * @template {Partial<Measures<Queried<Row, Time, Names>>>} [const Measured={ count: 'count' }]
   * @template {string} [Name='count']
   * @template [Whole=unknown]
   * @param {CheckedRequest<Queried<Row, Time, Names>, Time, By, Measured, Name, Whole>} [request]
   * @returns {number} The bytes that it added.
   */
  prepare(request = /** @type {any} */ ({})) {
    const scope = this.#live;
    return prepare(scope, () => readRequest(request, scope.store));
  }

  /**
   * Frees all that has been prepared or otherwise derived. No answer changes.
   * @returns {void}
   */
  release() {
    this.#live.release();
  }

  /**
   * The matching rows as objects, in order of time unless they are sorted.
   * @template {keyof Kept<Row, Time, Names> & string} [Name=keyof Kept<Row, Time, Names> & string]
   * @param {SelectRequest<Kept<Row, Time, Names>, Name, Queried<Row, Time, Names>>} [request]
   * @returns {SelectedRow<Kept<Row, Time, Names>, Name>[]}
   */
  select(request = {}) {
    return /** @type {any} */ (asRows(this.#select(request)));
  }

  /**
   * The rows that `select` would give, as an object of arrays. `from` and `append` take it.
   * @template {keyof Kept<Row, Time, Names> & string} [Name=keyof Kept<Row, Time, Names> & string]
   * @param {SelectRequest<Kept<Row, Time, Names>, Name, Queried<Row, Time, Names>>} [request]
   * @returns {SelectedColumns<Kept<Row, Time, Names>, Name>}
   */
  toColumns(request = {}) {
    return /** @type {any} */ (asColumns(this.#select(request)));
  }

  /**
   * The number of rows, the first and last times, and the name and kind of each indexed column.
   * @returns {Description<TimeIn<Row, Time>>}
   */
  describe() {
    return /** @type {any} */ (describe(this.#live));
  }

  /**
   * Turns a range of times into the range of row numbers that `column`, `sums` and `uniques` take. It
   * includes `low` and excludes `high`. Each view numbers its own rows, so do not pass the result to
   * another view or to its table.
   * @param {Bound} low A time of the same kind as the table's, or ±Infinity. If the times are
   *   Dates, a number is read as milliseconds.
   * @param {Bound} high
   * @returns {[start: number, end: number]}
   */
  rows(low, high) {
    const { sequence } = this.#scope;
    checkGiven(high, 'rows(low, high)');
    const { scale } = this.#store;
    const from = scale.keyOf('low', low);
    const to = scale.keyOf('high', high);
    if (from > to) throw reversedBounds(low, high);
    return sequence.rows(from, to);
  }

  /**
   * The time of a row.
   * @param {number} row
   * @returns {Key}
   */
  timeAt(row) {
    const { segment, start } = this.#locate(row);
    return this.#store.scale.timeOf(segment.keyAt(start));
  }

  /**
   * A row as an object: its time, and each indexed column.
   * @param {number} row
   * @returns {StoredRow<Kept<Row, Time, Names>>}
   */
  at(row) {
    const { segment, start } = this.#locate(row);
    const { orderBy, names } = this.#store;
    const time = orderBy === undefined ? [] : [[orderBy, this.timeAt(row)]];
    return Object.fromEntries([
      ...time,
      ...names.map((name) => [name, segment.valueAt(name, start)]),
    ]);
  }

  /**
   * Returns a view, which is a table of just the rows that pass a filter. It numbers its own rows from
   * 0, and follows this table as rows are added and dropped.
   * @param {Filter<Indexed<Row, Time, Names>>} filter A condition for each of some columns.
   * @returns {FrequencyTable<Row, OrderBy, Time, Names>}
   */
  where(filter) {
    const scope = this.#live;
    return new FrequencyTable(scope.where(readFilter(filter, scope.store).clause));
  }

  /**
   * The index of one column, for queries by row number. It is freed with the table.
   * @template {keyof Indexed<Row, Time, Names> & string} Name
   * @param {Name} name
   * @returns {FrequencyIndex<Stored<Indexed<Row, Time, Names>[Name]>>}
   */
  column(name) {
    const scope = this.#live;
    return this.#handOut(this.#indexes, name, (release) => {
      const link = new Link('FrequencyIndex', scope, () => scope.series(name));
      // A table's column knows its length and size even once freed. A view's waits to be asked.
      if (!scope.view) link.check();
      const save = () => saveColumnOf(scope, name);
      const sample = () => scope.store.sampleOf(name);
      const origin = {
        link,
        label: `Column ${show(name)}`,
        form: scope.store.form,
        sample,
        save,
        release,
      };
      return new /** @type {any} */ (FrequencyIndex)(origin);
    });
  }

  /**
   * Returns an object that ranks a column's values by the sum of another column, over ranges of rows.
   * It is freed with the table.
   * @template {keyof Indexed<Row, Time, Names> & string} Name
   * @template {MeasureName<Indexed<Row, Time, Names>>} Measure
   * @param {Name} column
   * @param {Measure} measure A column of numbers or bigints.
   * @returns {Sums<Stored<Indexed<Row, Time, Names>[Name]>, SumOf<Indexed<Row, Time, Names>[Measure]>>}
   */
  sums(column, measure) {
    return this.#handOutPair(this.#sums, Sums, column, measure);
  }

  /**
   * Returns an object that ranks a column's values by how many different ids occur with each, over
   * ranges of rows. It is freed with the table.
   * @template {keyof Indexed<Row, Time, Names> & string} Name
   * @param {Name} column
   * @param {keyof Indexed<Row, Time, Names> & string} id
   * @returns {Uniques<Stored<Indexed<Row, Time, Names>[Name]>>}
   */
  uniques(column, id) {
    return this.#handOutPair(this.#uniques, Uniques, column, id);
  }

  /**
   * Adds rows, which may come in any order. Each goes after any rows that already have its time. If
   * this throws, the table is left as it was.
   * @param {TableData<Row> | TableData<NewRow<Kept<Row, Time, Names>, Time>> | FrequencyTable<any>} data In any shape that `from` takes.
   * @param {Pick<TableOptions, 'skipUntimed' | 'timeUnit'>} [options] By default as the table was made. A
   *   `timeUnit` here applies to these rows alone.
   */
  append(data, options = {}) {
    const store = this.#ownStore('append');
    checkOptions(options, ['skipUntimed', 'timeUnit']);
    store.append(
      FrequencyTable.#sourceOf(data),
      options.skipUntimed ?? store.skipUntimed,
      options.timeUnit,
    );
  }

  /**
   * Removes the rows that are earlier than a time. The others are then numbered from 0 again.
   * @param {Bound} time
   */
  dropBefore(time) {
    const store = this.#ownStore('dropBefore');
    store.dropBefore(store.scale.keyOf('time', time));
  }

  /**
   * Spends time now to make queries as quick as on a fresh table. A table merges what has been
   * appended. A view builds the table's layout for the columns that it has been asked about.
   */
  optimize() {
    this.#live.optimize();
  }

  /**
   * Saves the rows as bytes, which `FrequencyTable.load` opens. A view is saved as an ordinary table.
   * @returns {Bytes}
   */
  serialize() {
    return saveTable(this.#live);
  }

  /**
   * Releases the memory now, rather than at some garbage collection. Later queries throw. Freeing a
   * table frees its views too, while freeing a view frees nothing else.
   */
  free() {
    this.#scope.free();
  }

  /** @param {unknown} data */
  static #sourceOf(data) {
    const isTable = typeof data === 'object' && data !== null && #scope in data;
    return isTable ? new TableSource(data.#live) : data;
  }

  get #live() {
    if (this.#scope.isFreed) throw new Error('This FrequencyTable has been freed.');
    return this.#scope;
  }

  /** @param {unknown} request */
  #select(request) {
    const scope = this.#live;
    return select(scope, readSelect(request, scope.store));
  }

  /** @param {string} call */
  #ownStore(call) {
    if (!this.#live.view) return this.#store;
    throw new TypeError(`A view cannot ${call}. Call it on the table, and the view will follow.`);
  }

  /** @param {number} row */
  #locate(row) {
    const { sequence } = this.#scope;
    checkPosition('row', row, sequence.length - 1);
    return sequence.locate(row);
  }

  /**
   * Gives the same object for the same request, until that object is freed.
   * @param {Map<string, any>} handedOut
   * @param {string} name
   * @param {(release: () => void) => unknown} make
   */
  #handOut(handedOut, name, make) {
    let object = handedOut.get(name);
    if (object) return object;
    if (typeof name !== 'string') throw new TypeError(mustBe('name', 'a column name', name));
    this.#store.resolve(name);
    handedOut.set(name, (object = make(() => handedOut.delete(name))));
    return object;
  }

  /**
   * @param {Map<string, any>} handedOut
   * @param {any} Pairing Sums or Uniques.
   * @param {string} column
   * @param {string} other
   */
  #handOutPair(handedOut, Pairing, column, other) {
    const scope = this.#live;
    const byOther = this.#handOut(handedOut, column, () => new Map());
    return this.#handOut(byOther, other, (release) => new Pairing(scope, column, other, release));
  }
}
