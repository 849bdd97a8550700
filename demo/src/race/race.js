/** @import { FrequencyIndex } from 'rangefreq' */
/** @import { Query, RaceService } from './race-worker.js' */

import { WorkerClient } from '../workers/client.js';

/** @typedef {ReturnType<RaceService['race']>} Result */

/**
 * @typedef {object} Spectator
 * @property {(query: Query, result: Result) => void} onResult
 * @property {(millisecondsByQuery: Record<string, number>) => void} onRest Hears the times of the
 *   other queries, once the brush has stopped.
 * @property {(error: unknown) => void} onError
 */

/** Leaves the processor to the brush, and the visitor time to read. */
const REST_MILLISECONDS = 250;

/** Races one index against the scan. While the brush moves, it skips to the latest query. */
export class Race {
  /** @type {WorkerClient<RaceService>} */
  #worker = new WorkerClient(
    () => new Worker(new URL('./race-worker.js', import.meta.url), { type: 'module' }),
  );
  #spectator;
  #entered;
  /** @type {Query | undefined} */
  #waiting;
  #isRunning = false;
  #isClosed = false;

  /**
   * @param {FrequencyIndex} index
   * @param {Spectator} spectator
   */
  constructor(index, spectator) {
    this.#spectator = spectator;
    this.#entered = this.#worker.call('enter', index.serialize());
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
