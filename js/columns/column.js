import { viewOf } from '../base/bytes.js';
import { derive, discard, find } from '../base/cache.js';
import { DECODED_ROWS_PER_VALUE, MOST_DECODED_ROWS } from '../base/tuning.js';
import { savedSize } from '../saving/envelope.js';
import { Dictionary } from '../values/dictionary.js';
import { ENTRY_WORDS, METHODS, PURPOSE, STAGE_BYTES } from '../wasm/exports.js';
import { checked } from '../wasm/heap.js';
import { Workshop } from '../wasm/workshop.js';
import { Amounts, unsummableValues } from './amounts.js';
import { LAYOUTS } from './build-options.js';

/** @import { DistinctEntry, Entry, Explanation, Layout, Preparable, Value } from '../types.js' */
/** @import { Core, Site } from '../wasm/core.js' */
/** @import { Placed } from '../wasm/workshop.js' */
/** @import { Mask } from './mask.js' */

/** @typedef {[start: number, end: number]} Rows */
/** @typedef {{ value: Value, before: number, after: number, change: number }} Counts */

/**
 * How to build a column. The light layout is for a table's own use.
 * @typedef {{ layout: Layout | 'light', tau?: number }} Form
 */

const NO_VALUES = new Dictionary('none', new Int32Array(0), false);

// Shares or ids that fit the first half of the stage.
const STAGED_ARGUMENTS = STAGE_BYTES / 16;

/**
 * One index in WebAssembly with the dictionary of its ids: a FrequencyIndex without its checks, or
 * a segment's share of one. Arguments are trusted.
 */
export class Column {
  /** For an excerpt of a view, how many of the view's rows come before its own. */
  offset = 0;
  #hasRows = true;
  /** @type {(number | bigint)[] | undefined} */
  #unsummable;

  /**
   * @param {Core} core
   * @param {Dictionary} dictionary
   */
  constructor(core, dictionary) {
    this.core = core;
    this.dictionary = dictionary;
    this.size = core.size + dictionary.byteLength;
    /** In memory and saved, without what is derived. */
    this.byteLength = savedSize([dictionary.byteLength, core.size]);
    const summary = viewOf(core.heap.bytes(core.detail, 32));
    /** @type {Form} */
    this.form = {
      layout: /** @type {const} */ ([...LAYOUTS, 'light'])[summary.getUint32(0, true)],
      tau: summary.getFloat64(24, true) || undefined,
    };
    this.length = summary.getUint32(4, true);
    this.idCount = summary.getUint32(8, true);
    /**
     * Known where the column was built, so that every id occurs.
     * @type {{ cardinality: number, entropy: number } | undefined}
     */
    this.summary = { cardinality: this.idCount, entropy: summary.getFloat64(16, true) };
  }

  /**
   * @param {Placed} ids Taken over.
   * @param {Dictionary} dictionary
   * @param {Workshop} workshop
   * @param {Form & Site & { onProgress?: (fraction: number) => void }} options
   */
  static build({ address, length }, dictionary, workshop, options) {
    const layout = [...LAYOUTS, 'light'].indexOf(options.layout);
    const core = workshop.build(
      'Index',
      (wasm) => wasm.buildIndex(address, length, dictionary.size, layout, options.tau ?? 0),
      options,
    );
    return new Column(core, dictionary);
  }

  /**
   * A stand-in that answers from the counts of one or two ranges, and so has nothing to prepare.
   * @param {Core} core
   * @param {Dictionary} dictionary
   */
  static ofCounts(core, dictionary) {
    const column = new Column(core, dictionary);
    column.#hasRows = false;
    column.summary = undefined;
    return column;
  }

  /** @param {Form} form */
  static empty(form) {
    return Workshop.run(0, (workshop) =>
      Column.build(workshop.allocate(0), NO_VALUES, workshop, form),
    );
  }

  /**
   * @param {number} start
   * @param {number} end
   */
  summarize(start = 0, end = this.length) {
    const isWhole = end - start === this.length;
    if (isWhole && this.summary) return this.summary;
    const entropy = checked(this.core.exports.entropy(this.core.handle, start, end));
    const summary = { cardinality: this.countDistinct(start, end), entropy };
    return isWhole ? (this.summary = summary) : summary;
  }

  /**
   * @param {number} start
   * @param {number} end
   * @param {number} least
   */
  majorities(start, end, least) {
    const { exports, handle } = this.core;
    return this.#entries(exports.majorities(handle, start, end, least));
  }

  /**
   * @param {number} start
   * @param {number} end
   * @param {number} least
   * @returns {Explanation<Value>}
   */
  explain(start, end, least) {
    const { exports, handle, heap } = this.core;
    const candidates = this.#entries(exports.explain(handle, start, end, least));
    return { method: METHODS[heap.reply(1)], candidates };
  }

