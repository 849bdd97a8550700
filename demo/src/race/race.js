/** @import { ColumnService, Query } from './column-worker.js' */

import { transfer } from 'comlink';
import { Connection } from '../data/connection.js';

/** @typedef {ReturnType<ColumnService['race']>} Result */

/**
 * @typedef {object} Spectator
 * @property {(query: Query, result: Result) => void} onResult
 * @property {(millisecondsByQuery: Record<string, number>) => void} onRest Hears the times of the
 *   other queries, once the brush has stopped.
 * @property {(error: unknown) => void} onError
 */

/** Leaves the processor to the brush, and the visitor time to read. */
const REST_MILLISECONDS = 250;

/** @returns {Connection<ColumnService>} */
export const connectToColumnWorker = () =>
  new Connection(new Worker(new URL('./column-worker.js', import.meta.url), { type: 'module' }));

/** Races one index against the scan. While the brush moves, it skips to the latest query. */
export class Race {
  #worker = connectToColumnWorker();
  #spectator;
  #entered;
  /** @type {Query | undefined} */
  #waiting;
  #isRunning = false;
  #isClosed = false;

  /**
   * @param {Promise<Uint8Array>} saving The index, as `serialize` gives it.
   * @param {Spectator} spectator
   */
  constructor(saving, spectator) {
    this.#spectator = spectator;
    this.#entered = saving.then((saved) =>
      this.#worker.call('load', transfer(saved, [saved.buffer])),
    );
  }

  /** @param {Query} query */
  async run(query) {
    this.#waiting = query;
    if (this.#isRunning) return;
    this.#isRunning = true;
    try {
      await this.#entered;
      while (this.#waiting && !this.#isClosed) {
        const next = this.#waiting;
        this.#waiting = undefined;
        this.#spectator.onResult(next, await this.#worker.call('race', next));
        await new Promise((resolve) => setTimeout(resolve, REST_MILLISECONDS));
        if (this.#waiting || this.#isClosed) continue;
        const others = await this.#worker.call('timeOtherQueries', next);
        if (!this.#waiting) this.#spectator.onRest(others);
      }
    } catch (error) {
      if (!this.#isClosed) this.#spectator.onError(error);
    } finally {
      this.#isRunning = false;
    }
  }

  close() {
    this.#isClosed = true;
    this.#worker.close();
  }
}
