export class ParquetFile {
    /**
     * @param {ByteSource} source
     * @param {AbortSignal} signal
     */
    static open(source: ByteSource, signal: AbortSignal): Promise<ParquetFile>;
    /**
     * @param {ByteSource} source
     * @param {Uint8Array} tail
     */
    constructor(source: ByteSource, tail: Uint8Array);
    /** @type {Map<string, FileColumn>} */
    columns: Map<string, FileColumn>;
    label: string;
    /** Tells a summary's files apart, wherever they have been moved. */
    fingerprint: bigint;
    version: import("./sources.js").Version | undefined;
    groups: GroupLayout[];
    /**
     * Whether the footer shows that a column has nothing but null here.
     * @param {string} name
     */
    hasOnlyNulls(name: string): boolean;
    read(start: number, end: number, signal: AbortSignal): Promise<Uint8Array>;
    #private;
}
/**
 * A top-level column. It has no type if it is nested, or holds nothing that a table can.
 */
export type FileColumn = {
    element: SchemaElement;
    type?: ColumnType;
};
/**
 * Where a row group's share of a column is.
 */
export type Location = {
    start: number;
    end: number;
    metadata: ColumnMetaData;
};
export type GroupLayout = {
    rows: number;
    locations: Map<string, Location>;
};
import type { ByteSource } from './sources.js';
import type { SchemaElement } from 'hyparquet';
import type { ColumnType } from './column-types.js';
import type { ColumnMetaData } from 'hyparquet';
