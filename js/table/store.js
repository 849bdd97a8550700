import { checkLength, show } from '../base/arguments.js';
import { derivedSize, discard } from '../base/cache.js';
import { sumOf } from '../base/sum.js';
import { BYTES_PER_CELL, LIGHT_ROWS, PASSING_ROWS } from '../base/tuning.js';
import { tableLimit } from '../columns/build-options.js';
import { Column } from '../columns/column.js';
import { Rewrite } from '../engine/rewrite.js';
import { Points } from '../points/points.js';
import { Sequence } from '../segments/sequence.js';
import { widened } from '../values/conform.js';
import { heapForColumns } from '../wasm/placement.js';
import { Workshop } from '../wasm/workshop.js';
import { buildSegment } from './build-segment.js';
import { Compactor } from './compactor.js';
import { readEvents } from './events.js';
import { tableSize } from './saved-table.js';
import { missingColumn } from './source.js';
import { Views } from './views.js';

/** @import { Form } from '../columns/column.js' */
/** @import { TimeScale } from '../points/time-scale.js' */
/** @import { FilteredSegment } from '../segments/filtered-segment.js' */
/** @import { Name, Segment } from '../segments/segment.js' */
/** @import { TimeUnit } from '../types.js' */
/** @import { ColumnType } from '../values/conform.js' */
/** @import { Site } from '../wasm/core.js' */

/**
 * What a table was made with.
 * @typedef {object} Schema
 * @property {string | undefined} orderBy
 * @property {string[]} names
 * @property {Form & { layout: import('../types.js').Layout }} form
 * @property {boolean} skipUntimed
 * @property {TimeUnit} [timeUnit]
 * @property {string[]} [getters] Those of its first rows, for errors to mention.
 */

/** @typedef {{ segment: Segment, scale: TimeScale }} Whole */

/**
 * As much of a store as a request reads. Parquet files have their own.
 * @typedef {Pick<Store, 'orderBy' | 'scale' | 'names' | 'namesWithTime' | 'isWaiting' | 'resolve' | 'sampleOf'
 *   | 'segments' | 'views' | 'changes' | 'byteLength'>} ReadableStore
 */

// Stands for any column of a table that is waiting for its first rows to name them.
const ANY_COLUMN = Symbol('any column');

/**
 * @param {Form} form
 * @param {number} rows
 * @param {Name[]} names
 */
const optionsFor = (form, rows, names) => ({
  ...form,
  heapFor: heapForColumns(rows * names.length * BYTES_PER_CELL),
});

/**
 * A table's segments, and the calls that change them. Each builds all that it needs before it
 * touches anything, so one that throws has changed nothing.
 */
export class Store {
  /**
   * In order of arrival. Only a table without rows has an empty one, and it has no other.
   * @type {Segment[]}
   */
  segments = [];
  /** Counts the changes, so that what was worked out from the segments can tell that it is stale. */
  changes = 0;
  /** Whether there is one segment, just as `from` would build it. */
  isWhole = true;
  isFreed = false;
  /** @type {Views} */
  views = new Views(this);
  #compactor = new Compactor(this);
  length = 0;
  /** In memory, without what is derived; and saved, while the table is whole. */
  byteLength = 0;

  /**
   * @param {Whole & { schema: Schema, arrivals: number }} first `arrivals` is how many rows have
   *   ever come, which numbers those of a table without times.
   */
  constructor({ schema, segment, scale, arrivals }) {
    this.orderBy = schema.orderBy;
    this.names = schema.names;
    this.form = schema.form;
    this.skipUntimed = schema.skipUntimed;
    this.timeUnit = schema.timeUnit;
    this.getters = schema.getters;
    this.scale = scale;
    this.arrivals = arrivals;
    this.#become({ segment, scale });
  }

  /**
   * @param {unknown} data
   * @param {Partial<import('../types.js').TableOptions>} options
   * @param {Schema['form']} form
   * @param {(fraction: number) => void} onProgress
   */
  static from(data, options, form, onProgress) {
    const events = readEvents(data, options, tableLimit(form.layout));
    const { names, scale, length } = events;
    const segment = buildSegment(events, scale, optionsFor(form, length, names), onProgress);
    const { orderBy, skipUntimed = false, timeUnit } = options;
    const schema = { orderBy, names, form, skipUntimed, timeUnit, getters: events.getters };
    return new Store({ schema, segment, scale, arrivals: length });
  }

