import { sumOf } from '../base/sum.js';

/** @typedef {{ size: number, free(): void }} Structure */

/** Structures that are made on first use, each under a key, and freed with their owner. */
export class Derived {
  /** @type {Map<unknown, Structure>} */
  #structures = new Map();

  /**
   * @template {Structure} T
   * @param {unknown} key
   * @param {() => T} make
   */
  get(key, make) {
    let structure = this.#structures.get(key);
    if (!structure) this.#structures.set(key, (structure = make()));
    return /** @type {T} */ (structure);
  }

  /**
   * The bytes of one structure, or 0 if it has not been made.
   * @param {unknown} key
   */
  sizeOf(key) {
    return this.#structures.get(key)?.size ?? 0;
  }

  get size() {
    return sumOf(this.#structures.values(), ({ size }) => size);
  }

  /** @param {unknown} key */
  drop(key) {
    this.#structures.get(key)?.free();
    this.#structures.delete(key);
  }

  free() {
    for (const key of this.#structures.keys()) this.drop(key);
  }
}
