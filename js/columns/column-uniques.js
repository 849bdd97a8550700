import { ENTRY_WORDS } from '../wasm/exports.js';
import { checked } from '../wasm/heap.js';

/** @import { UniquesEntry, Value } from '../types.js' */
/** @import { Column } from './column.js' */

// The 32-bit words of an `rf_scored` with a score of one word.
const SCORED_WORDS = 4;

/** How many different ids occur with each value of one column. Arguments are trusted. */
export class ColumnUniques {
  #dictionary;
  #core;

  /**
   * @param {Column} column
   * @param {Column} idColumn
   */
  constructor(column, idColumn) {
    const { length, idCount } = column;
    this.#dictionary = column.dictionary;
    this.#core = column.buildPrepared((wasm, values, workshop) => {
      const ids = idColumn.placeIds(workshop);
      const { nullId } = idColumn.dictionary;
      const status = wasm.prepareUniques(values, ids.address, length, idCount, nullId);
      ids.release();
      return status;
    });
    this.size = this.#core.size + 4 * idCount;
  }

  /**
   * @param {number} start
   * @param {number} end
   * @param {number} k
   */
  topK(start, end, k) {
    const { exports, handle } = this.#core;
    return this.#entries(exports.uniquesTop(handle, start, end, k));
  }

  /**
   * @param {number} start
   * @param {number} end
   * @param {unknown} value
   * @returns {UniquesEntry<Value> | undefined}
   */
  entry(start, end, value) {
    const { exports, handle } = this.#core;
    const id = this.#dictionary.idOf(value);
    return id < 0 ? undefined : this.#entries(exports.uniquesOf(handle, start, end, id))[0];
  }

  /**
   * The ids that occur with a value of this column, as every ENTRY_WORDS-th word of a view that is
   * good until the next call into the heap.
   * @param {number} start
   * @param {number} end
   * @param {unknown} value
   */
  idsWith(start, end, value) {
    const { exports, handle, heap } = this.#core;
    const length = checked(exports.uniquesList(handle, start, end, this.#dictionary.idOf(value)));
    const at = heap.reply(0) >>> 2;
    return heap.words.subarray(at, at + length * ENTRY_WORDS);
  }

  free() {
    this.#core.free();
  }

  /**
   * @param {number} length
   * @returns {UniquesEntry<Value>[]}
   */
  #entries(length) {
    const { heap } = this.#core;
    const entries = new Array(checked(length));
    const { words } = heap;
    for (let i = 0, at = heap.reply(0) >>> 2; i < length; i++, at += SCORED_WORDS) {
      const value = this.#dictionary.valueAt(words[at]);
      entries[i] = { value, uniques: words[at + 2], count: words[at + 1] };
    }
    return entries;
  }
}
