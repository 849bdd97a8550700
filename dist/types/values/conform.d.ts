/**
 * The same value in a column's own kind, or undefined if that kind has none.
 * @param {unknown} value Not null.
 * @param {ColumnType} type
 * @param {number} [unit] That of the Arrow times that the value is one of.
 * @returns {Value | undefined}
 */
export function valueAs(value: unknown, type: ColumnType, unit?: number): Value | undefined;
/**
 * New rows with the kind of value that their column holds.
 * @param {EncodedColumn} column Taken over.
 * @param {ColumnType} type
 * @param {Reading} reading
 * @param {Uint8Array} [skipped] 1 for each row that will be left out, and so may hold anything.
 */
export function conformed(column: EncodedColumn, type: ColumnType, reading: Reading, skipped?: Uint8Array): EncodedColumn;
/**
 * The same values with the same ids, as a column of a wider type holds them.
 * @param {Dictionary} dictionary Of integers, if the type is one of bigints.
 * @param {ColumnType} type
 */
export function widened(dictionary: Dictionary, { kind, precision }: ColumnType): Dictionary;
export function converterTo(type: ColumnType, name: string, unit?: number): (value: unknown, row: number) => Value;
export type ColumnType = {
    kind: Kind;
    precision: Precision;
};
import type { Value } from '../types.js';
import type { EncodedColumn } from './encoded-column.js';
import type { Reading } from './reading.js';
import { Dictionary } from './dictionary.js';
import type { Kind } from '../base/kinds.js';
import type { Precision } from './precision.js';
