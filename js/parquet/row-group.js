// A row group as a segment whose columns come and go.
import { Column, discard, Segment, show, sumOf, Workshop } from '../internal.js';
import { Chunk } from './chunk.js';
import { encodeChunk, withOccurring } from './encode-chunk.js';
import { fileError } from './errors.js';

/** @import { Integer, Points } from '../points/points.js' */
/** @import { Extremes } from '../segments/sequence.js' */
/** @import { EncodedColumn } from '../values/encoded-column.js' */
/** @import { Values } from './encode-chunk.js' */
/** @import { ParquetFile } from './file.js' */
/** @import { ParquetStore } from './store.js' */
/** @import { GroupSummary } from './summary/format.js' */

/**
 * How many of a row group's rows have a time, and the first and last of those.
 * @typedef {Extremes & { rows: number }} Span
 */

const NO_ROWS = { rows: 0, firstKey: 0, lastKey: 0 };

/**
 * Stands in for times that are not held, by putting every row at the first. No answer changes
 * unless a range or a bucket ends inside the row group, and then its times are fetched.
 */
class OneTime {
  #group;
  lastStart = 0;

  /**
   * @param {RowGroup} group
   * @param {number} length
   */
  constructor(group, length) {
    this.#group = group;
    this.length = length;
  }

  at() {
    return this.#group.span?.firstKey ?? this.#group.store.timeline.keyFrom(0);
  }

  /** @type {(low: Integer, high: Integer) => number} */
  count(low, high) {
    const key = this.at();
    this.lastStart = key < low ? this.length : 0;
    return key >= low && key < high ? this.length : 0;
  }

  free() {}
}

export class RowGroup {
  /** @type {Span | undefined} Undefined until statistics, a summary or its times have told. */
  span;
  /** @type {GroupSummary | undefined} */
  summary;
  /** @type {Map<string, Chunk>} */
  #chunks = new Map();
  /**
   * The file's row for each of the segment's, if its times have shown that these differ. It stays
   * for as long as any column does, so that later ones can be put in the same order.
   * @type {Uint32Array | undefined}
   */
  #order;

  /**
   * @param {ParquetStore} store
   * @param {ParquetFile} file
   * @param {number} place Among the file's row groups.
   * @param {number} arrivals How many rows come before it, in all the files.
   */
  constructor(store, file, place, arrivals) {
    this.store = store;
    this.file = file;
    this.place = place;
    this.layout = file.groups[place];
    this.times = new Chunk(this, store.orderBy, true);
    this.segment = this.#emptySegment(this.layout.rows);
    const { rows } = this.layout;
    const isUntimed = store.orderBy === undefined;
    this.span = isUntimed
      ? { rows, firstKey: arrivals, lastKey: arrivals + rows - 1 }
      : this.#statedSpan();
  }

  /** Whether its times are needed to tell which rows count. */
  get skipsRows() {
    return this.span !== undefined && this.span.rows < this.layout.rows;
  }

  /** What it holds, without what is derived. */
  get byteLength() {
    const held = [this.times, ...this.#chunks.values()].filter(({ isHeld }) => isHeld);
    return sumOf(held, ({ size }) => size) + (this.#order?.byteLength ?? 0);
  }

  /** @param {string} name */
  chunk(name) {
    const chunk = this.#chunks.get(name) ?? new Chunk(this, name, false);
    this.#chunks.set(name, chunk);
    return chunk;
  }

  /**
   * @param {string} name
   * @param {Values} values
   * @returns {number} The bytes that it takes.
   */
  addColumn(name, values) {
    const options = { order: this.#order, precision: this.store.sampleOf(name).precision };
    const column = this.#build((workshop) => encodeChunk(values, workshop, options));
    this.segment.columns.set(name, column);
    return column.size;
  }

  /**
   * @param {Values} values
   * @returns {number} The bytes that they take.
   */
  addTimes(values) {
    const { timeline } = this.store;
    /** @type {{ points: Points, order?: Uint32Array }} */
    const { points, order } =
      timeline.orderBy === undefined
        ? timeline.indexArrivals(Number(this.span?.firstKey), this.layout.rows)
        : timeline.index(values, this.times.label);
    try {
      this.#learnSpan(points);
      if (order && !this.#order) this.#reorder(order);
    } catch (error) {
      points.free();
      throw error;
    }
    this.segment.points = points;
    return points.byteLength;
  }

  /** @param {Chunk} chunk One that is no longer held. */
  remove({ isTimes, name }) {
    const { segment } = this;
    if (isTimes) {
      segment.points.free();
      segment.points = this.#oneTime(segment.length);
    } else {
      segment.column(name).free();
      segment.columns.delete(name);
    }
    if (this.times.isHeld || segment.columns.size > 0) return;
    discard(segment);
    this.#order = undefined;
    this.segment = this.#emptySegment(this.layout.rows);
  }

  /** @param {number} rows */
  #oneTime(rows) {
    return /** @type {Points} */ (/** @type {unknown} */ (new OneTime(this, rows)));
  }

  /** @param {number} rows */
  #emptySegment(rows) {
    return new Segment(this.#oneTime(rows));
  }

  /** @param {(workshop: Workshop) => EncodedColumn} encode */
  #build(encode) {
    return Workshop.runScan((workshop) => {
      const { placed, dictionary } = encode(workshop);
      return Column.build(placed, dictionary, workshop, this.store.buildOptions);
    });
  }

  /**
   * Sorts the columns that came before the times did.
   * @param {Uint32Array} order
   */
  #reorder(order) {
    const [old, sorted] = [this.segment, this.#emptySegment(order.length)];
    sorted.finish(() => {
      for (const [name, column] of old.columns) {
        const encode = (/** @type {Workshop} */ workshop) => {
          const ids = workshop.allocate(column.length);
          column.read(0, ids.words);
          return withOccurring(workshop.place(order).lookUp(ids), column.dictionary);
        };
        sorted.columns.set(name, this.#build(encode));
      }
    });
    old.free();
    [this.segment, this.#order] = [sorted, order];
  }

  /** @returns {Span | undefined} */
  #statedSpan() {
    const { file, layout, times } = this;
    const { timeline } = this.store;
    const column = file.columns.get(times.name);
    const statistics = times.location?.metadata.statistics ?? {};
    const isRequired = column?.element.repetition_type === 'REQUIRED';
    const nulls = isRequired ? 0 : column ? Number(statistics.null_count) : layout.rows;
    if (nulls > 0 && !timeline.skipUntimed) {
      throw new TypeError(
        `${file.label} has rows without a time in ${show(times.name)}. ` +
          'To leave those out, pass skipUntimed: true.',
      );
    }
    if (nulls === layout.rows) return NO_ROWS;
    if (!column || (timeline.skipUntimed && !(nulls >= 0 && nulls < layout.rows))) return undefined;
    const extremes = timeline.extremesIn(statistics, column);
    return extremes && { rows: layout.rows - (nulls > 0 ? nulls : 0), ...extremes };
  }

  /** @param {Points} points */
  #learnSpan(points) {
    const rows = points.length;
    const span =
      rows > 0 ? { rows, firstKey: points.at(0), lastKey: points.at(rows - 1) } : NO_ROWS;
    const stated = this.span ?? span;
    if (rows !== stated.rows || span.firstKey < stated.firstKey || span.lastKey > stated.lastKey) {
      const source = this.summary ? 'the summary says' : 'its statistics say';
      throw fileError('DAMAGED', `${this.times.label} has other times than ${source}.`);
    }
    this.span = span;
  }
}
