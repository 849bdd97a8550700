export class Holdings {
    /**
     * @param {ParquetStore} store
     * @param {number} maxBytes
     * @param {Compressors} [compressors]
     */
    constructor(store: ParquetStore, maxBytes: number, compressors?: Compressors);
    maxBytes: number;
    /** What is held, with all that has been derived from it. */
    get byteLength(): number;
    /**
     * Fetches those of some chunks that are not held, and keeps them all while a function runs.
     * @template T
     * @param {Chunk[]} chunks
     * @param {Call} call
     * @param {(fraction: number) => void} onProgress
     * @param {() => T} use
     */
    lend<T>(chunks: Chunk[], call: Call, onProgress: (fraction: number) => void, use: () => T): Promise<T>;
    /**
     * Splits chunks into lots that each fit with room to spare.
     * @param {Chunk[]} chunks
     */
    lotsOf(chunks: Chunk[]): Generator<Chunk[], void, unknown>;
    /** Drops all that is held. */
    clear(): void;
    #private;
}
import type { Chunk } from './chunk.js';
import type { Call } from './call.js';
import type { ParquetStore } from './store.js';
import type { Compressors } from 'hyparquet';
