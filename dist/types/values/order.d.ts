/**
 * Value order, for values of one kind: by `<`, then NaN, then null.
 * @param {any} a
 * @param {any} b
 */
export function compareValues(a: any, b: any): number;
/**
 * For two ends of ranges: keys of one kind, or ±Infinity.
 * @param {Key} a
 * @param {Key} b
 */
export function isAbove(a: Key, b: Key): boolean;
import type { Key } from './dictionary.js';
