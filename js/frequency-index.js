import {
  checkChoice,
  checkedLimit,
  checkGiven,
  checkOptions,
  checkPosition,
  checkRange,
  numberError,
} from './base/arguments.js';
import { Link } from './base/link.js';
import { Resource } from './base/resource.js';
import { ENCODING_SHARE } from './base/tuning.js';
import { INDEX_OPTIONS, readBuildOptions } from './columns/build-options.js';
import { Column } from './columns/column.js';
import { ownOrigin } from './columns/origin.js';
import {
  asSumOf,
  checkMeasure,
  checkRows,
  checkSummable,
  readEdges,
  readShares,
} from './columns/questions.js';
import { loadColumn, sizesOf } from './columns/saved-column.js';
import { leastCount } from './columns/threshold.js';
import { encodeColumn } from './values/encode.js';
import { Workshop } from './wasm/workshop.js';

/** @import { Origin } from './columns/origin.js' */
/** @import { Bytes, Change, DistinctEntry, Edge, Entry, Explanation, IndexOptions, Layout, Named, Preparable, Stored, SumOf, Threshold, Value } from './types.js' */

/**
 * A column, indexed once, that says exactly what is frequent or rare in any range of its rows.
 *
 * Rows are counted from 0, and a range includes its start but not its end. In a list of entries, the
 * highest count comes first, and ties go to the lower value.
 * @template [T=Value]
 */
export class FrequencyIndex extends Resource {
  #origin;
  #link;
  // What `prepare` has been asked for, which new rows then get when they are first queried.
  #prepared = { quantile: false, countDistinct: false };

  /**
   * @private
   * @param {Origin} origin
   */
  constructor(origin) {
    super('FrequencyIndex', (/** @type {FrequencyIndex} */ index) => {
      const { length: rows, cardinality: values, layout, byteLength } = index;
      return index.#link.isLive ? { rows, values, layout, byteLength } : { freed: true };
    });
    if (!(origin?.link instanceof Link))
      throw new TypeError('Use FrequencyIndex.from() or .load().');
    this.#origin = origin;
    this.#link = origin.link;
  }

  /**
   * Indexes a column of one kind of value, plus nulls. The index keeps no reference to it.
   * @template T
   * @param {Iterable<T>} values An array, a typed array, another iterable or an Arrow vector.
   * @param {IndexOptions} [options]
   * @returns {FrequencyIndex<Stored<T>>}
   */
  static from(values, options = {}) {
    const { layout, tau, onProgress, limit } = readBuildOptions(options, INDEX_OPTIONS);
    const column = Workshop.take().run((workshop) => {
      const { placed, dictionary } = encodeColumn(values, {
        name: 'values',
        limit,
        workshop,
        onProgress: (fraction) => onProgress(fraction * ENCODING_SHARE),
      });
      onProgress(ENCODING_SHARE);
      return Column.build(placed, dictionary, workshop, {
        layout,
        tau,
        onProgress: (fraction) => onProgress(ENCODING_SHARE + fraction * (1 - ENCODING_SHARE)),
      });
    });
    onProgress(1);
    return new FrequencyIndex(ownOrigin(column));
  }

  /**
   * Opens what `serialize()` wrote. The bytes are copied.
   * @template [T=Value]
   * @param {ArrayBufferLike | ArrayBufferView} bytes
   * @returns {FrequencyIndex<T>}
   */
  static load(bytes) {
    return new FrequencyIndex(ownOrigin(loadColumn(bytes)));
  }

  /**
   * The number of rows.
   * @returns {number}
   */
  get length() {
    return this.#link.latest?.length ?? 0;
  }

  /** The number of different values, null included. */
  get cardinality() {
    return this.#summary.cardinality;
  }

  /** The column's zero-order entropy, in bits per row. */
  get entropy() {
    return this.#summary.entropy;
  }

