import { bytesOf } from '../base/bytes.js';
import { STAGE_BYTES } from './exports.js';
import { registryFor } from './finalization.js';
import { compiledModule } from './module.js';

/** @param {unknown} [cause] */
export function outOfMemory(cause) {
  const message = 'rangefreq is out of memory. Free other indexes, or use the compact layout.';
  return new RangeError(message, { cause });
}

/**
 * Passes on what a call returned, unless that says that it ran out of memory.
 * @param {number} result
 */
export function checked(result) {
  if (result < 0) throw outOfMemory();
  return result;
}

/** One WebAssembly instance and its linear memory. Addresses are unsigned. */
export class Heap {
  #words = new Int32Array(0);
  #reals = new Float64Array(0);
  #replyAt;

  /** How many things live here. */
  tenants = 0;

  /**
   * Hears the progress of the build that is running, and returns whether it may go on.
   * @type {((fraction: number) => boolean) | undefined}
   */
  onProgress;

  /**
   * Releases what dropped tenants held. It belongs to the heap, so that a heap whose tenants are
   * all dropped is plain garbage, with no callback to wait for.
   */
  dropped = registryFor((/** @type {() => void} */ release) => release());

  constructor() {
    const module = compiledModule();
    const imports = {
      host: { progress: (/** @type {number} */ fraction) => this.onProgress?.(fraction) ?? true },
      env: { emscripten_notify_memory_growth() {} },
    };
    try {
      const { exports } = new WebAssembly.Instance(module, imports);
      this.exports = /** @type {import('./exports.js').Exports} */ (exports);
    } catch (error) {
      throw error instanceof RangeError ? outOfMemory(error) : error;
    }
    this.exports._initialize?.();
    this.#replyAt = this.exports.start() >>> 2;
    if (this.#replyAt === 0) throw outOfMemory();
    /** The address of STAGE_BYTES for data on its way in or out. */
    this.stage = this.exports.stageAddress();
  }

  /** The whole memory. Good until the next call into the instance, since growth detaches it. */
  get words() {
    if (this.#words.length === 0) this.#words = new Int32Array(this.exports.memory.buffer);
    return this.#words;
  }

  /** The same as doubles. */
  get reals() {
    if (this.#reals.length === 0) this.#reals = new Float64Array(this.exports.memory.buffer);
    return this.#reals;
  }

  get byteLength() {
    return this.words.byteLength;
  }

  /**
   * One of the words that the last call replied with.
   * @param {0 | 1 | 2 | 3} which
   */
  reply(which) {
    return this.words[this.#replyAt + which] >>> 0;
  }

  /**
   * The first word of each entry that a query has just replied with.
   * @param {number} length What the query returned.
   * @param {number} entryWords
   */
  firstWords(length, entryWords) {
    const firsts = new Uint32Array(checked(length));
    const { words } = this;
    for (let i = 0, at = this.reply(0) >>> 2; i < length; i++, at += entryWords)
      firsts[i] = words[at];
    return firsts;
  }

  /**
   * A view that is good for as long as `words`.
   * @param {number} address
   * @param {number} size
   */
  bytes(address, size) {
    return new Uint8Array(this.words.buffer, address, size);
  }

  /**
   * Returns an address for the caller to release.
   * @param {number} size
   */
  allocate(size) {
    const address = size < 2 ** 31 ? this.exports.allocate(size) >>> 0 : 0;
    if (address === 0) throw outOfMemory();
    return address;
  }

  /**
   * Copies bytes in, and returns their address for the caller to release.
   * @param {() => Uint8Array} source Called again after allocating, which may have detached it.
   */
  store(source) {
    const { length } = source();
    const address = this.allocate(length);
    this.bytes(address, length).set(source());
    return address;
  }

  /**
   * Lends a copy of an array to some calls.
   * @template T
   * @param {ArrayBufferView} array
   * @param {(address: number) => T} use
   */
  lend(array, use) {
    const address = this.store(() => bytesOf(array));
    try {
      return use(address);
    } finally {
      this.exports.release(address);
    }
  }

  /**
   * Fills an array from outside this heap, a stage at a time, so that the heap need not grow.
   * @param {Uint32Array | BigInt64Array} array
   * @param {(from: number, to: number, stage: number) => unknown} fillStage
   * @param {number} [least] If the stage holds fewer elements than this, a larger one is borrowed.
   */
  readByStage(array, fillStage, least = 0) {
    const [bytes, width] = [bytesOf(array), array.BYTES_PER_ELEMENT];
    const size = Math.max(STAGE_BYTES, Math.min(least * width, bytes.length));
    const stage = size > STAGE_BYTES ? this.allocate(size) : this.stage;
    try {
      for (let from = 0, to; from < array.length; from = to) {
        to = Math.min(from + size / width, array.length);
        fillStage(from, to, stage);
        bytes.set(this.bytes(stage, (to - from) * width), from * width);
      }
    } finally {
      if (stage !== this.stage) this.exports.release(stage);
    }
  }
}
