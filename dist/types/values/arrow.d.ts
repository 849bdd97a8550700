/**
 * Numbers timestamps or decimals by the integers that they store, as bigints.
 * @param {Vector} vector
 * @param {Reading} reading
 */
export function encodeStoredIntegers(vector: Vector, reading: Reading): EncodedColumn;
/**
 * @param {Vector} vector
 * @param {Reading} reading
 * @returns {EncodedColumn | undefined} Undefined for a type that has to be iterated.
 */
export function encodeArrow(vector: Vector, reading: Reading): EncodedColumn | undefined;
export type LookUp = (vector: Vector, index: number, reading: Reading, row: number) => unknown;
import type { Vector } from './arrow-vector.js';
import type { Reading } from './reading.js';
import { EncodedColumn } from './encoded-column.js';
