/** In the order that saved indexes number them. A column of nulls alone has the kind 'none'. */
export const KINDS = /** @type {const} */ ([
  'none',
  'number',
  'bigint',
  'string',
  'boolean',
  'date',
]);

/** @typedef {(typeof KINDS)[number]} Kind */

/**
 * Also knows a Date from another realm.
 * @param {unknown} value
 * @returns {value is Date}
 */
export function isDate(value) {
  return value instanceof Date || Object.prototype.toString.call(value) === '[object Date]';
}

/**
 * @param {unknown} value Not null.
 * @returns {Kind | undefined} Undefined for what a column cannot hold.
 */
export function kindOf(value) {
  if (typeof value === 'string') return 'string';
  if (typeof value === 'number') return 'number';
  if (typeof value === 'bigint') return 'bigint';
  if (typeof value === 'boolean') return 'boolean';
  return isDate(value) && !Number.isNaN(value.getTime()) ? 'date' : undefined;
}

/**
 * @typedef {Int8Array | Uint8Array | Uint8ClampedArray | Int16Array | Uint16Array | Int32Array
 *   | Uint32Array | Float32Array | Float64Array} NumberArray
 */
/** @typedef {BigInt64Array | BigUint64Array} BigIntArray */

/**
 * @param {unknown} value
 * @returns {value is NumberArray | BigIntArray}
 */
export function isTypedArray(value) {
  return ArrayBuffer.isView(value) && 'length' in value;
}

/**
 * @param {NumberArray | BigIntArray} array
 * @returns {array is BigIntArray}
 */
export function holdsBigInts(array) {
  return array[Symbol.toStringTag].startsWith('Big');
}

/**
 * @param {unknown} value
 * @returns {value is Iterable<unknown>}
 */
export function isIterable(value) {
  return typeof Object(value)[Symbol.iterator] === 'function';
}
