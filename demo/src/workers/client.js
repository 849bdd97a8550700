/** @import { Task } from '../types.js' */
/** @import { Call, Reply, Service } from './serve.js' */

import { buffersIn } from './serve.js';

/**
 * @typedef {object} PendingCall
 * @property {Call} call
 * @property {(result: any) => void} resolve
 * @property {(reason: unknown) => void} reject
 * @property {Task['onProgress']} onProgress
 */

/**
 * Calls the functions that a worker serves.
 * @template {Service} S
 */
export class WorkerClient {
  #spawn;
  /** @type {Worker | undefined} */
  #worker;
  /** @type {Map<number, PendingCall>} */
  #pending = new Map();
  #nextId = 0;

  /** @param {() => Worker} spawn */
  constructor(spawn) {
    this.#spawn = spawn;
  }

  /**
   * @template {keyof S & string} Method
   * @param {Method} method
   * @param {Parameters<S[Method]>[0]} request Its typed arrays are handed over.
   * @param {Task} [task]
   * @returns {Promise<Awaited<ReturnType<S[Method]>>>}
   */
  call(method, request, { signal, onProgress } = {}) {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const call = { id: this.#nextId++, method, request };
      this.#pending.set(call.id, { call, resolve, reject, onProgress });
      signal?.addEventListener('abort', () => this.#cancel(call.id, signal.reason));
      this.#post(call);
    });
  }

  /** Ends the worker, and rejects the calls that it has not answered. */
  close(reason = new Error('The worker was closed.')) {
    this.#terminate();
    for (const { reject } of this.#pending.values()) reject(reason);
    this.#pending.clear();
  }

  /**
   * A busy worker hears nothing, so it is ended, and a new one takes over the other calls.
   * @param {number} id
   * @param {unknown} reason
   */
  #cancel(id, reason) {
    const cancelled = this.#pending.get(id);
    if (!cancelled) return;
    this.#pending.delete(id);
    cancelled.reject(reason);
    this.#terminate();
    for (const { call } of this.#pending.values()) this.#post(call);
  }

  #terminate() {
    this.#worker?.terminate();
    this.#worker = undefined;
  }

  /** @param {Call} call */
  #post(call) {
    if (!this.#worker) {
      this.#worker = this.#spawn();
      this.#worker.onmessage = ({ data }) => this.#receive(data);
      this.#worker.onerror = ({ message }) =>
        this.close(new Error(message ?? 'A part of the page did not load. Reload it.'));
    }
    this.#worker.postMessage(call, { transfer: buffersIn(call.request) });
  }

  /** @param {Reply} reply */
  #receive(reply) {
    const pending = this.#pending.get(reply.id);
    if ('fraction' in reply) return pending?.onProgress?.(reply.fraction);
    this.#pending.delete(reply.id);
    if ('error' in reply) pending?.reject(new Error(reply.error));
    else pending?.resolve(reply.result);
  }
}
