/** @import { Scope } from './table/scope.js' */
/** @import { Named, ShareThreshold, SumEntry, Value } from './types.js' */
/**
 * The exact sums of one column of a table, the measure, for each value of another.
 *
 * The highest sum comes first, and ties go to the lower value. Only values in the range are listed.
 * @template [T=Value]
 * @template [S=number]
 */
export class Sums<T = Value, S = number> extends Pairing {
    /**
     * @private
     * @param {Scope} scope
     * @param {string} column
     * @param {string} measure
     * @param {() => void} onFree
     */
    private constructor();
    /**
     * The `k` values with the highest sums, or all that occur if they are fewer.
     * @param {number} start
     * @param {number} end
     * @param {number} k May be 0 or `Infinity`.
     * @returns {SumEntry<T, S>[]}
     */
    topK(start: number, end: number, k: number): SumEntry<T, S>[];
    /**
     * A value's sum, which is zero if it has no rows.
     * @param {number} start
     * @param {number} end
     * @param {Named<T>} value
     * @returns {S}
     */
    of(start: number, end: number, value: Named<T>): S;
    /**
     * The values whose sum reaches a share of the range's total magnitude: the sum of its absolute
     * values, which is the plain total where nothing is negative.
     * @param {number} start
     * @param {number} end
     * @param {ShareThreshold} threshold
     * @returns {SumEntry<T, S>[]}
     */
    majorities(start: number, end: number, threshold: ShareThreshold): SumEntry<T, S>[];
    #private;
}
import type { Value } from './types.js';
import { Pairing } from './base/pairing.js';
import type { SumEntry } from './types.js';
import type { Named } from './types.js';
import type { ShareThreshold } from './types.js';
