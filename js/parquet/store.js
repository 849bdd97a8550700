// Some files as the store of a table. To answer a request it shows the engine the row groups that the
// request is about, as its segments.
import {
  Column,
  derivedSize,
  discard,
  extremesOf,
  heapForColumns,
  MergedColumn,
  missingColumn,
  Planner,
  Points,
  Segment,
  Sequence,
  show,
  sumOf,
  TIMES_ARE_APART,
  Views,
  Workshop,
} from '../internal.js';
import { RowGroup } from './row-group.js';
import { schemaOf } from './schema.js';
import { Timeline } from './timeline.js';

/** @import { Form } from '../columns/column.js' */
/** @import { ReadableScope } from '../table/scope.js' */
/** @import { ReadableStore } from '../table/store.js' */
/** @import { Site } from '../wasm/core.js' */
/** @import { ParquetFile } from './file.js' */
/** @import { TimeOptions } from './timeline.js' */

export class ParquetStore {
  #columns;
  #unreadable;
  /** @type {Segment | undefined} */
  #nothing;
  /** @type {Segment[]} Those of the request that is running. */
  segments = [];
  /** @type {Views} */
  views = new Views(this);
  changes = 0;
  isWaiting = false;
  /** Masks are allowed as much room as this, beyond a fixed amount. The holdings keep the real limit. */
  byteLength = 0;

  /**
   * @param {ParquetFile[]} files
   * @param {TimeOptions} options
   */
  constructor(files, options) {
    const { columns, unreadable } = schemaOf(files);
    const { orderBy } = options;
    this.#columns = columns;
    this.#unreadable = unreadable;
    if (orderBy !== undefined && !columns.has(orderBy))
      throw this.#missing(orderBy, columns.keys());
    this.orderBy = orderBy;
    this.names = [...columns.keys()].filter((name) => name !== orderBy);
    this.namesWithTime = orderBy === undefined ? this.names : [orderBy, ...this.names];
    this.timeline = new Timeline(options, orderBy === undefined ? undefined : columns.get(orderBy));
    /** @type {ReadableStore['scale']} */
    this.scale = this.timeline.scale;

    let rows = 0;
    /** @type {Map<ParquetFile, RowGroup[]>} Without those that are empty. */
    this.rowGroupsByFile = new Map();
    for (const file of files) {
      const groups = file.groups.flatMap((group, place) =>
        group.rows > 0 ? new RowGroup(this, file, place, (rows += group.rows) - group.rows) : [],
      );
      this.rowGroupsByFile.set(file, groups);
    }
    /** @type {RowGroup[]} */
    this.rowGroups = [...this.rowGroupsByFile.values()].flat();
    /** @type {Form & Site} A light column takes least time to build, and the scan reads it quickest. */
    this.buildOptions = {
      layout: 'light',
      heapFor: heapForColumns(8 * rows),
    };
  }

  /** @param {string} name */
  resolve(name) {
    if (name === this.orderBy)
      throw new RangeError(`There is no column ${show(name)}. ${TIMES_ARE_APART}`);
    if (!this.#columns.has(name)) throw this.#missing(name, this.names);
    return name;
  }

  /** @type {ReadableStore['sampleOf']} */
  sampleOf(name) {
    return /** @type {import('./schema.js').TableColumn} */ (this.#columns.get(name)).sample;
  }

  /**
   * Lends a scope of just some row groups. They must hold all that is asked of them.
   * @template T
   * @param {RowGroup[]} groups In the files' order.
   * @param {(scope: ReadableScope) => T} use
   */
  withScope(groups, use) {
    const { rowGroups } = this;
    const spans = () => rowGroups.flatMap(({ span }) => (span?.rows ? span : []));
    const segments = groups.length > 0 ? groups.map(({ segment }) => segment) : [this.#noRows()];
    /** @type {Sequence | undefined} */
    let sequence;
    /** @type {ReadableScope} */
    const scope = {
      store: this,
      view: undefined,
      use: () => this.changes,
      // These two are about the whole table, and need the span of every row group.
      get length() {
        return sumOf(spans(), ({ rows }) => rows);
      },
      get extremes() {
        return extremesOf(spans());
      },
      get sequence() {
        return (sequence ??= new Sequence(segments));
      },
      series: (name) => new MergedColumn(new Planner(scope.sequence, { table: this }), name),
    };
    this.segments = segments;
    try {
      return use(scope);
    } finally {
      this.segments = [];
    }
  }

  /**
   * What the cache holds for some row groups, and for the store.
   * @param {Iterable<RowGroup>} groups
   */
  derivedSizeOf(groups) {
    const owners = [...groups].flatMap(({ segment }) => [segment, ...segment.columns.values()]);
    return derivedSize([this, ...owners]);
  }

  /** Frees all that has been derived. */
  release() {
    this.views.releaseAll();
    discard(this);
    for (const { segment } of this.rowGroups) segment.release();
    this.changes++;
  }

  free() {
    this.release();
    this.#nothing?.free();
    this.buildOptions.heapFor = heapForColumns(0);
    Workshop.dropSpare();
  }

  /** A scan needs a column to read, even of no rows. */
  #noRows() {
    if (this.#nothing) return this.#nothing;
    const points = Workshop.run(0, (shop) => Points.build(shop.allocate(0, 8), 'none', shop));
    const [segment, column] = [new Segment(points), Column.empty({ layout: 'light' })];
    for (const name of this.names) segment.columns.set(name, column);
    return (this.#nothing = segment);
  }

  /**
   * @param {string} name
   * @param {Iterable<string>} names
   */
  #missing(name, names) {
    const reason = this.#unreadable.get(name);
    return reason ? new RangeError(reason) : missingColumn(name, [...names], {});
  }
}
