/**
 * Checks a bound against the kind of the keys, and returns it as a number or a bigint.
 * @param {string} name
 * @param {unknown} bound
 * @param {Kind} kind
 * @returns {number | bigint}
 */
export function readBound(name: string, bound: unknown, kind: Kind): number | bigint;
/**
 * @param {unknown} low
 * @param {unknown} high
 */
export function reversedBounds(low: unknown, high: unknown): RangeError;
/**
 * Writes safe integers as 64-bit keys, without making a bigint of each.
 * @param {BigInt64Array} keys
 * @param {(position: number) => number} keyAt Asked in order.
 */
export function fillWholeKeys(keys: BigInt64Array, keyAt: (position: number) => number): void;
/** @import { Kind } from '../base/kinds.js' */
export const MIN_KEY: bigint;
export const MAX_KEY: bigint;
export namespace KEY_LIMIT {
    let rows: number;
    let holder: string;
}
/** @type {Partial<Record<Kind, string>>} */
export const KEY_NOUNS: Partial<Record<Kind, string>>;
import type { Kind } from '../base/kinds.js';
