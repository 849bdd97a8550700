/**
 * Checks a caller's sources, and returns a function that opens each.
 * @param {unknown} sources
 * @param {Access} access
 * @returns {((signal: AbortSignal) => Promise<ByteSource>)[]}
 */
export function readSources(sources: unknown, access: Access): ((signal: AbortSignal) => Promise<ByteSource>)[];
export function isAddress(value: unknown): value is string | URL;
/**
 * What all of a table's reading shares.
 */
export type Access = {
    requestInit: RequestInit;
    /**
     * Hears of each byte that arrives.
     */
    count: (bytes: number) => void;
};
/**
 * The checksums of a URL, and of its strong ETag.
 */
export type Version = {
    address: bigint;
    etag: bigint;
};
export type ByteSource = {
    /**
     * What errors call the file.
     */
    label: string;
    byteLength: number;
    /**
     * Gives
     * just those bytes, or rejects.
     */
    read: (start: number, end: number, signal: AbortSignal) => Promise<Uint8Array>;
    /**
     * Given if its host tells.
     */
    version?: Version | undefined;
    /**
     * Whether `read` may miss that the file was replaced.
     */
    mayChangeUnseen?: boolean | undefined;
};
