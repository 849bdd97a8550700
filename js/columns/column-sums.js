import { checked } from '../wasm/heap.js';
import { Held } from '../wasm/held.js';

/** @import { SumEntry, Value } from '../types.js' */
/** @import { Column } from './column.js' */
/** @import { Sum } from './unit.js' */

/** @typedef {SumEntry<Value, Sum>} Summed */

/** The sums of a measure for each value of one column. Arguments are trusted. */
export class ColumnSums {
  #dictionary;
  #measureColumn;
  /** @type {Held | undefined} */
  #copy;
  #held;

  /**
   * @param {Column} column
   * @param {Column} measureColumn
   */
  constructor({ core, dictionary }, measureColumn) {
    const { heap, exports, handle } = core;
    this.#dictionary = dictionary;
    this.#measureColumn = measureColumn;
    this.measure = measureColumn.measure();
    this.measure.users++;
    try {
      const { block } = this.measure;
      if (block.heap !== heap) this.#copy = block.copyTo(heap);
      checked(exports.newSums(handle, (this.#copy ?? block).handle));
    } catch (error) {
      this.#releaseMeasure();
      throw error;
    }
    this.#held = new Held(heap, heap.reply(0), heap.reply(1), exports.freeSums);
    /** Without the measure, which other sums may share. */
    this.size = this.#held.size + (this.#copy?.size ?? 0);
  }

  /**
   * With `inUnits`, as in the next two, each sum is a bigint of the measure's units.
   * @param {number} start
   * @param {number} end
   * @param {number} k
   * @param {boolean} [inUnits]
   */
  topK(start, end, k, inUnits) {
    const { exports, handle } = this.#held;
    return this.#entries(exports.sumsTop(handle, start, end, k), inUnits);
  }

  /**
   * Every value with about this share of the magnitude or more, for the caller to sift.
   * @param {number} start
   * @param {number} end
   * @param {number} share
   * @param {boolean} [inUnits]
   */
  candidates(start, end, share, inUnits) {
    const { exports, handle } = this.#held;
    return this.#entries(exports.sumsMajorities(handle, start, end, share), inUnits);
  }

  /**
   * @param {number} start
   * @param {number} end
   * @param {unknown} value
   * @param {boolean} [inUnits]
   * @returns {Summed | undefined}
   */
  entry(start, end, value, inUnits) {
    const { exports, handle } = this.#held;
    const id = this.#dictionary.idOf(value);
    return id < 0 ? undefined : this.#entries(exports.sumsOf(handle, start, end, id), inUnits)[0];
  }

  free() {
    this.#held.free();
    this.#releaseMeasure();
  }

  #releaseMeasure() {
    this.#copy?.free();
    if (--this.measure.users === 0) this.#measureColumn.derived.drop('measure');
  }

  /**
   * @param {number} length
   * @param {boolean} [inUnits]
   * @returns {Summed[]}
   */
  #entries(length, inUnits) {
    const { measure } = this;
    const { heap } = this.#held;
    const dictionary = this.#dictionary;
    const entries = new Array(checked(length));
    const { words } = heap;
    const { ready } = dictionary;
    const step = 2 + 2 * heap.reply(1);
    for (let i = 0, at = heap.reply(0) >>> 2; i < length; i++, at += step) {
      const value = ready[words[at]] ?? dictionary.valueAt(words[at]);
      const sum = inUnits ? measure.unitsAt(words, at + 2) : measure.sumAt(words, at + 2);
      entries[i] = { value, sum, count: words[at + 1] };
    }
    return entries;
  }
}
