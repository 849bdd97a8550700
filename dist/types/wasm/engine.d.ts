/**
 * Whether this is JavaScriptCore, the engine of Safari and Bun, whose errors alone have a `line`.
 * It has two faults that no experiment could find safely or quickly:
 *
 * - It has a few guarded memories to hand out. Each memory past those costs a full collection, and
 *   gets explicit bounds checks instead.
 * - Versions of Safari 17's age abort when one SIMD module runs on both sorts of memory.
 */
export const IS_JAVASCRIPTCORE: boolean;
/** How much more goes into the shared heap before a new one is worth its cost. */
export const SHARING_FACTOR: 1 | 16;
