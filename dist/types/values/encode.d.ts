/**
 * Turns any kind of column into dense ids and a dictionary.
 * @param {unknown} values
 * @param {string} name What errors call the column.
 * @param {import('../arguments.js').RowLimit} limit
 * @param {(fraction: number) => void} [onProgress] Hears fractions under 1.
 */
export function encodeColumn(values: unknown, name: string, limit: import("../arguments.js").RowLimit, onProgress?: (fraction: number) => void): EncodedColumn;
import { EncodedColumn } from './encoded-column.js';
