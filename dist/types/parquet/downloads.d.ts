export class Downloads {
    /**
     * @param {Compressors | undefined} compressors
     * @param {(chunk: Chunk) => void} onLoad
     */
    constructor(compressors: Compressors | undefined, onLoad: (chunk: Chunk) => void);
    /**
     * @param {Chunk[]} chunks None is held.
     * @returns {Promise<void>[]} For each, a promise that it is.
     */
    load(chunks: Chunk[]): Promise<void>[];
    /** Stops those that no request is waiting for any more. */
    stopUnwanted(): void;
    #private;
}
export type ByteRange = {
    file: ParquetFile;
    start: number;
    end: number;
    chunks: Chunk[];
};
export type Download = {
    chunks: Chunk[];
    controller: AbortController;
};
import type { Chunk } from './chunk.js';
import type { Compressors } from 'hyparquet';
import type { ParquetFile } from './file.js';
