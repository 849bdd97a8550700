// Which heap holds what. Two facts pull against each other: linear memory never shrinks, so only
// dropping a whole heap gives memory back; and Chromium allows about 125 memories in all.
import { SHARING_FACTOR } from './engine.js';
import { registryFor } from './finalization.js';
import { Heap } from './heap.js';

// Small indexes share a heap.
const SHARED_INDEX_BYTES = 2 ** 21 * SHARING_FACTOR;
// A shared heap that has grown this large takes no more, so that it can go with its last index.
const FULL_HEAP_BYTES = 2 ** 28;
// An empty shared heap is kept for the next index, up to this size.
const IDLE_HEAP_BYTES = 2 ** 23 * SHARING_FACTOR;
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
 * A large index gets a heap to itself, while few others have one.
 * @param {number} size
 */
export function heapForIndex(size) {
  const isPrivate = size > SHARED_INDEX_BYTES && privateHeaps < MAX_PRIVATE_HEAPS;
  const heap = isPrivate ? new Heap() : sharedHeap();
  if (isPrivate && collected) {
    collected.register(heap, undefined, heap);
    privateHeaps++;
  }
  heap.indexes++;
  return heap;
}

/**
 * Says that an index has left the heap that `heapForIndex` gave it.
 * @param {Heap} heap
 */
export function vacate(heap) {
  if (--heap.indexes > 0) return;
  if (collected?.unregister(heap)) privateHeaps--;
  if (heap === shared && heap.byteLength > IDLE_HEAP_BYTES) shared = undefined;
}
