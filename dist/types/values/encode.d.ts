/** @import { EncodedColumn } from './encoded-column.js' */
/** @import { Reading } from './reading.js' */
/**
 * Turns any kind of column into dense ids and a dictionary.
 * @param {unknown} values
 * @param {Reading} reading
 */
export function encodeColumn(values: unknown, reading: Reading): EncodedColumn;
/**
 * A column as if some rows had never been in it: values that only they had are gone too.
 * @param {EncodedColumn} column Taken over.
 * @param {Uint8Array} skipped 1 for each row to leave out.
 * @param {Reading} reading
 */
export function withoutRows(column: EncodedColumn, skipped: Uint8Array, { name, limit, workshop }: Reading): EncodedColumn & {
    outgrewNumbers: boolean;
};
import type { Reading } from './reading.js';
import type { EncodedColumn } from './encoded-column.js';
