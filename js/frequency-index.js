import {
  checkedLimit,
  checkOptions,
  checkPosition,
  checkRange,
  numberError,
} from './base/arguments.js';
import { viewOf } from './base/bytes.js';
import { damaged } from './base/load-errors.js';
import { Resource } from './base/resource.js';
import { INDEX_OPTIONS, LAYOUTS, readBuildOptions } from './columns/build-options.js';
import { leastCount } from './columns/threshold.js';
import { framingOf, save, savedSize, splitSections, unsave } from './saving/envelope.js';
import { Dictionary } from './values/dictionary.js';
import { encodeColumn } from './values/encode.js';
import { Core } from './wasm/core.js';
import { ENTRY_WORDS, METHODS } from './wasm/exports.js';
import { outOfMemory } from './wasm/heap.js';

/** @import { Bytes, DistinctEntry, Entry, Explanation, IndexOptions, Layout, Named, Stored, Threshold, Value } from './types.js' */

/**
 * What `sizes()` calls the sections of a block.
 * @type {Record<string, string>}
 */
const PARTS = {
  SEQU: 'sequence',
  ROWS: 'pointSets',
  WNDW: 'windows',
  CHKP: 'checkpoints',
  LIST: 'listing',
  TREE: 'tree',
  ALPH: 'classes',
  RANK: 'partialRanks',
  SLCT: 'select',
  FLAG: 'flags',
};

const BLOCK_PADDING = 64;
// Of a build's progress, the share that goes to numbering the values.
const ENCODING_SHARE = 0.3;

/**
 * Reads an `rf_summary`.
 * @param {Core} core
 */
function summaryOf(core) {
  const view = viewOf(core.heap.bytes(core.detail, 32));
  return {
    layout: LAYOUTS[view.getUint32(0, true)],
    length: view.getUint32(4, true),
    cardinality: view.getUint32(8, true),
    entropy: view.getFloat64(16, true),
    tau: view.getFloat64(24, true) || undefined,
  };
}

/**
 * A column, indexed once, that says exactly what is frequent or rare in any range of its rows.
 *
 * Rows count from 0 and ranges are half-open. Entries come by falling count, then by rising value.
 * @template [T=Value]
 */
export class FrequencyIndex extends Resource {
  /** @type {{ core: Core, dictionary: Dictionary } | undefined} */
  #parts;
  #summary;
  #byteLength;

  /**
   * @private
   * @param {Core} core
   * @param {Dictionary} dictionary
   */
  constructor(core, dictionary) {
    super('FrequencyIndex', (/** @type {FrequencyIndex} */ index) => {
      const { length: rows, cardinality: values, layout, byteLength } = index;
      return index.#parts ? { rows, values, layout, byteLength } : { freed: true };
    });
    if (!(core instanceof Core)) throw new TypeError('Use FrequencyIndex.from() or .load().');
    this.#parts = { core, dictionary };
    this.#summary = summaryOf(core);
    this.#byteLength = savedSize([dictionary.byteLength, core.size]);
  }

  /**
   * Indexes a column of one kind of value, plus nulls. The index keeps no reference to it.
   * @template T
   * @param {Iterable<T>} values An array, a typed array, another iterable or an Arrow vector.
   * @param {IndexOptions} [options]
   * @returns {FrequencyIndex<Stored<T>>}
   */
  static from(values, options = {}) {
    const { layout, tau = 0, onProgress, limit } = readBuildOptions(options, INDEX_OPTIONS);
    const { ids, dictionary } = encodeColumn(values, {
      name: 'values',
      limit,
      onProgress: (fraction) => onProgress(fraction * ENCODING_SHARE),
    });
    onProgress(ENCODING_SHARE);
    const core = Core.build(
      'Index',
      ids,
      (wasm, input) =>
        wasm.buildIndex(input, ids.length, dictionary.size, LAYOUTS.indexOf(layout), tau),
      (fraction) => onProgress(ENCODING_SHARE + fraction * (1 - ENCODING_SHARE)),
    );
    onProgress(1);
    return new FrequencyIndex(core, dictionary);
  }

