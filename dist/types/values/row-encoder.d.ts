/** Encodes a column that arrives one JavaScript value at a time. */
export class RowEncoder {
    /**
     * @param {string} name What errors call the column.
     * @param {RowLimit} limit
     * @param {number} expectedLength
     */
    constructor(name: string, limit: RowLimit, expectedLength: number);
    /**
     * @param {unknown} value
     * @param {number} row What errors call its place.
     */
    add(value: unknown, row: number): void;
    finish(): EncodedColumn;
    #private;
}
import { EncodedColumn } from './encoded-column.js';
import type { RowLimit } from '../arguments.js';
