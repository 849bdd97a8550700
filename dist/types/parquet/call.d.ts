/** @import { CallOptions, Signal } from './types.js' */
export const CALL_OPTIONS: string[];
export class Call {
    /**
     * @template T
     * @param {CallOptions} options
     * @param {(Signal | null | undefined)[]} otherSignals These stop it too.
     * @param {(call: Call) => Promise<T>} work
     */
    static run<T>({ signal, onProgress }: CallOptions, otherSignals: (Signal | null | undefined)[], work: (call: Call) => Promise<T>): Promise<T>;
    /**
     * @param {AbortSignal} signal Aborted when the call ends, however it does.
     * @param {(fraction: number) => void} onProgress
     */
    constructor(signal: AbortSignal, onProgress: (fraction: number) => void);
    signal: AbortSignal;
    /**
     * Waits for something that may not heed the signal, or that others are waiting for too.
     * @template T
     * @param {Promise<T>} promise
     * @returns {Promise<T>}
     */
    wait<T>(promise: Promise<T>): Promise<T>;
    /**
     * Starts a stage of the work, and returns a function that hears how much of it is done.
     * @param {number} share How much of what is left it stands for.
     * @returns {(fraction: number) => void}
     */
    stage(share: number): (fraction: number) => void;
    #private;
}
import type { CallOptions } from './types.js';
import type { Signal } from './types.js';
