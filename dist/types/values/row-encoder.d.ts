/**
 * Encodes rows whose codes are equal only where their values are.
 * @param {Uint32Array} codes Overwritten with the ids.
 * @param {number} codeCount
 * @param {(row: number, code: number) => unknown} valueOf Asked once for each code that occurs.
 * @param {Reading} reading
 */
export function encodeByCodes(codes: Uint32Array, codeCount: number, valueOf: (row: number, code: number) => unknown, reading: Reading): EncodedColumn;
/** Encodes a column that arrives one JavaScript value at a time. */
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
    finish(): EncodedColumn;
    #private;
}
import type { Reading } from './reading.js';
import { EncodedColumn } from './encoded-column.js';
