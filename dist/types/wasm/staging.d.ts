/**
 * Numbers 32-bit integers in WebAssembly, if they lie close enough together.
 * @param {import('../values/kinds.js').NumberArray} integers
 * @param {boolean} isSigned
 */
export function numberCloseIntegers(integers: import("../values/kinds.js").NumberArray, isSigned: boolean): {
    ids: Uint32Array<ArrayBuffer>;
    keys: Int32Array<ArrayBuffer>;
} | undefined;
/**
 * Hands an input over to a build, which frees it.
 * @param {ArrayBufferView} input
 */
export function stage(input: ArrayBufferView): {
    heap: Heap;
    address: number;
};
export function allocateIds(length: number): Uint32Array<ArrayBuffer>;
import { Heap } from './heap.js';
