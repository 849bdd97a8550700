// Which heap holds what. Two facts pull against each other: linear memory never shrinks, so only
// dropping a whole heap gives memory back; and Chromium allows about 125 memories in all.
import {
  CROWDED_HEAP_BYTES,
  FULL_HEAP_BYTES,
  IDLE_HEAP_BYTES,
  MOST_PRIVATE_HEAPS,
  SHARED_HEAP_BYTES,
} from '../base/tuning.js';
import { SHARING_FACTOR } from './engine.js';
import { registryFor } from './finalization.js';
import { Heap } from './heap.js';

/**
 * Whether an empty heap is small enough to keep for its next use.
 * @param {Heap} heap
 */
export const isWorthKeeping = (heap) => heap.byteLength <= IDLE_HEAP_BYTES * SHARING_FACTOR;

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
  const isLarge = size > SHARED_HEAP_BYTES * SHARING_FACTOR;
  return isLarge && privateHeaps < MOST_PRIVATE_HEAPS ? new Heap() : sharedHeap();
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
  if (heap === shared && !isWorthKeeping(heap)) shared = undefined;
}
