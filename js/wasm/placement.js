// Which heap holds what. Two facts pull against each other: linear memory never shrinks, so only
// dropping a whole heap gives memory back; and Chromium allows about 125 memories in all.
import { SHARING_FACTOR } from './engine.js';
import { registryFor } from './finalization.js';
import { Heap } from './heap.js';

// Small indexes and tables share a heap.
const SHARED_BYTES = 2 ** 21 * SHARING_FACTOR;
// A shared heap that has grown this large takes no more, so that it can go with its last tenant.
const FULL_HEAP_BYTES = 2 ** 28;
// A table's columns stay together up to here, which leaves room for what is derived from them.
const CROWDED_HEAP_BYTES = 2 ** 29;
const MAX_PRIVATE_HEAPS = 32;

/** An empty heap is kept for its next use, up to this size. */
export const IDLE_HEAP_BYTES = 2 ** 23 * SHARING_FACTOR;

/** @type {Heap | undefined} */
let shared;
let privateHeaps = 0;

const collected = registryFor(() => privateHeaps--);

export function sharedHeap() {
  if (!shared || shared.byteLength >= FULL_HEAP_BYTES) shared = new Heap();
  return shared;
}

/**
 * Something large gets a heap to itself, while few others have one.
 * @param {number} size
 */
export function heapForBytes(size) {
  return size > SHARED_BYTES && privateHeaps < MAX_PRIVATE_HEAPS ? new Heap() : sharedHeap();
}

/**
 * Places the columns of a table in one heap, so that a mask or a measure serves all without a copy.
 * @param {number} expectedSize Of them all.
 */
export function heapForColumns(expectedSize) {
  /** @type {Heap | undefined} */
  let heap;
  return (/** @type {number} */ size) => {
    if (!heap || heap.byteLength + size > CROWDED_HEAP_BYTES) heap = heapForBytes(expectedSize);
    return heap;
  };
}

/** @param {Heap} heap */
export function occupy(heap) {
  if (heap.tenants++ > 0 || heap === shared || !collected) return;
  collected.register(heap, undefined, heap);
  privateHeaps++;
}

/** @param {Heap} heap */
export function vacate(heap) {
  if (--heap.tenants > 0) return;
  if (collected?.unregister(heap)) privateHeaps--;
  if (heap === shared && heap.byteLength > IDLE_HEAP_BYTES) shared = undefined;
}
