import { Resource } from './resource.js';

/** What a table hands out for a pair of its columns, with the structures that are built for it. */
export class Pairing extends Resource {
  #link;
  #derived;
  #onFree;

  /**
   * @protected
   * @param {import('./link.js').Link<unknown>} link
   * @param {Record<string, string>} columns Their names, as a console shows them.
   * @param {{ size(): number, free(): void }} derived
   * @param {() => void} onFree
   */
  constructor(link, columns, derived, onFree) {
    super(link.name, (/** @type {Pairing} */ pairing) =>
      link.isLive ? { ...columns, byteLength: pairing.byteLength } : { freed: true },
    );
    this.#link = link;
    this.#derived = derived;
    this.#onFree = onFree;
  }

  /** What it holds now, which is nothing until its first query. */
  get byteLength() {
    return this.#link.isLive ? this.#derived.size() : 0;
  }

  /** Releases the memory now. Later queries throw, and the table makes another if asked again. */
  free() {
    if (!this.#link.isLive) return;
    this.#derived.free();
    this.#link.cut();
    this.#onFree();
  }
}
