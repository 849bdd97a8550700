/** @param {unknown} [cause] */
export function outOfMemory(cause?: unknown): RangeError;
/**
 * Passes on what a call returned, unless that says that it ran out of memory.
 * @param {number} result
 */
export function checked(result: number): number;
/** One WebAssembly instance and its linear memory. Addresses are unsigned. */
export class Heap {
    /** How many things live here. */
    tenants: number;
    /**
     * Hears the progress of the build that is running, and returns whether it may go on.
     * @type {((fraction: number) => boolean) | undefined}
     */
    onProgress: ((fraction: number) => boolean) | undefined;
    /**
     * Releases what dropped tenants held. It belongs to the heap, so that a heap whose tenants are
     * all dropped is plain garbage, with no callback to wait for.
     */
    dropped: FinalizationRegistry<() => void> | undefined;
    exports: import("./exports.js").Exports;
    /** The address of STAGE_BYTES for data on its way in or out. */
    stage: number;
    /** The whole memory. Good until the next call into the instance, since growth detaches it. */
    get words(): Int32Array<ArrayBuffer>;
    /** The same as doubles. */
    get reals(): Float64Array<ArrayBuffer>;
    get byteLength(): number;
    /**
     * One of the words that the last call replied with.
     * @param {0 | 1 | 2 | 3} which
     */
    reply(which: 0 | 1 | 2 | 3): number;
    /**
     * The first word of each entry that a query has just replied with.
     * @param {number} length What the query returned.
     * @param {number} entryWords
     */
    firstWords(length: number, entryWords: number): Uint32Array<ArrayBuffer>;
    /**
     * A view that is good for as long as `words`.
     * @param {number} address
     * @param {number} size
     */
    bytes(address: number, size: number): Uint8Array<ArrayBuffer>;
    /**
     * Returns an address for the caller to release.
     * @param {number} size
     */
    allocate(size: number): number;
    /**
     * Copies bytes in, and returns their address for the caller to release.
     * @param {() => Uint8Array} source Called again after allocating, which may have detached it.
     */
    store(source: () => Uint8Array): number;
    /**
     * Lends a copy of an array to some calls.
     * @template T
     * @param {ArrayBufferView} array
     * @param {(address: number) => T} use
     */
    lend<T>(array: ArrayBufferView, use: (address: number) => T): T;
    /**
     * Fills an array from outside this heap, a stage at a time, so that the heap need not grow.
     * @param {Uint32Array | BigInt64Array} array
     * @param {(from: number, to: number, stage: number) => unknown} fillStage
     * @param {number} [least] If the stage holds fewer elements than this, a larger one is borrowed.
     */
    readByStage(array: Uint32Array | BigInt64Array, fillStage: (from: number, to: number, stage: number) => unknown, least?: number): void;
    #private;
}
