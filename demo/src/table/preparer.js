/** @import { QueryRequest } from 'rangefreq' */
/** @import { Table } from '../types.js' */

/** The worker counts as idle once it has heard nothing for this long. */
const IDLE_MILLISECONDS = 600;
/** An index could save little on a request that is quicker than this. */
const SLOW_MILLISECONDS = 1;
/** Indexes for filters that are gone stay until they are released, so they get a budget. */
const MOST_BYTES = 300e6;

/** Prepares the slow requests of the latest screen, while the page asks for nothing else. */
export class Preparer {
  /** @type {{ table: Table, request: QueryRequest<any>, milliseconds: number }[]} */
  #slow = [];
  #bytes = 0;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;

  /** Makes way for the requests of a new screen. */
  stop() {
    clearTimeout(this.#timer);
    this.#slow = [];
  }

  /**
   * @param {Table} table
   * @param {QueryRequest<any>} request
   */
  query(table, request) {
    const started = performance.now();
    const rows = table.query(request);
    const milliseconds = performance.now() - started;
    if (milliseconds >= SLOW_MILLISECONDS) {
      this.#slow.push({ table, request, milliseconds });
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#start(table), IDLE_MILLISECONDS);
    }
    return rows;
  }

  /** @param {Table} table */
  #start(table) {
    if (this.#bytes > MOST_BYTES) {
      table.release();
      this.#bytes = 0;
    }
    this.#slow.sort((a, b) => a.milliseconds - b.milliseconds);
    this.#prepareSlowest();
  }

  /** One at a time, so that a new screen waits for one index at most. */
  #prepareSlowest() {
    const slowest = this.#slow.pop();
    if (!slowest) return;
    try {
      this.#bytes += slowest.table.prepare(slowest.request);
      this.#timer = setTimeout(() => this.#prepareSlowest());
    } catch (error) {
      // Without the memory for an index, the request goes on scanning.
      if (!(error instanceof RangeError)) throw error;
    }
  }
}
