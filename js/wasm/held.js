import { checked } from './heap.js';
import { occupy, vacate } from './placement.js';

/** @import { Heap } from './heap.js' */

/**
 * Made apart from any Held, so that it holds no reference to one.
 * @param {Heap} heap
 * @param {(handle: number) => void} close
 * @param {number} handle
 * @param {number} block
 */
const releaser = (heap, close, handle, block) => () => {
  close(handle);
  heap.exports.release(block);
  vacate(heap);
};

/** Something that lives in a heap until it is freed, or dropped and collected. */
export class Held {
  /** @type {(() => void) | undefined} */
  #release;

  /**
   * @param {Heap} heap
   * @param {number} handle
   * @param {number} size In bytes.
   * @param {(handle: number) => void} [close] The export that frees it, unless it is a plain block.
   * @param {number} [block] The address of a block that goes with it.
   */
  constructor(heap, handle, size, close = heap.exports.release, block = 0) {
    this.heap = heap;
    this.exports = heap.exports;
    // As a signed number, which is how WebAssembly takes it most quickly.
    this.handle = handle | 0;
    this.size = size;
    occupy(heap);
    this.#release = releaser(heap, close, handle, block);
    heap.dropped?.register(this, this.#release, this);
  }

  /**
   * Takes over the block that a call has just built.
   * @param {Heap} heap
   * @param {number} status
   */
  static built(heap, status) {
    checked(status);
    return new Held(heap, heap.reply(0), heap.reply(1));
  }

  /**
   * A plain block's copy in another heap.
   * @param {Heap} heap
   */
  copyTo(heap) {
    const address = heap.store(() => this.heap.bytes(this.handle >>> 0, this.size));
    return new Held(heap, address, this.size);
  }

  free() {
    if (!this.#release) return;
    this.heap.dropped?.unregister(this);
    this.#release();
    // Whoever still holds this must not keep the heap alive.
    this.#release = this.heap = this.exports = /** @type {any} */ (undefined);
  }
}