  get layout() {
    return /** @type {Layout} */ (this.#origin.form.layout);
  }

  /** The threshold that a bounded index was built for, if it was built for one. */
  get tau() {
    return this.#origin.form.tau;
  }

  /**
   * The bytes that it takes in memory. That is also its size when saved, unless it belongs to a view
   * or to a table that has had rows added or dropped.
   * @returns {number}
   */
  get byteLength() {
    return this.#link.latest?.byteLength ?? 0;
  }

  /**
   * The values that are at least as frequent in a range as the threshold asks.
   * @param {number} start
   * @param {number} end
   * @param {Threshold} threshold
   * @returns {Entry<T>[]}
   */
  majorities(start, end, threshold) {
    checkGiven(threshold, 'majorities(start, end, threshold)');
    return this.#seriesFor(start, end).majorities(start, end, leastCount(threshold, end - start));
  }

  /**
   * One value that occurs in a range but does not reach the threshold, or undefined if there is none.
   * @param {number} start
   * @param {number} end
   * @param {Threshold} threshold
   * @returns {Entry<T> | undefined}
   */
  minority(start, end, threshold) {
    checkGiven(threshold, 'minority(start, end, threshold)');
    return this.#seriesFor(start, end).minority(start, end, leastCount(threshold, end - start));
  }

  /**
   * The most frequent value of a range. If several are equally frequent, it is the lowest of them.
   * @param {number} start
   * @param {number} end
   * @returns {Entry<T> | undefined}
   */
  mode(start, end) {
    checkGiven(end, 'mode(start, end)');
    return this.topK(start, end, 1)[0];
  }

  /**
   * The `k` most frequent values, or all that occur if they are fewer.
   * @param {number} start
   * @param {number} end
   * @param {number} k May be 0 or `Infinity`.
   * @returns {Entry<T>[]}
   */
  topK(start, end, k) {
    checkGiven(k, 'topK(start, end, k)');
    return this.#seriesFor(start, end).topK(start, end, checkedLimit('k', k, end - start));
  }

  /**
   * How often a value occurs in a range. It is 0 for anything that the column lacks.
   * @param {number} start
   * @param {number} end
   * @param {Named<T>} value
   * @returns {number}
   */
  count(start, end, value) {
    checkGiven(end, 'count(start, end, value)');
    return this.#seriesFor(start, end).count(start, end, value);
  }

  /**
   * The values that occur in a range, in value order. With `limit`, it returns only that many, of its
   * own choosing, and takes time in proportion to the limit.
   * @param {number} start
   * @param {number} end
   * @param {{ limit?: number }} [options]
   * @returns {DistinctEntry<T>[]}
   */
  distinct(start, end, options = {}) {
    checkGiven(end, 'distinct(start, end)');
    checkOptions(options, ['limit']);
    const { limit = Infinity } = options;
    const series = this.#seriesFor(start, end);
    return series.distinct(start, end, checkedLimit('limit', limit, end - start));
  }

  /**
   * How many different values occur.
   * @param {number} start
   * @param {number} end
   * @returns {number}
   */
  countDistinct(start, end) {
    checkGiven(end, 'countDistinct(start, end)');
    return this.#seriesFor(start, end).countDistinct(start, end, this.#prepared.countDistinct);
  }

  /**
   * The lowest value that has a share `p` of the rows at or under it, leaving out null and NaN.
   * It never interpolates. A list of shares gives a list of values.
   * @template {number | readonly number[] | Float64Array} P
   * @param {number} start
   * @param {number} end
   * @param {P} p From 0, the least value, to 1, the greatest.
   * @returns {P extends number ? NonNullable<T> | undefined : (NonNullable<T> | undefined)[]}
   */
  quantile(start, end, p) {
    checkGiven(p, 'quantile(start, end, p)');
    const series = this.#seriesFor(start, end);
    const values = series.quantiles(start, end, readShares(p), this.#prepared.quantile);
    return typeof p === 'number' ? values[0] : values;
  }

  /**
   * How many rows have a value in each `[edges[i], edges[i + 1])`.
   * @param {number} start
   * @param {number} end
   * @param {ArrayLike<Edge<T>>} edges Values that do not fall, or ±Infinity.
   * @returns {number[]}
   */
  histogram(start, end, edges) {
    checkGiven(edges, 'histogram(start, end, edges)');
    const { label } = this.#origin;
    const keys = readEdges(edges, this.#sample, label);
    /** @type {number[]} */
    const under = this.#seriesFor(start, end).countsUnder(
      start,
      end,
      keys,
      this.#prepared.quantile,
    );
    return under.slice(1).map((count, i) => count - under[i]);
  }

  /**
   * The exact total of a column of numbers or bigints, rounded once. Null and NaN add nothing.
   * @param {number} start
   * @param {number} end
   * @returns {SumOf<T>}
   */
  sum(start, end) {
    checkGiven(end, 'sum(start, end)');
    const series = this.#seriesFor(start, end);
    const sample = this.#sample;
    checkMeasure(sample, this.#origin.label);
    checkSummable(series, start, end, this.#origin.label);
    return /** @type {SumOf<T>} */ (asSumOf(sample, series.sum(start, end)));
  }

  /**
   * The `k` values that changed most from one range to another, with the greatest change first.
   * @param {readonly [start: number, end: number]} before
   * @param {readonly [start: number, end: number]} after
   * @param {number} k May be 0 or `Infinity`.
   * @param {{ by?: 'count' | 'share' }} [options] `'share'` suits ranges of unequal length.
   * @returns {Change<T>[]}
   */
  changes(before, after, k, options = {}) {
    checkGiven(k, 'changes(before, after, k)');
    checkOptions(options, ['by']);
    const { by = 'count' } = options;
    checkChoice('by', by, ['count', 'share']);
    const series = this.#link.current;
    checkRows('before', before, series.length);
    checkRows('after', after, series.length);
    const [beforeRows, afterRows] = [before[1] - before[0], after[1] - after[0]];
    const limit = checkedLimit('k', k, beforeRows + afterRows);
    const [beforeUnit, afterUnit] = by === 'share' ? [beforeRows || 1, afterRows || 1] : [1, 1];
    /** @type {Change<T>[]} */
    const changes = series.changes(before, after, limit, by === 'share');
    for (const entry of changes) entry.change = entry.after / afterUnit - entry.before / beforeUnit;
    return changes;
  }

  /**
   * Builds a structure that keeps a query quick on many different values, and returns its size in
   * bytes. The one for `'quantile'` serves `histogram` too.
   * @param {Preparable} query
   * @returns {number}
   */
  prepare(query) {
    checkChoice('query', query, ['quantile', 'countDistinct']);
    const size = this.#link.current.prepare(query);
    this.#prepared[query] = true;
    return size;
  }

  /**
   * The value in a row.
   * @param {number} row
   * @returns {T}
   */
  at(row) {
    const series = this.#link.current;
    checkPosition('row', row, series.length - 1);
    return series.at(row);
  }

  /**
   * How often a value occurs before a row.
   * @param {Named<T>} value
   * @param {number} row From 0 to `length`.
   */
  rank(value, row) {
    checkGiven(row, 'rank(value, row)');
    checkPosition('row', row, this.#link.current.length);
    return this.count(0, row, value);
  }

  /**
   * The row of a value's occurrence number `k`, from 0.
   * @param {Named<T>} value
   * @param {number} k
   * @returns {number | undefined}
   */
  select(value, k) {
    checkGiven(k, 'select(value, k)');
    const series = this.#link.current;
    if (!Number.isInteger(k) || k < 0) throw numberError('k', 'an integer of at least 0', k);
    return k < series.length ? series.select(value, k) : undefined;
  }

  /**
   * How `majorities` answers: its method, and the values of the range that it checks.
   * @param {number} start
   * @param {number} end
   * @param {Threshold} threshold
   * @returns {Explanation<T>}
   */
  explain(start, end, threshold) {
    checkGiven(threshold, 'explain(start, end, threshold)');
    return this.#seriesFor(start, end).explain(start, end, leastCount(threshold, end - start));
  }

  /**
   * The bytes of each part, which add up to `byteLength`. The part `dictionary` holds the values.
   * @returns {{ dictionary: number, [part: string]: number }}
   */
  sizes() {
    const series = this.#link.current;
    return sizesOf(series.columns ?? [series]);
  }

  /**
   * The index as bytes, which are the same for the same column and options.
   * @returns {Bytes}
   */
  serialize() {
    this.#link.check();
    return this.#origin.save();
  }

  /** Releases the memory now, rather than at some garbage collection. Later queries throw. */
  free() {
    if (this.#link.isLive) this.#origin.release();
    this.#link.cut();
  }

  get #sample() {
    this.#link.check();
    return this.#origin.sample();
  }

  /** @returns {{ cardinality: number, entropy: number }} */
  get #summary() {
    const series = this.#link.latest;
    return (
      (this.#link.isLive ? series.summarize() : series?.summary) ?? { cardinality: 0, entropy: 0 }
    );
  }

  /**
   * @param {number} start
   * @param {number} end
   */
  #seriesFor(start, end) {
    const series = this.#link.current;
    checkRange(start, end, series.length);
    return series;
  }
}
