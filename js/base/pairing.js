import { derivedSize, discard } from './cache.js';
import { Resource } from './resource.js';

/** What a table hands out for a pair of its columns, with the structures that are built for it. */
export class Pairing extends Resource {
  #link;
  #pair;
  #onFree;

  /**
   * @protected
   * @param {import('./link.js').Link<unknown>} link
   * @param {Record<string, string>} columns Their names, as a console shows them.
   * @param {object} pair What the structures depend on.
   * @param {() => void} onFree
   */
  constructor(link, columns, pair, onFree) {
    super(link.name, (/** @type {Pairing} */ pairing) =>
      link.isLive ? { ...columns, byteLength: pairing.byteLength } : { freed: true },
    );
    this.#link = link;
    this.#pair = pair;
    this.#onFree = onFree;
  }

  /** What it holds now, which is nothing until a query has built an index. */
  get byteLength() {
    return this.#link.isLive ? derivedSize([this.#pair]) : 0;
  }

  /** Releases the memory now. Later queries throw, and the table makes another if asked again. */
  free() {
    if (!this.#link.isLive) return;
    discard(this.#pair);
    this.#link.cut();
    this.#onFree();
  }
}
