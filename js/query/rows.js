// Rows out of a table: `select`, `toColumns` and `describe`.
import { checkOptions, mustBe } from '../base/arguments.js';
import { sumOf } from '../base/sum.js';
import { readKeys, rowsOf, Scan } from '../engine/scan.js';
import { everyGroup } from '../engine/group-sets.js';
import { nextKey } from '../segments/sequence.js';
import { encodeNumbers } from '../values/encode-numbers.js';
import { checked } from '../wasm/heap.js';
import { Placed } from '../wasm/workshop.js';
import { readZone } from '../values/zone.js';
import {
  checkAnswerLength,
  readColumn,
  readPage,
  readRange,
  readSort,
  readWhere,
  rowObjects,
} from './fields.js';
import { Selection } from './selection.js';

/** @import { Part } from '../segments/sequence.js' */
/** @import { ReadableScope } from '../table/scope.js' */
/** @import { ReadableStore } from '../table/store.js' */
/** @import { Value } from '../types.js' */
/** @import { Dictionary } from '../values/dictionary.js' */

/** @typedef {{ name: string, isFalling: boolean }} SortKey */
/** @typedef {ReturnType<typeof readSelect>} Select */
/** @typedef {{ names: string[], length: number, columns: Value[][] }} Page */

const FIELDS = ['range', 'where', 'columns', 'sort', 'limit', 'offset', 'zone'];

/** @param {ReadableScope} scope */
export function describe(scope) {
  const { store, extremes } = scope;
  return {
    rows: scope.length,
    orderBy: store.orderBy,
    first: extremes ? store.scale.timeOf(extremes.firstKey) : null,
    last: extremes ? store.scale.timeOf(extremes.lastKey) : null,
    columns: store.names.map((name) => ({ name, kind: store.sampleOf(name).kind })),
  };
}

/**
 * @param {any} request
 * @param {ReadableStore} store
 */
export function readSelect(request, store) {
  checkOptions(request, FIELDS, 'request');
  const context = { store, zone: readZone(request.zone) };
  const all = store.namesWithTime;
  const { columns = all, sort = [] } = request;
  if (!Array.isArray(columns))
    throw new TypeError(mustBe('columns', 'an array of column names', columns));
  for (const name of columns) if (!all.includes(name)) readColumn(name, 'columns', store);
  const blocks = [{ range: readRange(request.range, 'range', context) }];
  const where = readWhere(request.where, 'where', context);
  const keys = readSort(sort, store.isWaiting ? undefined : all);
  return {
    blocks,
    where,
    names: /** @type {string[]} */ ([...new Set(columns)]),
    sort: keys,
    isByTime: keys.length === 0 || keys[0].name === store.orderBy,
    ...readPage(request),
  };
}

/**
 * Just enough of each part for the first `k` rows by time, with all that tie with the last of them.
 * @param {Part[]} parts
 * @param {number} k
 * @param {boolean} isFalling
 */
function endsOf(parts, k, isFalling) {
  return parts.map((part) => {
    const { segment, start, end } = part;
    if (end - start <= k) return part;
    const key = segment.keyAt(isFalling ? end - k : start + k - 1);
    const ties = segment.rows(key, nextKey(key));
    return isFalling
      ? { segment, start: Math.max(start, ties[0]), end }
      : { segment, start, end: Math.min(end, ties[1]) };
  });
}

/**
 * @param {Part[]} parts
 * @param {number} k
 * @returns {Part[]} The parts without the first `k` of all their rows.
 */
function withoutFirst(parts, k) {
  return parts.flatMap(({ segment, start, end }) => {
    const first = start + Math.max(k, 0);
    k -= end - start;
    return first < end ? { segment, start: first, end } : [];
  });
}

/** @type {(parts: Part[]) => boolean} */
const overlapInTime = (parts) =>
  parts.some(
    ({ segment, start }, i) =>
      i > 0 && segment.keyAt(start) < parts[i - 1].segment.keyAt(parts[i - 1].end - 1),
  );

// Each kind of cell has a loop of its own. In a shared one, V8 would put every double in a box.

/** @type {(numbers: ArrayLike<number>, places: Uint32Array) => number[]} */
function numbersAt(numbers, places) {
  const cells = new Array(places.length);
  for (let i = 0; i < places.length; i++) cells[i] = numbers[places[i]];
  return cells;
}

/** @type {(times: Float64Array, places: Uint32Array) => Date[]} */
function datesAt(times, places) {
  const cells = new Array(places.length);
  for (let i = 0; i < places.length; i++) cells[i] = new Date(times[places[i]]);
  return cells;
}

