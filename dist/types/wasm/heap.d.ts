/** @param {unknown} [cause] */
export function outOfMemory(cause?: unknown): RangeError;
/** One WebAssembly instance and its linear memory. Addresses are unsigned. */
export class Heap {
    /** How many indexes live here. */
    indexes: number;
    /**
     * Hears the progress of the build that is running, and returns whether it may go on.
     * @type {(fraction: number) => boolean}
     */
    onProgress: (fraction: number) => boolean;
    /**
     * Releases what dropped indexes held. It belongs to the heap, so that a heap whose indexes are
     * all dropped is plain garbage, with no callback to wait for.
     */
    dropped: FinalizationRegistry<() => void> | undefined;
    exports: import("./exports.js").Exports;
    /** The whole memory. Good until the next call into the instance, since growth detaches it. */
    get words(): Int32Array<ArrayBuffer>;
    get byteLength(): number;
    /**
     * One of the two words that the last call replied with.
     * @param {0 | 1} which
     */
    reply(which: 0 | 1): number;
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
    #private;
}
