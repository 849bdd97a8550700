/**
 * @param {ParquetFile[]} files
 * @returns {{ columns: Map<string, TableColumn>, unreadable: Map<string, string> }} With a sentence
 *   for each column that a table cannot hold.
 */
export function schemaOf(files: ParquetFile[]): {
    columns: Map<string, TableColumn>;
    unreadable: Map<string, string>;
};
export type TableColumn = {
    /**
     * Tells the kind and the precision of its values.
     */
    sample: Dictionary;
    isWhole: boolean;
    /**
     * The greatest of its numbers, whatever its sign, as far as statistics tell.
     */
    magnitude: number;
};
import type { ParquetFile } from './file.js';
import { Dictionary } from '../internal.js';
