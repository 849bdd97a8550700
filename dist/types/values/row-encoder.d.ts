/**
 * Encodes rows whose codes are equal only where their values are.
 * @param {Placed} codes Overwritten with the ids.
 * @param {number} codeCount
 * @param {(row: number, code: number) => unknown} valueOf Asked once for each code that occurs.
 * @param {Reading} reading
 */
export function encodeByCodes(codes: Placed, codeCount: number, valueOf: (row: number, code: number) => unknown, reading: Reading): EncodedColumn;
/**
 * Encodes a column that arrives one JavaScript value at a time. Between its first value and
 * `finish`, nothing else may allocate in the workshop.
 */
export class RowEncoder {
    /**
     * @param {Reading} reading
     * @param {number} expectedLength
     */
    constructor(reading: Reading, expectedLength: number);
    /**
     * @param {unknown} value
     * @param {number} row What errors call its place.
     */
    add(value: unknown, row: number): void;
    /**
     * Adds the next rows of an array that is the whole column, and whose length was expected.
     * @param {unknown[]} values
     * @param {number} start
     * @param {number} end
     */
    addRows(values: unknown[], start: number, end: number): void;
    finish(): EncodedColumn;
    #private;
}
export type Arrivals = Map<unknown, number>;
export type Cells = Uint32Array | Float64Array;
import type { Placed } from '../wasm/workshop.js';
import type { Reading } from './reading.js';
import { EncodedColumn } from './encoded-column.js';
