// The heap in which a build or a scan runs. Its scratch space goes when the work ends, and after an
// error so does whatever had been placed there.
import { bytesOf } from '../base/bytes.js';
import { SHARED_WORKSHOP_ROWS } from '../base/tuning.js';
import { Core } from './core.js';
import { SHARING_FACTOR } from './engine.js';
import { checked, Heap } from './heap.js';
import { isWorthKeeping } from './placement.js';

/** @import { BigIntArray, NumberArray } from '../base/kinds.js' */
/** @import { Site, Structure } from './core.js' */
/** @import { Exports } from './exports.js' */

/** An array in a workshop, which a build takes over or its maker releases. */
export class Placed {
  /**
   * @param {Heap} heap
   * @param {number} length
   * @param {number} address
   */
  constructor(heap, length, address) {
    this.heap = heap;
    this.length = length;
    this.address = address;
  }

  /** Good until the next call into the heap, as are `reals` and `keys`. */
  get words() {
    return new Uint32Array(this.heap.words.buffer, this.address, this.length);
  }

  get reals() {
    return new Float64Array(this.heap.words.buffer, this.address, this.length);
  }

  get keys() {
    return new BigInt64Array(this.heap.words.buffer, this.address, this.length);
  }

  /**
   * @param {Uint8Array | undefined} marks 1 for each word to set.
   * @param {number} word
   */
  setWhere(marks, word) {
    if (!marks) return;
    const { words } = this;
    for (let at = 0; at < words.length; at++) if (marks[at]) words[at] = word;
  }

  /**
   * Some of the words, which are not to be released apart from the rest.
   * @param {number} start
   */
  slice(start, end = this.length) {
    return new Placed(this.heap, end - start, this.address + 4 * start);
  }

  /**
   * Replaces each word with the table's entry at that place.
   * @param {Placed} table
   */
  translate(table) {
    this.heap.exports.lookUp(this.address, this.length, table.address);
    return this;
  }

  /**
   * The same, for a table that is then released.
   * @param {Placed} table
   */
  lookUp(table) {
    this.translate(table);
    table.release();
    return this;
  }

  /**
   * Gives the ids that occur dense numbers in the same order, and returns the old id of each.
   * @param {number} bound All are under this.
   */
  renumber(bound) {
    const { heap } = this;
    checked(heap.exports.renumber(this.address, this.length, bound));
    return new Placed(heap, heap.reply(1) / 4, heap.reply(0)).takeOut();
  }

  /** Releases it, and returns a copy of its words. */
  takeOut() {
    const words = this.words.slice();
    this.release();
    return words;
  }

  release() {
    this.heap.exports.release(this.address);
  }
}

export class Workshop {
  /** @type {Workshop | undefined} */
  static #idle;
  /** @type {WeakRef<Workshop[]> | undefined} */
  static #spare;

  heap = new Heap();

  /** For a build that has yet to learn its size. A `run` gives the workshop back. */
  static take() {
    const workshop = Workshop.#idle ?? new Workshop();
    Workshop.#idle = undefined;
    return workshop;
  }

  /**
   * @template T
   * @param {number} rows
   * @param {(workshop: Workshop) => T} work
   */
  static run(rows, work) {
    return (rows <= SHARED_WORKSHOP_ROWS * SHARING_FACTOR ? Workshop.take() : new Workshop()).run(
      work,
    );
  }

  /**
   * Scans come in bursts, and fresh memory would cost one about as much as its work. So the next
   * may reuse a workshop of any size, unless a garbage collection comes first.
   * @template T
   * @param {(workshop: Workshop) => T} work
   */
  static runScan(work) {
    const spare = Workshop.#spare?.deref()?.pop();
    const workshop = spare ?? Workshop.take();
    const result = workshop.run(work);
    if (Workshop.#idle !== workshop && typeof WeakRef === 'function')
      Workshop.#spare = new WeakRef([workshop]);
    return result;
  }

  /** A weak reference holds on until the current task ends, which may be long after `free()`. */
  static dropSpare() {
    Workshop.#spare?.deref()?.pop();
  }

  /**
   * @template T
   * @param {(workshop: Workshop) => T} work
   */
  run(work) {
    // The caller's code may start another build in the middle of this one.
    if (Workshop.#idle === this) Workshop.#idle = undefined;
    const result = work(this);
    if (isWorthKeeping(this.heap)) Workshop.#idle = this;
    return result;
  }

  /**
   * An array of any contents. An empty one holds no memory.
   * @param {number} length
   * @param {number} [width]
   */
  allocate(length, width = 4) {
    return new Placed(this.heap, length, length && this.heap.allocate(length * width));
  }

  /** @param {NumberArray | BigIntArray} array Not a view of this heap. */
  place(array) {
    const placed = this.allocate(array.length, array.BYTES_PER_ELEMENT);
    this.heap.bytes(placed.address, array.byteLength).set(bytesOf(array));
    return placed;
  }

  /**
   * A copy of another length, which keeps as much of the start as fits.
   * @param {Placed} array
   * @param {number} length
   * @param {number} [width]
   */
  copy(array, length = array.length, width = 4) {
    const copy = this.allocate(length, width);
    const [from, size] = [array.address / 4, (Math.min(length, array.length) * width) / 4];
    this.heap.words.copyWithin(copy.address / 4, from, from + size);
    return copy;
  }

  /**
   * Builds a block, and opens it in the heap where it will live.
   * @param {Structure} structure
   * @param {(exports: Exports) => number} build
   * @param {Site & { onProgress?: (fraction: number) => void }} [options]
   */
  build(structure, build, options = {}) {
    const { heap } = this;
    // An exception must not unwind through C, so it waits here while the build cleans up.
    /** @type {unknown[]} */
    const thrown = [];
    heap.onProgress = (fraction) => {
      try {
        options.onProgress?.(fraction);
      } catch (error) {
        thrown.push(error);
      }
      return thrown.length === 0;
    };
    const status = build(heap.exports);
    heap.onProgress = undefined;
    if (thrown.length > 0) throw thrown[0];
    checked(status);
    const [address, size] = [heap.reply(0), heap.reply(1)];
    const core = Core.open(structure, () => heap.bytes(address, size), options);
    heap.exports.release(address);
    return core;
  }
}