  /**
   * Opens what `serialize()` wrote. The bytes are copied.
   * @template [T=Value]
   * @param {ArrayBufferLike | ArrayBufferView} bytes
   * @returns {FrequencyIndex<T>}
   */
  static load(bytes) {
    const [values, block] = unsave(bytes, 'FrequencyIndex', /^DICT CORE$/);
    const dictionary = Dictionary.load(values);
    const core = new Core('Index', () => block);
    if (summaryOf(core).cardinality !== dictionary.size) {
      core.free();
      throw damaged('its dictionary belongs to another column');
    }
    return new FrequencyIndex(core, dictionary);
  }

  /** The number of rows. */
  get length() {
    return this.#summary.length;
  }

  /** The number of different values, null included. */
  get cardinality() {
    return this.#summary.cardinality;
  }

  /** The column's zero-order entropy, in bits per row. */
  get entropy() {
    return this.#summary.entropy;
  }

  /** @returns {Layout} */
  get layout() {
    return this.#summary.layout;
  }

  /** The threshold that a bounded index was built for, if it was built for one. */
  get tau() {
    return this.#summary.tau;
  }

  /** The whole size, in memory and saved. */
  get byteLength() {
    return this.#byteLength;
  }

  /**
   * The values that reach the threshold.
   * @param {number} start
   * @param {number} end
   * @param {Threshold} threshold
   * @returns {Entry<T>[]}
   */
  majorities(start, end, threshold) {
    const core = this.#coreFor(start, end);
    const least = leastCount(threshold, end - start);
    return this.#entries(core.exports.majorities(core.handle, start, end, least));
  }

  /**
   * Any one value that occurs and does not reach the threshold.
   * @param {number} start
   * @param {number} end
   * @param {Threshold} threshold
   * @returns {Entry<T> | undefined}
   */
  minority(start, end, threshold) {
    const core = this.#coreFor(start, end);
    const least = leastCount(threshold, end - start);
    return this.#entries(core.exports.minority(core.handle, start, end, least))[0];
  }

