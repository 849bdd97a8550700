/**
 * @param {unknown} sources
 * @param {ParquetOptions} options
 * @param {Call} call
 * @param {(fraction: number) => void} onProgress
 * @returns {Promise<Opened>}
 */
export function open(sources: unknown, options: ParquetOptions, call: Call, onProgress: (fraction: number) => void): Promise<Opened>;
/** @import { Call } from './call.js' */
/** @import { Access } from './sources.js' */
/** @import { ParquetOptions } from './types.js' */
/**
 * @typedef {object} Opened
 * @property {Reader} reader
 * @property {{ bytes: number }} fetched
 * @property {AbortSignal | null} [signal] That of `requestInit`, which stops every call.
 */
export const SHARED_OPTIONS: string[];
export type Opened = {
    reader: Reader;
    fetched: {
        bytes: number;
    };
    /**
     * That of `requestInit`, which stops every call.
     */
    signal?: AbortSignal | null | undefined;
};
import type { ParquetOptions } from './types.js';
import type { Call } from './call.js';
import { Reader } from './reader.js';
