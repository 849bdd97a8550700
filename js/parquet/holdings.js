// The chunks that a table holds, within its limit. The longest unused go first, and none goes while a
// request needs it.
import { sumOf } from '../internal.js';
import { Downloads } from './downloads.js';

/** @import { Compressors } from 'hyparquet' */
/** @import { Call } from './call.js' */
/** @import { Chunk } from './chunk.js' */
/** @import { ParquetStore } from './store.js' */

/** @param {Iterable<Chunk>} chunks */
const sizeOf = (chunks) => sumOf(chunks, ({ size }) => size);

/** @param {Chunk} chunk */
const workOf = ({ location }) => (location ? location.end - location.start : 1);

/** @param {number} bytes */
const showBytes = (bytes) =>
  bytes < 2 ** 20 ? `${Math.ceil(bytes)} bytes` : `${(bytes / 2 ** 20).toFixed(1)} MiB`;

export class Holdings {
  #store;
  #downloads;
  /** @type {Set<Chunk>} The longest unused first. */
  #held = new Set();
  /** @type {Set<Chunk>} Those that requests need now, whether or not they have arrived. */
  #needed = new Set();
  /** @type {(() => void)[]} Wakes the requests that are waiting for room. */
  #waiting = [];

  /**
   * @param {ParquetStore} store
   * @param {number} maxBytes
   * @param {Compressors} [compressors]
   */
  constructor(store, maxBytes, compressors) {
    this.#store = store;
    this.maxBytes = maxBytes;
    this.#downloads = new Downloads(compressors, (chunk) => this.#held.add(chunk));
  }

  /** What is held, with all that has been derived from it. */
  get byteLength() {
    const groups = new Set(Array.from(this.#held, ({ group }) => group));
    return sumOf(groups, ({ byteLength }) => byteLength) + this.#store.derivedSizeOf(groups);
  }

  /**
   * Fetches those of some chunks that are not held, and keeps them all while a function runs.
   * @template T
   * @param {Chunk[]} chunks
   * @param {Call} call
   * @param {(fraction: number) => void} onProgress
   * @param {() => T} use
   */
  async lend(chunks, call, onProgress, use) {
    this.#checkFits(chunks);
    // Requests that fit one at a time, but not together, take turns.
    while (this.#needed.size > 0 && sizeOf(new Set([...this.#needed, ...chunks])) > this.maxBytes)
      await call.wait(new Promise((resolve) => this.#waiting.push(() => resolve(undefined))));
    call.signal.throwIfAborted();
    for (const chunk of chunks) if (chunk.users++ === 0) this.#needed.add(chunk);
    try {
      const missing = chunks.filter(({ isHeld }) => !isHeld);
      if (missing.length > 0) this.#makeRoom();
      // Even with nothing to fetch this waits, so no request runs inside a function of another's.
      await call.wait(this.#load(missing, chunks, onProgress));
      call.signal.throwIfAborted();
      return use();
    } finally {
      this.#giveBack(chunks);
    }
  }

  /**
   * Splits chunks into lots that each fit with room to spare.
   * @param {Chunk[]} chunks
   */
  *lotsOf(chunks) {
    for (let start = 0, end = 0; start < chunks.length; start = end) {
      let size = chunks[end++].size;
      while (end < chunks.length && (size += chunks[end].size) <= this.maxBytes / 2) end++;
      yield chunks.slice(start, end);
    }
  }

  /** Drops all that is held. */
  clear() {
    for (const chunk of this.#held) this.#drop(chunk);
  }

  /**
   * @param {Chunk[]} missing
   * @param {Chunk[]} all Those that the request needs.
   * @param {(fraction: number) => void} onProgress
   */
  async #load(missing, all, onProgress) {
    const total = sumOf(missing, workOf);
    const estimates = missing.map(({ size }) => size);
    let done = 0;
    const loads = this.#downloads.load(missing).map(async (loaded, i) => {
      await loaded;
      if (missing[i].size > estimates[i]) {
        this.#checkFits(all);
        this.#makeRoom();
      }
      onProgress((done += workOf(missing[i])) / total);
    });
    await Promise.all(loads);
  }

  /** @param {Chunk[]} chunks */
  #checkFits(chunks) {
    const size = sizeOf(chunks);
    if (size <= this.maxBytes) return;
    throw new RangeError(
      `This request needs about ${showBytes(size)} at once, and maxBytes is ${showBytes(this.maxBytes)}. ` +
        'Narrow its range, name fewer columns, or raise maxBytes. A summary answers unfiltered ' +
        'counts and sums with far less.',
    );
  }

  /** @param {Chunk[]} chunks */
  #giveBack(chunks) {
    for (const chunk of chunks) {
      if (this.#held.delete(chunk)) this.#held.add(chunk);
      if (--chunk.users === 0) this.#needed.delete(chunk);
    }
    this.#downloads.stopUnwanted();
    this.#makeRoom(new Set(chunks));
    for (const wake of this.#waiting.splice(0)) wake();
  }

  /**
   * Gets what is held and what is on its way under the limit.
   * @param {Set<Chunk>} [lastUsed] These would cost more to fetch again than anything would to derive.
   */
  #makeRoom(lastUsed = new Set()) {
    if (this.#dropOldest((chunk) => !lastUsed.has(chunk))) return;
    this.#store.release();
    this.#dropOldest(() => true);
  }

  /**
   * @param {(chunk: Chunk) => boolean} mayGo
   * @returns {boolean} Whether that made enough room.
   */
  #dropOldest(mayGo) {
    const room = this.maxBytes - sizeOf([...this.#needed].filter(({ isHeld }) => !isHeld));
    let excess = this.byteLength - room;
    if (excess <= 0) return true;
    for (const chunk of this.#held)
      if (excess > 0 && chunk.users === 0 && mayGo(chunk)) excess -= this.#drop(chunk);
    return this.byteLength <= room;
  }

  /**
   * @param {Chunk} chunk
   * @returns {number} The bytes that this frees, at least.
   */
  #drop(chunk) {
    this.#held.delete(chunk);
    chunk.drop();
    return chunk.size;
  }
}