  /**
   * @param {number} start
   * @param {number} end
   * @param {number} least
   * @returns {Entry<Value> | undefined}
   */
  minority(start, end, least) {
    const { exports, handle } = this.core;
    return this.#entries(exports.minority(handle, start, end, least))[0];
  }

  /**
   * @param {number} start
   * @param {number} end
   * @param {number} k
   */
  topK(start, end, k) {
    const { exports, handle } = this.core;
    return this.#entries(exports.top(handle, start, end, k));
  }

  /**
   * @param {number} start
   * @param {number} end
   * @param {unknown} value
   */
  count(start, end, value) {
    const id = this.dictionary.idOf(value);
    return id < 0 ? 0 : this.countId(start, end, id);
  }

  // These three answer in ids, which spares making values of those that will not be shown.

  /** @type {(start: number, end: number, id: number) => number} */
  countId(start, end, id) {
    return this.core.exports.count(this.core.handle, start, end, id);
  }

  /** @type {(start: number, end: number, k: number) => Uint32Array} */
  topIds(start, end, k) {
    const { exports, handle, heap } = this.core;
    return heap.firstWords(exports.top(handle, start, end, Math.min(k, end - start)), ENTRY_WORDS);
  }

  /** @type {(start: number, end: number, least: number) => Uint32Array} */
  majorityIds(start, end, least) {
    const { exports, handle, heap } = this.core;
    return heap.firstWords(exports.majorities(handle, start, end, least), ENTRY_WORDS);
  }

