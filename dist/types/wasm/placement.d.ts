export function sharedHeap(): Heap;
/**
 * Something large gets a heap to itself, while few others have one.
 * @param {number} size
 */
export function heapForBytes(size: number): Heap;
/**
 * Places the columns of a table in one heap, so that a mask or a measure serves all without a copy.
 * @param {number} expectedSize Of them all.
 */
export function heapForColumns(expectedSize: number): (/** @type {number} */ size: number) => Heap;
/** @param {Heap} heap */
export function occupy(heap: Heap): void;
/** @param {Heap} heap */
export function vacate(heap: Heap): void;
export function isWorthKeeping(heap: Heap): boolean;
import { Heap } from './heap.js';
