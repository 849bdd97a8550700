/** @typedef {(typeof KINDS)[number]} Kind */
/**
 * Also knows a Date from another realm.
 * @param {unknown} value
 * @returns {value is Date}
 */
export function isDate(value: unknown): value is Date;
/**
 * @param {unknown} value Not null.
 * @returns {Kind | undefined} Undefined for what a column cannot hold.
 */
export function kindOf(value: unknown): Kind | undefined;
/**
 * @typedef {Int8Array | Uint8Array | Uint8ClampedArray | Int16Array | Uint16Array | Int32Array
 *   | Uint32Array | Float32Array | Float64Array} NumberArray
 */
/** @typedef {BigInt64Array | BigUint64Array} BigIntArray */
/**
 * @param {unknown} value
 * @returns {value is NumberArray | BigIntArray}
 */
export function isTypedArray(value: unknown): value is NumberArray | BigIntArray;
/**
 * @param {NumberArray | BigIntArray} array
 * @returns {array is BigIntArray}
 */
export function holdsBigInts(array: NumberArray | BigIntArray): array is BigIntArray;
/**
 * @param {unknown} value
 * @returns {value is Iterable<unknown>}
 */
export function isIterable(value: unknown): value is Iterable<unknown>;
/** In the order that saved indexes number them. A column of nulls alone has the kind 'none'. */
export const KINDS: readonly ["none", "number", "bigint", "string", "boolean", "date"];
export type Kind = (typeof KINDS)[number];
export type NumberArray = Int8Array | Uint8Array | Uint8ClampedArray | Int16Array | Uint16Array | Int32Array | Uint32Array | Float32Array | Float64Array;
export type BigIntArray = BigInt64Array | BigUint64Array;
