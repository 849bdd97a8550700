import { damaged } from '../base/load-errors.js';
import { CORRUPT } from './exports.js';
import { outOfMemory } from './heap.js';
import { Held } from './held.js';
import { heapForBytes } from './placement.js';

/** @import { Heap } from './heap.js' */

/** @typedef {'Index' | 'Points' | 'Prepared'} Structure */

/**
 * Where a block goes, and what opening it needs.
 * @typedef {object} Site
 * @property {(size: number) => Heap} [heapFor]
 * @property {number} [index] The handle of the index that a prepared structure serves.
 */

/** A block in WebAssembly, open for queries. */
export class Core extends Held {
  #address;

  /**
   * Takes over what the last call opened.
   * @param {Heap} heap
   * @param {Structure} structure
   * @param {number} address Of its block, if it has one.
   * @param {number} size
   */
  constructor(heap, structure, address, size) {
    super(heap, heap.reply(0), size, heap.exports[`close${structure}`], address);
    this.#address = address;
    /** What opening replied beside the handle. */
    this.detail = heap.reply(1);
  }

  /**
   * Copies a block into a heap and opens it.
   * @param {Structure} structure
   * @param {() => Uint8Array} block Called again after allocating, which may have detached it.
   * @param {Site} [site]
   */
  static open(structure, block, { heapFor = heapForBytes, index = 0 } = {}) {
    const size = block().length;
    const heap = heapFor(size);
    const address = heap.store(block);
    const status = heap.exports[`open${structure}`](address, size, index);
    if (status === 0) return new Core(heap, structure, address, size);
    heap.exports.release(address);
    throw status === CORRUPT ? damaged('its contents are inconsistent') : outOfMemory();
  }

  get hasBlock() {
    return this.#address !== 0;
  }

  /** A view of the block, good until the next call into its heap. */
  get block() {
    return this.heap.bytes(this.#address, this.size);
  }
}
