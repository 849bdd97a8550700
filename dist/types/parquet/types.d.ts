export type Url = string | {
    readonly href: string;
};
/**
 * An AbortSignal.
 */
export type Signal = {
    readonly aborted: boolean;
    readonly reason?: unknown;
    addEventListener(type: "abort", listener: () => void): void;
};
/**
 * A Parquet file: its address, a Blob or a File, or hyparquet's `AsyncBuffer`.
 */
export type Source = Url | {
    readonly size: number;
    slice(start?: number, end?: number): {
        arrayBuffer(): Promise<ArrayBuffer>;
    };
} | {
    readonly byteLength: number;
    slice(start: number, end?: number): Slice | Promise<Slice>;
};
export type Slice = ArrayBufferLike | ArrayBufferView;
export type CallOptions = {
    /**
     * Stops the call, which then rejects with the
     * signal's reason.
     */
    signal?: Signal | null | undefined;
    /**
     * Called with fractions that rise to 1.
     */
    onProgress?: ((fraction: number) => void) | undefined;
};
export type FileOptions = {
    /**
     * The column of times. Without it, rows stay in the files' order.
     */
    orderBy?: string | undefined;
    /**
     * Reads times that are plain numbers as instants in this unit.
     */
    timeUnit?: TimeUnit | undefined;
    /**
     * Leaves out the rows without a time, which are otherwise an error.
     */
    skipUntimed?: boolean | undefined;
    /**
     * Decompresses codecs other than Snappy. The package hyparquet-compressors exports one.
     */
    compressors?: {
        [codec: string]: ((input: any, outputLength: number) => Uint8Array) | undefined;
    } | undefined;
    /**
     * Passed to `fetch`, for headers or credentials.
     */
    requestInit?: Record<string, any> | undefined;
};
export type TableFields = {
    /**
     * What `summarizeParquet` gave for these files, or its address.
     */
    summary?: Url | Slice | undefined;
    /**
     * The most that the table keeps in memory. By default it is 512 MiB.
     */
    maxBytes?: number | undefined;
};
export type SummaryFields = {
    /**
     * The columns that top lists will be of.
     */
    columns?: readonly string[] | undefined;
    /**
     * The columns that will be summed.
     */
    sums?: readonly string[] | undefined;
};
export type ParquetOptions = FileOptions & TableFields & CallOptions;
export type SummaryOptions = FileOptions & SummaryFields & CallOptions;
import type { TimeUnit } from '../types.js';
