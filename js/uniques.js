import { checkedLimit, checkRange } from './base/arguments.js';
import { Link } from './base/link.js';
import { Resource } from './base/resource.js';
import { ColumnUniques } from './columns/column-uniques.js';

/** @import { Scope } from './table/scope.js' */
/** @import { Named, UniquesEntry, Value } from './types.js' */

/**
 * How many different ids, the values of one column of a table, occur with each value of another.
 * Null is no id.
 *
 * Entries come by falling uniques, then by rising value.
 * @template [T=Value]
 */
export class Uniques extends Resource {
  /** @type {Link<{ uniques: any, length: number }>} */
  #link;
  #derived;
  #onFree;

  /**
   * @private
   * @param {Scope} scope
   * @param {string} column
   * @param {string} id
   * @param {() => void} onFree
   */
  constructor(scope, column, id, onFree) {
    super('Uniques', (/** @type {Uniques} */ uniques) =>
      uniques.#link.isLive ? { column, id, byteLength: uniques.byteLength } : { freed: true },
    );
    this.#link = new Link('Uniques', scope, () => ({
      uniques: scope.uniques(column, id),
      length: scope.length,
    }));
    this.#derived = scope.derivedFor(ColumnUniques, column, id);
    this.#onFree = onFree;
  }

  /** What it holds now, which is nothing until its first query. */
  get byteLength() {
    return this.#link.isLive ? this.#derived.size() : 0;
  }

  /**
   * The `k` values with the most different ids, or all that occur if they are fewer.
   * @param {number} start
   * @param {number} end
   * @param {number} k May be 0 or `Infinity`.
   * @returns {UniquesEntry<T>[]}
   */
  topK(start, end, k) {
    return this.#for(start, end).topK(start, end, checkedLimit('k', k, end - start));
  }

  /**
   * How many different ids occur with a value.
   * @param {number} start
   * @param {number} end
   * @param {Named<T>} value
   * @returns {number}
   */
  of(start, end, value) {
    return this.#for(start, end).entry(start, end, value)?.uniques ?? 0;
  }

  /** Releases the memory now. Later queries throw, and the table makes new uniques if asked again. */
  free() {
    if (!this.#link.isLive) return;
    this.#derived.free();
    this.#link.cut();
    this.#onFree();
  }

  /**
   * @param {number} start
   * @param {number} end
   */
  #for(start, end) {
    const { uniques, length } = this.#link.current;
    checkRange(start, end, length);
    return uniques;
  }
}
