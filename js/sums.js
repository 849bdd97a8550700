import { checkedLimit, checkGiven, checkRange, show } from './base/arguments.js';
import { Link } from './base/link.js';
import { Pairing } from './base/pairing.js';
import { asSumOf, checkMeasure, checkSummable } from './columns/questions.js';
import { readShareThreshold } from './columns/threshold.js';
import { BY_SUM } from './measures/sum.js';

/** @import { Scope } from './table/scope.js' */
/** @import { Named, ShareThreshold, SumEntry, Value } from './types.js' */

/**
 * The exact sums of one column of a table, the measure, for each value of another.
 *
 * The highest sum comes first, and ties go to the lower value. Only values in the range are listed.
 * @template [T=Value]
 * @template [S=number]
 */
export class Sums extends Pairing {
  #link;
  #label;

  /**
   * @private
   * @param {Scope} scope
   * @param {string} column
   * @param {string} measure
   * @param {() => void} onFree
   */
  constructor(scope, column, measure, onFree) {
    const label = `Column ${show(measure)}`;
    checkMeasure(scope.store.sampleOf(measure), label);
    const pair = scope.pair(BY_SUM, column, measure);
    const link = new Link('Sums', scope, () => {
      // A measure that had only nulls may since have got values of any kind.
      const sample = scope.store.sampleOf(measure);
      checkMeasure(sample, label);
      return { sums: scope.scores(pair), measure: scope.series(measure), kind: sample.kind };
    });
    super(link, { column, measure }, pair, onFree);
    this.#link = link;
    this.#label = label;
  }

  /**
   * The `k` values with the highest sums, or all that occur if they are fewer.
   * @param {number} start
   * @param {number} end
   * @param {number} k May be 0 or `Infinity`.
   * @returns {SumEntry<T, S>[]}
   */
  topK(start, end, k) {
    checkGiven(k, 'topK(start, end, k)');
    const found = this.#for(start, end);
    const entries = found.sums.topK(start, end, checkedLimit('k', k, end - start));
    for (const entry of entries) entry.sum = asSumOf(found, entry.sum);
    return /** @type {SumEntry<T, S>[]} */ (entries);
  }

  /**
   * A value's sum, which is zero if it has no rows.
   * @param {number} start
   * @param {number} end
   * @param {Named<T>} value
   * @returns {S}
   */
  of(start, end, value) {
    checkGiven(end, 'of(start, end, value)');
    const found = this.#for(start, end);
    return /** @type {S} */ (asSumOf(found, found.sums.entry(start, end, value)?.sum ?? 0));
  }

  /**
   * The values whose sum reaches a share of the range's total magnitude: the sum of its absolute
   * values, which is the plain total where nothing is negative.
   * @param {number} start
   * @param {number} end
   * @param {ShareThreshold} threshold
   * @returns {SumEntry<T, S>[]}
   */
  majorities(start, end, threshold) {
    checkGiven(threshold, 'majorities(start, end, threshold)');
    const { share, isReachedBy } = readShareThreshold(threshold);
    const { sums, measure } = this.#for(start, end);
    const candidates = /** @type {SumEntry<T, S>[]} */ (sums.candidates(start, end, share));
    const magnitude = Number(measure.sum(start, end, true));
    return candidates.filter(({ sum }) => isReachedBy(Number(sum) / magnitude));
  }

  /**
   * @param {number} start
   * @param {number} end
   */
  #for(start, end) {
    const found = this.#link.current;
    checkRange(start, end, found.measure.length);
    checkSummable(found.measure, start, end, this.#label);
    return found;
  }
}
