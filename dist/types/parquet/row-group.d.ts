export class RowGroup {
    /**
     * @param {ParquetStore} store
     * @param {ParquetFile} file
     * @param {number} place Among the file's row groups.
     * @param {number} arrivals How many rows come before it, in all the files.
     */
    constructor(store: ParquetStore, file: ParquetFile, place: number, arrivals: number);
    /** @type {Span | undefined} Undefined until statistics, a summary or its times have told. */
    span: Span | undefined;
    /** @type {GroupSummary | undefined} */
    summary: GroupSummary | undefined;
    store: ParquetStore;
    file: ParquetFile;
    place: number;
    layout: import("./file.js").GroupLayout;
    times: Chunk;
    segment: Segment;
    /** Whether its times are needed to tell which rows count. */
    get skipsRows(): boolean;
    /** What it holds, without what is derived. */
    get byteLength(): number;
    /** @param {string} name */
    chunk(name: string): Chunk;
    /**
     * @param {string} name
     * @param {Values} values
     * @returns {number} The bytes that it takes.
     */
    addColumn(name: string, values: Values): number;
    /**
     * @param {Values} values
     * @returns {number} The bytes that they take.
     */
    addTimes(values: Values): number;
    /** @param {Chunk} chunk One that is no longer held. */
    remove({ isTimes, name }: Chunk): void;
    #private;
}
/**
 * How many of a row group's rows have a time, and the first and last of those.
 */
export type Span = Extremes & {
    rows: number;
};
import type { GroupSummary } from './summary/format.js';
import type { ParquetStore } from './store.js';
import type { ParquetFile } from './file.js';
import { Chunk } from './chunk.js';
import { Segment } from '../internal.js';
import type { Values } from './encode-chunk.js';
import type { Extremes } from '../segments/sequence.js';
