// The input of a build, in the heap that will run it.
import { bytesOf } from '../base/bytes.js';
import { SHARING_FACTOR } from './engine.js';
import { NO_MEMORY } from './exports.js';
import { Heap, outOfMemory } from './heap.js';
import { sharedHeap } from './placement.js';

// A larger input gets a heap to itself, whose scratch space goes when it does.
const SHARED_INPUT_BYTES = 2 ** 18 * SHARING_FACTOR;

/** @type {WeakMap<ArrayBufferLike, Heap>} */
const heapsOfInputs = new WeakMap();

/** @param {number} size */
function reserve(size) {
  const heap = size <= SHARED_INPUT_BYTES ? sharedHeap() : new Heap();
  return { heap, address: heap.allocate(size) };
}

/**
 * Ids that a large build can take where they lie, which saves it a copy and the fresh pages for it.
 * A shared heap may grow at any time, so small ones move out.
 * @param {{ heap: Heap, address: number }} place
 * @param {number} length
 */
function idsAt({ heap, address }, length) {
  const ids = new Uint32Array(heap.words.buffer, address, length);
  if (ids.byteLength > SHARED_INPUT_BYTES) {
    heapsOfInputs.set(ids.buffer, heap);
    return ids;
  }
  const copy = ids.slice();
  heap.exports.release(address);
  return copy;
}

/**
 * An array of any contents for the ids of a column.
 * @param {number} length
 */
export const allocateIds = (length) => idsAt(reserve(4 * length), length);

/**
 * Numbers 32-bit integers in WebAssembly, if they lie close enough together.
 * @param {import('../base/kinds.js').NumberArray} integers
 * @param {boolean} isSigned
 */
export function numberCloseIntegers(integers, isSigned) {
  const { heap, address } = reserve(4 * integers.length);
  heap.words.set(integers, address / 4);
  const status = heap.exports.numberIntegers(address, integers.length, isSigned);
  const [keysAddress, keysSize] = [heap.reply(0), heap.reply(1)];
  const ids = idsAt({ heap, address }, integers.length);
  if (status === NO_MEMORY) throw outOfMemory();
  if (keysAddress === 0) return undefined;
  const keys = heap.words.slice(keysAddress / 4, (keysAddress + keysSize) / 4);
  heap.exports.release(keysAddress);
  return { ids, keys };
}

/**
 * Hands an input over to a build, which frees it.
 * @param {ArrayBufferView} input
 */
export function stage(input) {
  const owner = heapsOfInputs.get(input.buffer);
  if (owner) return { heap: owner, address: input.byteOffset };
  const { heap, address } = reserve(input.byteLength);
  heap.bytes(address, input.byteLength).set(bytesOf(input));
  return { heap, address };
}
