import { selectValues } from '../values/merge.js';
import { Core } from '../wasm/core.js';
import { checked } from '../wasm/heap.js';
import { Held } from '../wasm/held.js';
import { Column } from './column.js';

/** @import { Heap } from '../wasm/heap.js' */

/** A bit for each row of some columns, which says whether a view keeps it. */
export class Mask {
  #block;
  #length;

  /**
   * Keeps every row.
   * @param {number} length
   * @param {Heap} heap Where the columns mostly are.
   */
  constructor(length, heap) {
    this.#block = Held.built(heap, heap.exports.newMask(length));
    this.#length = length;
  }

  get size() {
    return this.#block.size;
  }

  /**
   * Drops the rows whose id lies in none of the runs.
   * @param {Column} column
   * @param {Uint32Array} runs The start and the end of each.
   */
  narrow({ core: { heap, exports, handle } }, runs) {
    const mask = this.#movedTo(heap);
    heap.lend(runs, (address) =>
      checked(exports.narrowMask(mask, handle, address, runs.length / 2)),
    );
  }

  /**
   * A column of the kept rows, or of about those among some rows, and how many come before them.
   * @param {Column} whole
   */
  gather(whole, start = 0, end = this.#length) {
    const { dictionary, sample } = whole;
    const { core, origins, offset } = this.#gatherIds(whole, start, end);
    const column = new Column(core, origins ? selectValues(dictionary, origins) : dictionary);
    return { column: Object.assign(column, { sample, summary: undefined }), offset };
  }

  /**
   * The ids of a column that the kept rows have, rising.
   * @param {Column} column
   */
  idsOf(column) {
    const { core, origins } = this.#gatherIds(column, 0, this.#length);
    const kept = new Column(core, column.dictionary);
    try {
      return origins ?? kept.idsIn(0, kept.length);
    } finally {
      kept.free();
    }
  }

  /**
   * The kept rows before a row.
   * @param {number} [row]
   */
  rank(row = this.#length) {
    return this.#block.exports.maskRank(this.#block.handle, row);
  }

  /**
   * The row that is kept row `k`.
   * @param {number} k
   */
  select(k) {
    return this.#block.exports.maskSelect(this.#block.handle, k);
  }

  free() {
    this.#block.free();
  }

  /**
   * @param {Column} column
   * @param {number} start
   * @param {number} end
   */
  #gatherIds({ core: { heap, exports, handle } }, start, end) {
    const offset = checked(exports.gather(handle, this.#movedTo(heap), start, end));
    const core = new Core(heap, 'Index', 0, heap.reply(2));
    const [at, length] = [heap.reply(3) >>> 2, heap.words[(core.detail >>> 2) + 2]];
    return { core, offset, origins: at === 0 ? undefined : heap.words.slice(at, at + length) };
  }

  /**
   * The columns of a very large table are spread over several heaps.
   * @param {Heap} heap
   */
  #movedTo(heap) {
    const block = this.#block;
    if (block.heap !== heap) {
      this.#block = block.copyTo(heap);
      block.free();
    }
    return this.#block.handle;
  }
}