  /**
   * @param {number} start
   * @param {number} end
   * @param {number} limit
   * @returns {DistinctEntry<Value>[]}
   */
  distinct(start, end, limit) {
    const { exports, handle, heap } = this.core;
    const length = checked(exports.distinct(handle, start, end, limit));
    const { dictionary } = this;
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
   * @param {number} start
   * @param {number} end
   * @param {boolean} [isPrepared]
   */
  countDistinct(start, end, isPrepared) {
    const { exports, handle } = this.core;
    return isPrepared && this.#hasRows
      ? exports.countDistinctPrepared(this.#prepared('countDistinct').handle, start, end)
      : checked(exports.countDistinct(handle, start, end));
  }

  /** @param {number} row */
  at(row) {
    return this.dictionary.valueAt(this.core.exports.at(this.core.handle, row));
  }

  /**
   * @param {unknown} value
   * @param {number} k Under the length.
   */
  select(value, k) {
    const id = this.dictionary.idOf(value);
    const row = id < 0 ? -1 : this.core.exports.selectRow(this.core.handle, id, k);
    return row < 0 ? undefined : row;
  }

  /**
   * @param {number} start
   * @param {number} end
   * @param {readonly number[]} shares
   * @param {boolean} [isPrepared]
   */
  quantiles(start, end, shares, isPrepared) {
    const ids = this.quantileIds(start, end, shares, isPrepared);
    return ids.map((id) => (id < 0 ? undefined : this.dictionary.valueAt(id)));
  }

  /**
   * The same as ids, with -1 where there are no rows.
   * @param {number} start
   * @param {number} end
   * @param {readonly number[]} shares
   * @param {boolean} [isPrepared]
   */
  quantileIds(start, end, shares, isPrepared) {
    const { core, dictionary } = this;
    const { exports, handle, heap } = core;
    const prepared = isPrepared && this.#hasRows ? this.#prepared('quantile').handle : 0;
    /** @type {number[]} */
    const ids = [];
    while (ids.length < shares.length) {
      const length = Math.min(shares.length - ids.length, STAGED_ARGUMENTS);
      for (let i = 0; i < length; i++) heap.reals[heap.stage / 8 + i] = shares[ids.length + i];
      checked(exports.quantiles(handle, prepared, start, end, dictionary.orderedSize, length));
      for (let i = 0; i < length; i++) ids.push(heap.words[(heap.stage + STAGE_BYTES / 2) / 4 + i]);
    }
    return ids;
  }

  /**
   * For each key, the rows whose values lie under it.
   * @param {number} start
   * @param {number} end
   * @param {readonly import('../values/dictionary.js').Key[]} keys
   * @param {boolean} [isPrepared]
   */
  countsUnder(start, end, keys, isPrepared) {
    const { exports, handle, heap } = this.core;
    const prepared = isPrepared ? this.#prepared('quantile').handle : 0;
    /** @type {number[]} */
    const counts = [];
    while (counts.length < keys.length) {
      const some = keys.slice(counts.length, counts.length + STAGED_ARGUMENTS);
      some.forEach((key, i) => (heap.words[heap.stage / 4 + i] = this.dictionary.idsUnder(key)));
      checked(exports.countUnder(handle, prepared, start, end, some.length));
      const at = (heap.stage + STAGE_BYTES / 2) / 4;
      for (let i = 0; i < some.length; i++) counts.push(heap.words[at + i]);
    }
    return counts;
  }

  /**
   * @param {Rows} before
   * @param {Rows} after
   * @param {number} k
   * @param {boolean} byShare
   * @returns {Counts[]} With `change` left for the caller.
   */
  changes(before, after, k, byShare) {
    const { exports, handle, heap } = this.core;
    const length = exports.changes(handle, before[0], before[1], after[0], after[1], k, byShare);
    const changes = new Array(checked(length));
    const { words } = heap;
    for (let i = 0, at = heap.reply(0) >>> 2; i < length; i++, at += ENTRY_WORDS) {
      const value = this.dictionary.valueAt(words[at]);
      changes[i] = { value, before: words[at + 1], after: words[at + 2], change: 0 };
    }
    return changes;
  }

  /**
   * @param {number} start
   * @param {number} end
   * @param {boolean} [isMagnitude] Whether to add absolute values, as a column's sums ask.
   */
  sum(start, end, isMagnitude) {
    return this.amounts(isMagnitude).sum(start, end, isMagnitude);
  }

  /** The values that no sum may take in. */
  get unsummable() {
    return (this.#unsummable ??= unsummableValues(this.dictionary));
  }

  /** @param {boolean} [isForSums] Whether they may go once no sums by value need them. */
  amounts(isForSums) {
    if (isForSums) return Amounts.of(this);
    return derive(this, 'total', () => ({ size: 0, needs: [Amounts.of(this)] })).needs[0];
  }

  /** @param {Preparable} query */
  prepare(query) {
    return this.#prepared(query).size;
  }

  /** @param {Preparable} query */
  isPrepared(query) {
    return find(this, query) !== undefined;
  }

  /**
   * The ids that occur in a range, rising, and their counts. These are views that are good until
   * the next call into the heap.
   * @param {number} start
   * @param {number} end
   */
  tally(start, end) {
    const { exports, handle, heap } = this.core;
    const length = checked(exports.tally(handle, start, end));
    return [heap.reply(1), heap.reply(0)].map(
      (at) => new Uint32Array(heap.words.buffer, at, length),
    );
  }

  /**
   * Copies out the ids from a row on, as many as `ids` holds.
   * @param {number} start
   * @param {Uint32Array} ids Not a view of this heap.
   * @param {Mask} [mask] Only the rows that it keeps count.
   */
  read(start, ids, mask) {
    const { exports, handle, heap } = this.core;
    const kept = mask?.handleIn(heap) ?? 0;
    const isDecoded = !mask && this.form.layout === 'compact';
    heap.readByStage(
      ids,
      (from, to, stage) => checked(exports.readIds(handle, kept, start + from, start + to, stage)),
      isDecoded ? Math.min(DECODED_ROWS_PER_VALUE * this.idCount, MOST_DECODED_ROWS) : 0,
    );
  }

  /**
   * Builds a structure from this column's ids, and opens it beside the column.
   * @param {number} purpose
   * @param {Column} [other] A second column, if the purpose takes one.
   */
  buildPrepared(purpose, other) {
    const { core, length, idCount } = this;
    return Workshop.run(length, (workshop) => {
      const [own, others] = [this, other].map((column) => {
        const ids = workshop.allocate(column?.length ?? 0);
        column?.read(0, ids.words);
        return ids;
      });
      const otherCount = other?.dictionary.nullId ?? 0;
      const prepared = workshop.build(
        'Prepared',
        (wasm) => wasm.prepare(purpose, own.address, length, idCount, others.address, otherCount),
        { heapFor: () => core.heap, index: core.handle },
      );
      others.release();
      return prepared;
    });
  }

  free() {
    discard(this);
    this.core.free();
    this.dictionary = NO_VALUES;
  }

  /** @param {Preparable} query */
  #prepared(query) {
    return derive(this, query, () => this.buildPrepared(PURPOSE[query]));
  }

  /**
   * Copies out the answer of the query that just returned.
   * @param {number} length
   * @returns {Entry<Value>[]}
   */
  #entries(length) {
    if (checked(length) === 0) return [];
    const { core, dictionary } = this;
    const { words } = core.heap;
    const { ready } = dictionary;
    const entries = new Array(length);
    for (let i = 0, at = core.heap.reply(0) >>> 2; i < length; i++, at += ENTRY_WORDS) {
      const id = words[at];
      const count = words[at + 1];
      entries[i] = { value: ready[id] ?? dictionary.valueAt(id), count };
    }
    return entries;
  }
}
