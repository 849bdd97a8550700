// Which heap holds what. Two facts pull against each other: linear memory never shrinks, so only
// dropping a whole heap gives memory back; and Chromium allows about 125 memories in all.
import { registryFor } from './finalization.js';
import { Heap } from './heap.js';

// Small builds and small indexes share a heap.
const SHARED_BUILD_BYTES = 2 ** 18;
const SHARED_INDEX_BYTES = 2 ** 21;
// A shared heap that has grown this large takes no more, so that it can go with its last index.
const FULL_HEAP_BYTES = 2 ** 28;
const MAX_PRIVATE_HEAPS = 32;

/** @type {Heap | undefined} */
let shared;
let privateHeaps = 0;

const collected = registryFor(() => privateHeaps--);

export function sharedHeap() {
  if (!shared || shared.byteLength >= FULL_HEAP_BYTES) shared = new Heap();
  return shared;
}

/**
 * A large build gets a heap to itself, whose scratch space goes when it does.
 * @param {number} inputSize
 */
export function heapForBuild(inputSize) {
  return inputSize <= SHARED_BUILD_BYTES ? sharedHeap() : new Heap();
}

/**
 * A large index gets a heap to itself, while few others have one.
 * @param {number} size
 */
export function heapForIndex(size) {
  if (size <= SHARED_INDEX_BYTES || privateHeaps >= MAX_PRIVATE_HEAPS) return sharedHeap();
  const heap = new Heap();
  if (collected) {
    collected.register(heap, undefined, heap);
    privateHeaps++;
  }
  return heap;
}

/**
 * Says that an index has left its heap.
 * @param {Heap} heap
 */
export function vacate(heap) {
  if (collected?.unregister(heap)) privateHeaps--;
}
