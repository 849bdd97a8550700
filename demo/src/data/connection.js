/** @import { Task } from '../types.js' */
/** @import { TableService } from '../table/worker.js' */

import { wrap } from 'comlink';
import { newTableWorker } from './head-start.js';

/**
 * A worker behind Comlink. Comlink's calls never settle once a worker has ended, and these reject.
 * @template {Record<string, (...parameters: any[]) => unknown>} Service
 */
export class Connection {
  #worker;
  /** @type {any} */
  #remote;
  /** @type {Set<(reason: unknown) => void>} */
  #pending = new Set();
  /** @type {unknown} */
  #closedBy;
  #isRetired = false;

  /** @param {Worker} worker */
  constructor(worker) {
    this.#worker = worker;
    this.#remote = wrap(worker);
    worker.onerror = ({ message }) =>
      this.close(new Error(message ?? 'A part of the page did not load.'));
  }

  /**
   * @template {keyof Service} Method
   * @param {Method} method
   * @param {Parameters<Service[Method]>} parameters
   * @returns {Promise<Awaited<ReturnType<Service[Method]>>>}
   */
  async call(method, ...parameters) {
    if (this.#closedBy) throw this.#closedBy;
    /** @type {(reason: unknown) => void} */
    let abandon = () => {};
    const closed = new Promise((_, reject) => this.#pending.add((abandon = reject)));
    try {
      return await Promise.race([this.#remote[method](...parameters), closed]);
    } finally {
      this.#pending.delete(abandon);
      if (this.#isRetired) this.retire();
    }
  }

  /**
   * A call that needs no answer, and that a closed worker can do without.
   * @template {keyof Service} Method
   * @param {Method} method
   * @param {Parameters<Service[Method]>} parameters
   */
  tell(method, ...parameters) {
    this.#remote[method](...parameters);
  }

  /** Ends the worker once it has answered its calls. */
  retire() {
    this.#isRetired = true;
    if (this.#pending.size === 0) this.close();
  }

  /** @param {unknown} reason */
  close(reason = new DOMException('The worker was closed.', 'AbortError')) {
    this.#closedBy ??= reason;
    this.#worker.terminate();
    for (const reject of this.#pending) reject(reason);
  }
}

/**
 * Starts a worker, and has it make its table. A busy worker hears nothing, so cancelling ends it.
 * @template Result
 * @param {Task} task
 * @param {(table: Connection<TableService>) => Promise<Result>} fill
 * @returns {Promise<Result>}
 */
export async function withNewTable({ signal }, fill) {
  /** @type {Connection<TableService>} */
  const table = new Connection(newTableWorker());
  const close = () => table.close();
  signal?.addEventListener('abort', close);
  try {
    return await fill(table);
  } catch (error) {
    close();
    throw error;
  } finally {
    signal?.removeEventListener('abort', close);
  }
}