/** @type {(dictionary: Dictionary, ids: Uint32Array) => Value[]} */
function valuesAt(dictionary, ids) {
  const [cells, { ready }] = [new Array(ids.length), dictionary];
  for (let i = 0; i < ids.length; i++) cells[i] = ready[ids[i]] ?? dictionary.valueAt(ids[i]);
  return cells;
}

/** The rows of a scan, and their cells. */
class ScannedRows {
  #scan;
  #store;
  /** @type {Placed | undefined} */
  #keys;

  /**
   * @param {Scan} scan
   * @param {ReadableStore} store
   */
  constructor(scan, store) {
    this.#scan = scan;
    this.#store = store;
  }

  /**
   * The rows in order of some keys, then of time, then of arrival.
   * @param {SortKey[]} sort
   * @returns {Uint32Array}
   */
  order(sort) {
    const { parts, workshop, length } = this.#scan;
    const hasTime = sort.some(({ name }) => name === this.#store.orderBy);
    const keys =
      !hasTime && overlapInTime(parts) ? [...sort, { name: undefined, isFalling: false }] : sort;
    if (keys.length === 0) return everyGroup(length);
    let rows = workshop.place(everyGroup(length));
    // A stable sort by each key in turn, from the last.
    for (const { name, isFalling } of [...keys].reverse()) {
      const { placed, dictionary } =
        name === undefined || name === this.#store.orderBy
          ? this.#numberedTimes()
          : this.#column(name);
      const ids = workshop.copy(rows).translate(placed);
      const { size, nullId } = dictionary;
      if (isFalling)
        ids.lookUp(
          workshop.place(everyGroup(size).map((id) => (id < nullId ? nullId - 1 - id : id))),
        );
      checked(workshop.heap.exports.orderRows(ids.address, length, size));
      const moved = workshop.heap.reply(0);
      ids.release();
      if (moved !== 0) rows = new Placed(workshop.heap, length, moved).lookUp(rows);
    }
    return rows.takeOut();
  }

  /**
   * @param {string} name
   * @param {Uint32Array} rows
   * @returns {Value[]}
   */
  cells(name, rows) {
    const { orderBy, names, scale } = this.#store;
    if (name === orderBy && !names.includes(name)) {
      const { keys } = this.#times();
      if (scale.kind === 'bigint') return Array.from(rows, (row) => keys[row]);
      return (scale.kind === 'date' ? datesAt : numbersAt)(scale.numbersOf(keys), rows);
    }
    const { placed, dictionary } = this.#column(name);
    const ids = this.#scan.workshop.place(rows).translate(placed);
    const arePlain = dictionary.kind === 'number' && !dictionary.hasNull;
    const cells = arePlain
      ? numbersAt(/** @type {Float64Array} */ (dictionary.keys), ids.words)
      : valuesAt(dictionary, ids.words);
    ids.release();
    return cells;
  }

  /** @param {string} name */
  #column(name) {
    return this.#scan.column(this.#store.resolve(name));
  }

  #times() {
    const scan = this.#scan;
    return (this.#keys ??= scan.own(readKeys(scan.parts, scan.workshop)));
  }

  #numberedTimes() {
    const column = encodeNumbers('bigint', [this.#times().keys.slice()], this.#scan.workshop);
    this.#scan.own(column.placed);
    return column;
  }
}

/**
 * @param {ReadableScope} scope
 * @param {Select} request
 * @returns {Page}
 */
export function select(scope, request) {
  const { store } = scope;
  const { names, sort, offset, limit } = request;
  return Selection.with(scope, request, (selection) => {
    const [{ parts }] = selection.find();
    const length = sumOf(parts, rowsOf);
    checkAnswerLength(length, request);
    if (limit === 0 || offset >= length) return { names, length: 0, columns: names.map(() => []) };
    const isInOrder =
      sort.every(({ name, isFalling }) => name === store.orderBy && !isFalling) &&
      !overlapInTime(parts);
    // Rows that already lie in order need not be read to be skipped, nor sorted.
    const [rest, first] = isInOrder ? [withoutFirst(parts, offset), 0] : [parts, offset];
    const needed = request.isByTime ? endsOf(rest, first + limit, sort[0]?.isFalling) : rest;
    return Scan.run(needed, { table: store, view: selection.views[0] }, (scan) => {
      const rows = new ScannedRows(scan, store);
      const order = isInOrder ? everyGroup(scan.length) : rows.order(sort);
      const page = order.subarray(first, first + limit);
      return { names, length: page.length, columns: names.map((name) => rows.cells(name, page)) };
    });
  });
}

/** @type {(page: Page) => Record<string, Value>[]} */
export const asRows = ({ names, length, columns }) =>
  rowObjects(names, length, (row, column) => columns[column][row]);

/** @type {(page: Page) => Record<string, Value[]>} */
export const asColumns = ({ names, columns }) =>
  Object.fromEntries(names.map((name, i) => [name, columns[i]]));
