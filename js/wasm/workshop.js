// The heap in which a build runs. Its scratch space goes when the build ends, and after an error so
// does whatever the build had placed there.
import { bytesOf } from '../base/bytes.js';
import { Core } from './core.js';
import { SHARING_FACTOR } from './engine.js';
import { checked, Heap } from './heap.js';
import { IDLE_HEAP_BYTES } from './placement.js';

/** @import { Site, Structure } from './core.js' */
/** @import { Exports } from './exports.js' */

// Builds of up to this many rows take turns in one workshop, which is kept between them.
const SHARED_ROWS = 2 ** 16 * SHARING_FACTOR;

/** @type {Workshop | undefined} */
let idle;

/** An array in a workshop, which a build takes over or its maker releases. */
export class Placed {
  /**
   * @param {Heap} heap
   * @param {number} length
   * @param {number} width Bytes for each element.
   */
  constructor(heap, length, width) {
    this.heap = heap;
    this.length = length;
    this.address = heap.allocate(length * width);
  }

  /** Good until the next call into the heap, as is `keys`. */
  get words() {
    return new Uint32Array(this.heap.words.buffer, this.address, this.length);
  }

  get keys() {
    return new BigInt64Array(this.heap.words.buffer, this.address, this.length);
  }

  release() {
    this.heap.exports.release(this.address);
  }
}

export class Workshop {
  heap = new Heap();

  /**
   * @template T
   * @param {number} rows
   * @param {(workshop: Workshop) => T} work
   */
  static run(rows, work) {
    const isShared = rows <= SHARED_ROWS;
    const workshop = (isShared && idle) || new Workshop();
    // The caller's code may start another build in the middle of this one.
    if (isShared) idle = undefined;
    const result = work(workshop);
    if (isShared && workshop.heap.byteLength <= IDLE_HEAP_BYTES) idle = workshop;
    return result;
  }

  /**
   * An array of any contents.
   * @param {number} length
   * @param {number} [width]
   */
  allocate(length, width = 4) {
    return new Placed(this.heap, length, width);
  }

  /** @param {Uint32Array | BigInt64Array} array Not a view of this heap. */
  place(array) {
    const placed = this.allocate(array.length, array.BYTES_PER_ELEMENT);
    this.heap.bytes(placed.address, array.byteLength).set(bytesOf(array));
    return placed;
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