  /**
   * The most frequent value; of several, the lowest.
   * @param {number} start
   * @param {number} end
   * @returns {Entry<T> | undefined}
   */
  mode(start, end) {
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
    const core = this.#coreFor(start, end);
    return this.#entries(
      core.exports.top(core.handle, start, end, checkedLimit('k', k, end - start)),
    );
  }

  /**
   * How often a value occurs; 0 for any that the column lacks.
   * @param {number} start
   * @param {number} end
   * @param {Named<T>} value
   */
  count(start, end, value) {
    const core = this.#coreFor(start, end);
    const id = this.#live.dictionary.idOf(value);
    return id < 0 ? 0 : core.exports.count(core.handle, start, end, id);
  }

  /**
   * The values that occur, in value order. With `limit`, any that many, at a cost that follows it.
   * @param {number} start
   * @param {number} end
   * @param {{ limit?: number }} [options]
   * @returns {DistinctEntry<T>[]}
   */
  distinct(start, end, options = {}) {
    checkOptions(options, ['limit']);
    const { limit = Infinity } = options;
    const { handle, exports, heap } = this.#coreFor(start, end);
    const length = exports.distinct(handle, start, end, checkedLimit('limit', limit, end - start));
    if (length < 0) throw outOfMemory();
    const { dictionary } = this.#live;
    const { words } = heap;
    const { ready } = dictionary;
    const entries = new Array(length);
    for (let i = 0, at = heap.reply(0) >>> 2; i < length; i++, at += ENTRY_WORDS) {
      const value = ready[words[at]] ?? dictionary.valueAt(words[at]);
      entries[i] = { value, count: words[at + 1], first: words[at + 2] };
    }
    return entries;
  }

  /**
   * How many different values occur.
   * @param {number} start
   * @param {number} end
   */
  countDistinct(start, end) {
    const core = this.#coreFor(start, end);
    const distinct = core.exports.countDistinct(core.handle, start, end);
    if (distinct < 0) throw outOfMemory();
    return distinct;
  }

  /**
   * The value in a row.
   * @param {number} row
   * @returns {T}
   */
  at(row) {
    const { core, dictionary } = this.#live;
    checkPosition('row', row, this.length - 1);
    return /** @type {T} */ (dictionary.valueAt(core.exports.at(core.handle, row)));
  }

  /**
   * How often a value occurs before a row.
   * @param {Named<T>} value
   * @param {number} row From 0 to `length`.
   */
  rank(value, row) {
    checkPosition('row', row, this.length);
    return this.count(0, row, value);
  }

  /**
   * The row of a value's occurrence number `k`, from 0.
   * @param {Named<T>} value
   * @param {number} k
   * @returns {number | undefined}
   */
  select(value, k) {
    const { core, dictionary } = this.#live;
    if (!Number.isInteger(k) || k < 0) throw numberError('k', 'an integer of at least 0', k);
    const id = dictionary.idOf(value);
    const row = id < 0 || k >= this.length ? -1 : core.exports.selectRow(core.handle, id, k);
    return row < 0 ? undefined : row;
  }

  /**
   * How `majorities` answers: its method, and the values of the range that it checks.
   * @param {number} start
   * @param {number} end
   * @param {Threshold} threshold
   * @returns {Explanation<T>}
   */
  explain(start, end, threshold) {
    const core = this.#coreFor(start, end);
    const least = leastCount(threshold, end - start);
    const candidates = this.#entries(core.exports.explain(core.handle, start, end, least));
    return { method: METHODS[core.heap.reply(1)], candidates };
  }

  /**
   * Bytes by part, summing to `byteLength`. The part `dictionary` is the different values.
   * @returns {{ dictionary: number, [part: string]: number }}
   */
  sizes() {
    const { core, dictionary } = this.#live;
    /** @type {{ dictionary: number, [part: string]: number }} */
    const sizes = { dictionary: dictionary.byteLength };
    // Counted like any other part, not as the remainder, so that a part left out shows in the sum.
    let headers =
      savedSize([]) + framingOf(sizes.dictionary) + framingOf(core.size) + BLOCK_PADDING;
    for (const [tag, { length }] of splitSections(core.block.subarray(0, -BLOCK_PADDING))) {
      headers += framingOf(length) + (tag === 'HEAD' ? length : 0);
      if (tag in PARTS) sizes[PARTS[tag]] = length;
    }
    sizes.headers = headers;
    return sizes;
  }

  /**
   * The index as bytes, which are the same for the same column and options.
   * @returns {Bytes}
   */
  serialize() {
    const { core, dictionary } = this.#live;
    return save('FrequencyIndex', [
      ['DICT', dictionary.serialize()],
      ['CORE', core.block],
    ]);
  }

  /** Releases the memory now, rather than at some garbage collection. Later queries throw. */
  free() {
    this.#parts?.core.free();
    this.#parts = undefined;
  }

  get #live() {
    if (this.#parts === undefined) throw new Error('This FrequencyIndex has been freed.');
    return this.#parts;
  }

  /**
   * @param {number} start
   * @param {number} end
   */
  #coreFor(start, end) {
    const { core } = this.#live;
    checkRange(start, end, this.#summary.length);
    return core;
  }

  /**
   * Copies out the answer of the query that just returned.
   * @param {number} length
   * @returns {Entry<T>[]}
   */
  #entries(length) {
    if (length === 0) return [];
    if (length < 0) throw outOfMemory();
    const { core, dictionary } = this.#live;
    const { words } = core.heap;
    const { ready } = dictionary;
    const entries = new Array(length);
    for (let i = 0, at = core.heap.reply(0) >>> 2; i < length; i++, at += ENTRY_WORDS) {
      const value = ready[words[at]] ?? dictionary.valueAt(words[at]);
      entries[i] = { value, count: words[at + 1] };
    }
    return entries;
  }
}
