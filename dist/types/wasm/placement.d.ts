export function sharedHeap(): Heap;
/**
 * A large index gets a heap to itself, while few others have one.
 * @param {number} size
 */
export function heapForIndex(size: number): Heap;
/**
 * Says that an index has left the heap that `heapForIndex` gave it.
 * @param {Heap} heap
 */
export function vacate(heap: Heap): void;
import { Heap } from './heap.js';