  /**
   * What segments call a column. Throws if there is none.
   * @param {string} name
   * @returns {Name}
   */
  resolve(name) {
    if (this.segments[0].columns.has(name)) return name;
    if (this.isWaiting) return ANY_COLUMN;
    throw missingColumn(name, this.names, this);
  }

  /**
   * A dictionary that tells the kind of a column's values.
   * @param {string} columnName
   */
  sampleOf(columnName) {
    const name = this.resolve(columnName);
    const known = this.segments.find((segment) => segment.column(name).dictionary.kind !== 'none');
    return (known ?? this.segments[0]).column(name).dictionary;
  }

  /**
   * Whether each number in a column's live rows is an integer.
   * @param {string} name
   */
  holdsIntegers(name) {
    return this.segments.every((segment) => {
      const column = segment.column(name);
      const [ids] = column.tally(segment.dropped, segment.length);
      return ids.every((id) => Number.isInteger(column.dictionary.valueAt(id) ?? 0));
    });
  }

  /**
   * @param {unknown} data
   * @param {boolean} skipUntimed
   * @param {TimeUnit} [timeUnit]
   */
  append(data, skipUntimed, timeUnit = this.timeUnit) {
    const { orderBy, changes, isWaiting } = this;
    const limit = tableLimit(this.form.layout);
    const columns = isWaiting ? undefined : this.names;
    const events = readEvents(data, { orderBy, columns, skipUntimed, timeUnit }, limit, {
      columns: isWaiting ? undefined : this,
      scale: this.scale,
      arrivals: this.arrivals,
    });
    // Even without times, a column may have rows, which must not be lost silently.
    if (events.length === 0) return events.names.forEach(events.readColumn);
    checkLength('The table, with these,', this.length + events.length, limit);
    const scale = this.scale.widenedFor(events.scale, `Column ${show(orderBy)}`);
    const segment = buildSegment(events, scale, this.optionsForAdded(events.length, events.names));
    let retyped;
    try {
      // The caller's iterators and getters have run by now.
      if (this.changes !== changes)
        throw new Error('A table must not change while it reads new rows.');
      if (events.widerTypes.size > 0) retyped = this.#retyped(events.widerTypes);
      this.#rescale(retyped ? [retyped] : this.segments, scale);
    } catch (error) {
      retyped?.free();
      segment.free();
      throw error;
    }
    if (retyped) this.replace(this.segments, [retyped]);
    if (isWaiting) this.getters = events.getters;
    this.names = events.names;
    this.arrivals += events.length;
    this.replace(this.length === 0 ? this.segments : [], [segment]);
    this.#compactor.work(events.length);
  }

  /** @param {import('../points/points.js').Integer} key */
  dropBefore(key) {
    const { segments, length } = this;
    const cuts = segments.map((segment) => Math.max(segment.dropped, segment.rows(key, key)[0]));
    const left = sumOf(segments.keys(), (i) => segments[i].length - cuts[i]);
    if (left === length) return;
    if (left === 0) {
      this.#become(this.rewrite(new Sequence(segments, (segment) => segment.length), this.names));
      return;
    }
    segments.forEach((segment, i) => (segment.dropped = cuts[i]));
    this.replace(
      segments.filter((segment) => segment.dropped === segment.length),
      [],
    );
    this.#compactor.work(length - left);
  }

  optimize() {
    if (!this.isWhole) this.#become(this.rewrite(new Sequence(this.segments), this.names));
  }

  /**
   * One segment of some rows, as `from` would build it.
   * @param {Sequence} sequence
   * @param {Name[]} names
   * @param {Map<Name, ColumnType>} [widerTypes] Given to have some columns take these, and the
   *   times keep their keys.
   * @returns {Whole}
   */
  rewrite(sequence, names, widerTypes) {
    const rewrite = new Rewrite(sequence);
    const options = this.optionsForWhole(sequence.length);
    return Workshop.run(sequence.length, (workshop) => {
      const whole = rewrite.times(this.scale, workshop, !widerTypes);
      const { segment } = whole;
      segment.finish(() => {
        for (const name of names) {
          const { placed, dictionary } = rewrite.column(name, workshop);
          const type = widerTypes?.get(name);
          const typed = type ? widened(dictionary, type) : dictionary;
          segment.columns.set(name, Column.build(placed, typed, workshop, options));
        }
      });
      return whole;
    });
  }

