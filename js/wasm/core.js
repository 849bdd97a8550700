import { damaged } from '../base/load-errors.js';
import { CORRUPT, NO_MEMORY } from './exports.js';
import { outOfMemory } from './heap.js';
import { heapForIndex, vacate } from './placement.js';
import { stage } from './staging.js';

/** @import { Exports } from './exports.js' */
/** @typedef {'Index' | 'Points'} Structure */

/**
 * Made apart from any Core, so that it holds no reference to one.
 * @param {import('./heap.js').Heap} heap
 * @param {Structure} structure
 * @param {number} handle
 * @param {number} address
 */
function releaser(heap, structure, handle, address) {
  return () => {
    heap.exports[`close${structure}`](handle);
    heap.exports.release(address);
    vacate(heap);
  };
}

/** The part of an index that lives in WebAssembly: its block, open for queries. */
export class Core {
  #address;
  #release;

  /**
   * Copies a block into a heap and opens it.
   * @param {Structure} structure
   * @param {() => Uint8Array} block Called again after allocating, which may have detached it.
   */
  constructor(structure, block) {
    this.size = block().length;
    const heap = (this.heap = heapForIndex(this.size));
    this.exports = heap.exports;
    this.#address = 0;
    try {
      this.#address = heap.allocate(this.size);
      this.block.set(block());
      const status = this.exports[`open${structure}`](this.#address, this.size);
      if (status === CORRUPT) throw damaged('its contents are inconsistent');
      if (status === NO_MEMORY) throw outOfMemory();
    } catch (error) {
      this.exports.release(this.#address);
      vacate(heap);
      throw error;
    }
    // As a signed number, which is how WebAssembly takes it most quickly.
    this.handle = heap.reply(0) | 0;
    /** What opening replied beside the handle. */
    this.detail = heap.reply(1);
    this.#release = releaser(heap, structure, this.handle, this.#address);
    heap.dropped?.register(this, this.#release, this);
  }

  /**
   * Builds a block, and opens it. The input is of no use afterwards.
   * @param {Structure} structure
   * @param {ArrayBufferView} input
   * @param {(exports: Exports, input: number) => number} build
   * @param {(fraction: number) => void} [onProgress]
   */
  static build(structure, input, build, onProgress) {
    const { heap, address: inputAddress } = stage(input);
    // An exception must not unwind through C, so it waits here while the build cleans up.
    /** @type {unknown[]} */
    const thrown = [];
    const outer = heap.onProgress;
    heap.onProgress = (fraction) => {
      try {
        onProgress?.(fraction);
      } catch (error) {
        thrown.push(error);
      }
      return thrown.length === 0;
    };
    const status = build(heap.exports, inputAddress);
    const [address, size] = [heap.reply(0), heap.reply(1)];
    heap.onProgress = outer;
    if (thrown.length > 0) throw thrown[0];
    if (status === NO_MEMORY) throw outOfMemory();
    try {
      return new Core(structure, () => heap.bytes(address, size));
    } finally {
      heap.exports.release(address);
    }
  }

  /** A view of the block, good until the next call into its heap. */
  get block() {
    return this.heap.bytes(this.#address, this.size);
  }

  free() {
    this.heap.dropped?.unregister(this);
    this.#release();
  }
}
