import { selectValues } from '../values/merge.js';
import { Core } from '../wasm/core.js';
import { checked } from '../wasm/heap.js';
import { Held } from '../wasm/held.js';
import { Workshop } from '../wasm/workshop.js';
import { Column } from './column.js';

/** @import { Heap } from '../wasm/heap.js' */

/** A bit for each row of some columns, which says whether a view keeps it. */
export class Mask {
  #block;

  /** @param {Held} block */
  constructor(block) {
    this.#block = block;
    this.size = block.size;
  }

  /**
   * Keeps every row.
   * @param {number} length
   * @param {Heap} heap Where the columns mostly are.
   */
  static full(length, heap) {
    return new Mask(Held.built(heap, heap.exports.newMask(length)));
  }

  copy() {
    return new Mask(this.#block.copyTo(this.#block.heap));
  }

  /**
   * Its address in a heap, to which it moves if need be: a segment may be spread over several.
   * @param {Heap} heap
   */
  handleIn(heap) {
    const block = this.#block;
    if (block.heap !== heap) {
      this.#block = block.copyTo(heap);
      block.free();
    }
    return this.#block.handle;
  }

  /**
   * Drops the rows whose id lies in none of the runs.
   * @param {Column} column
   * @param {Uint32Array} runs The start and the end of each.
   */
  narrow({ core: { heap, exports, handle } }, runs) {
    const mask = this.handleIn(heap);
    heap.lend(runs, (address) =>
      checked(exports.narrowMask(mask, handle, address, runs.length / 2)),
    );
  }

  /**
   * Drops the rows outside a range.
   * @param {number} start
   * @param {number} end
   */
  keepRows(start, end) {
    this.#block.exports.keepMaskRows(this.#block.handle, start, end);
  }

  /** @param {Mask} other Has the rows to drop. */
  subtract(other) {
    const { exports, handle, heap } = this.#block;
    exports.subtractMask(handle, other.handleIn(heap));
  }

  /**
   * A column of the kept rows, or of about those among some rows.
   * @param {Column} whole
   */
  gather({ core: { heap, exports, handle }, dictionary, length }, start = 0, end = length) {
    const offset = checked(exports.gather(handle, this.handleIn(heap), start, end));
    const core = new Core(heap, 'Index', 0, heap.reply(2));
    const [at, idCount] = [heap.reply(3) >>> 2, heap.words[(core.detail >>> 2) + 2]];
    const own =
      at > 0 ? selectValues(dictionary, heap.words.subarray(at, at + idCount)) : dictionary;
    const size = core.size + (own === dictionary ? 0 : own.byteLength);
    return Object.assign(new Column(core, own), { offset, size, summary: undefined });
  }

  /**
   * The ids of a column that the kept rows have, rising.
   * @param {Column} column
   */
  idsOf(column) {
    return Workshop.runScan((workshop) => {
      const ids = workshop.allocate(this.rank(column.length));
      column.read(0, ids.words, this);
      const occurring = ids.renumber(column.idCount);
      ids.release();
      return occurring;
    });
  }

  /**
   * The kept rows before a row.
   * @param {number} row
   */
  rank(row) {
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
}