  /**
   * Swaps neighbouring segments for others, or with none to take out, adds those last.
   * @param {Segment[]} old Freed.
   * @param {Segment[]} added
   */
  replace(old, added) {
    const kept = this.segments.filter((segment) => !old.includes(segment));
    kept.splice(old.length > 0 ? this.segments.indexOf(old[0]) : kept.length, 0, ...added);
    for (const segment of old) {
      this.#compactor.abandon(segment);
      segment.free();
    }
    // Joint numberings are of no use once every segment that they covered has gone.
    if (old.length === this.segments.length) {
      discard(this);
      for (const view of this.views.holding) discard(view);
    }
    this.segments = kept;
    this.isWhole = false;
    this.changes++;
    // A freed table still tells what it was.
    if (kept.length === 0) return;
    this.length = sumOf(kept, ({ length, dropped }) => length - dropped);
    this.byteLength = tableSize(this);
  }

  /**
   * @param {number} rows
   * @param {Name[]} names
   * @returns {Form & Site}
   */
  optionsForWhole(rows, names = this.names) {
    return optionsFor(this.form, rows, names);
  }

  /** @type {Store['optionsForWhole']} */
  optionsForAdded(rows, names = this.names) {
    const options = this.optionsForWhole(rows > PASSING_ROWS ? rows : 0, names);
    return rows < LIGHT_ROWS ? { ...options, layout: 'light', tau: 0 } : options;
  }

  /**
   * Gives some columns of a view the table's own layout.
   * @param {FilteredSegment} segment
   * @param {Name[]} names
   */
  indexInFull(segment, names) {
    const rewrite = new Rewrite(new Sequence([segment], () => 0));
    const options = this.optionsForWhole(segment.length, names);
    for (const name of names.filter((name) => !segment.held(name)?.core.hasBlock)) {
      Workshop.run(segment.length, (workshop) => {
        const { placed, dictionary } = rewrite.column(name, workshop);
        segment.hold(name, Column.build(placed, dictionary, workshop, options));
      });
    }
  }

  /**
   * What the cache holds for it and for its views.
   * @returns {number}
   */
  get derivedSize() {
    return derivedSize([
      this,
      ...this.segments.flatMap((segment) => [segment, ...segment.columns.values()]),
    ]);
  }

  /** Frees all that has been derived. */
  release() {
    this.views.releaseAll();
    discard(this);
    for (const segment of this.segments) segment.release();
    this.changes++;
  }

  free() {
    this.release();
    Workshop.dropSpare();
    this.replace(this.segments, []);
    this.isFreed = true;
  }

  /** What a row has: its time, and then every indexed column. */
  get namesWithTime() {
    const { orderBy, names } = this;
    return [...new Set(orderBy === undefined ? names : [orderBy, ...names])];
  }

  /** Whether its first rows have yet to tell it its columns. */
  get isWaiting() {
    return this.names.length === 0 && this.length === 0;
  }

  /** @param {Whole} whole */
  #become({ segment, scale }) {
    if (this.names.length === 0 && segment.length === 0) {
      segment.finish(() => segment.columns.set(ANY_COLUMN, Column.empty(this.form)));
    }
    this.scale = scale;
    this.replace(this.segments, [segment]);
    this.isWhole = true;
  }

  /**
   * All segments give a column one type, so the first value that needs a wider one rewrites them.
   * @param {Map<Name, ColumnType>} widerTypes
   */
  #retyped(widerTypes) {
    return this.rewrite(new Sequence(this.segments), this.names, widerTypes).segment;
  }

  /**
   * All segments key their times alike, so the first time that needs finer keys changes them all.
   * @param {Segment[]} segments
   * @param {TimeScale} scale
   */
  #rescale(segments, scale) {
    if (!scale.hasKeysOf(this.scale) && this.length > 0) {
      const rekeyed = segments.map(({ points }) =>
        Workshop.run(points.length, (workshop) => {
          const keys = workshop.allocate(points.length, 8);
          points.read(0, keys.keys);
          scale.adopt(keys.keys, this.scale);
          return Points.build(keys, scale.keyKind, workshop);
        }),
      );
      this.#compactor.abandon();
      segments.forEach((segment, i) => {
        segment.points.free();
        segment.points = rekeyed[i];
      });
    }
    this.scale = scale;
  }
}
