import { registryFor } from './finalization.js';
import { compiledModule } from './module.js';

/** @param {unknown} [cause] */
export function outOfMemory(cause) {
  const message = 'rangefreq is out of memory. Free other indexes, or use the compact layout.';
  return new RangeError(message, { cause });
}

/** One WebAssembly instance and its linear memory. Addresses are unsigned. */
export class Heap {
  #words = new Int32Array(0);
  #replyAt;

  /** How many indexes live here. */
  indexes = 0;

  /**
   * Hears the progress of the build that is running, and returns whether it may go on.
   * @type {(fraction: number) => boolean}
   */
  onProgress = () => true;

  /**
   * Releases what dropped indexes held. It belongs to the heap, so that a heap whose indexes are
   * all dropped is plain garbage, with no callback to wait for.
   */
  dropped = registryFor((/** @type {() => void} */ release) => release());

  constructor() {
    const module = compiledModule();
    const imports = {
      host: { progress: (/** @type {number} */ fraction) => this.onProgress(fraction) },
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
  }

  /** The whole memory. Good until the next call into the instance, since growth detaches it. */
  get words() {
    if (this.#words.length === 0) this.#words = new Int32Array(this.exports.memory.buffer);
    return this.#words;
  }

  get byteLength() {
    return this.words.byteLength;
  }

  /**
   * One of the two words that the last call replied with.
   * @param {0 | 1} which
   */
  reply(which) {
    return this.words[this.#replyAt + which] >>> 0;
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
}
