import { checkedLimit, checkGiven, checkRange } from './base/arguments.js';
import { Link } from './base/link.js';
import { Pairing } from './base/pairing.js';
import { BY_UNIQUES } from './measures/uniques.js';

/** @import { Scope } from './table/scope.js' */
/** @import { Named, UniquesEntry, Value } from './types.js' */

/**
 * How many different ids, the values of one column of a table, occur with each value of another.
 * A null id is not counted.
 *
 * The value with the most ids comes first, and ties go to the lower value.
 * @template [T=Value]
 */
export class Uniques extends Pairing {
  #link;

  /**
   * @private
   * @param {Scope} scope
   * @param {string} column
   * @param {string} id
   * @param {() => void} onFree
   */
  constructor(scope, column, id, onFree) {
    const pair = scope.pair(BY_UNIQUES, column, id);
    const link = new Link('Uniques', scope, () => ({
      uniques: scope.scores(pair),
      length: scope.length,
    }));
    super(link, { column, id }, pair, onFree);
    this.#link = link;
  }

  /**
   * The `k` values with the most different ids, or all that occur if they are fewer.
   * @param {number} start
   * @param {number} end
   * @param {number} k May be 0 or `Infinity`.
   * @returns {UniquesEntry<T>[]}
   */
  topK(start, end, k) {
    checkGiven(k, 'topK(start, end, k)');
    const entries = this.#for(start, end).topK(start, end, checkedLimit('k', k, end - start));
    return /** @type {UniquesEntry<T>[]} */ (entries);
  }

  /**
   * How many different ids occur with a value.
   * @param {number} start
   * @param {number} end
   * @param {Named<T>} value
   * @returns {number}
   */
  of(start, end, value) {
    checkGiven(end, 'of(start, end, value)');
    return this.#for(start, end).entry(start, end, value)?.uniques ?? 0;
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
