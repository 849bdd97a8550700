// What one call of the caller's shares with all the work that it starts: a signal, and progress.
import { mustBe } from '../internal.js';

/** @import { CallOptions, Signal } from './types.js' */

export const CALL_OPTIONS = ['signal', 'onProgress'];

/** @type {WeakMap<Signal, Set<AbortController>>} */
const followers = new WeakMap();

/**
 * The controllers that a signal aborts. They share one listener, since Node warns of more than ten.
 * @param {Signal} signal
 */
function followersOf(signal) {
  const known = followers.get(signal);
  if (known) return known;
  const controllers = new Set();
  signal.addEventListener('abort', () => controllers.forEach((one) => one.abort(signal.reason)));
  followers.set(signal, controllers);
  return controllers;
}

export class Call {
  #onProgress;
  #fraction = 0;

  /**
   * @param {AbortSignal} signal Aborted when the call ends, however it does.
   * @param {(fraction: number) => void} onProgress
   */
  constructor(signal, onProgress) {
    this.signal = signal;
    this.#onProgress = onProgress;
  }

  /**
   * @template T
   * @param {CallOptions} options
   * @param {(Signal | null | undefined)[]} otherSignals These stop it too.
   * @param {(call: Call) => Promise<T>} work
   */
  static async run({ signal, onProgress = () => {} }, otherSignals, work) {
    if (signal != null && typeof signal.addEventListener !== 'function')
      throw new TypeError(mustBe('signal', 'an AbortSignal', signal));
    if (typeof onProgress !== 'function')
      throw new TypeError(mustBe('onProgress', 'a function', onProgress));
    const signals = [signal, ...otherSignals].filter((one) => one != null);
    for (const one of signals) if (one.aborted) throw one.reason;

    const controller = new AbortController();
    for (const one of signals) followersOf(one).add(controller);
    try {
      const result = await work(new Call(controller.signal, onProgress));
      onProgress(1);
      return result;
    } finally {
      for (const one of signals) followersOf(one).delete(controller);
      // A reason of its own spares making an error on every call.
      controller.abort('ended');
    }
  }

  /**
   * Waits for something that may not heed the signal, or that others are waiting for too.
   * @template T
   * @param {Promise<T>} promise
   * @returns {Promise<T>}
   */
  wait(promise) {
    const { signal } = this;
    return new Promise((resolve, reject) => {
      const stop = () => reject(signal.reason);
      if (signal.aborted) stop();
      signal.addEventListener('abort', stop);
      promise.then(resolve, reject).finally(() => signal.removeEventListener('abort', stop));
    });
  }

  /**
   * Starts a stage of the work, and returns a function that hears how much of it is done.
   * @param {number} share How much of what is left it stands for.
   * @returns {(fraction: number) => void}
   */
  stage(share) {
    const from = this.#fraction;
    return (fraction) => {
      const reached = from + (1 - from) * share * fraction;
      if (this.signal.aborted || reached <= this.#fraction || reached >= 1) return;
      this.#onProgress((this.#fraction = reached));
    };
  }
}
