/** @import { Scope } from './table/scope.js' */
/** @import { Named, UniquesEntry, Value } from './types.js' */
/**
 * How many different ids, the values of one column of a table, occur with each value of another.
 * A null id is not counted.
 *
 * The value with the most ids comes first, and ties go to the lower value.
 * @template [T=Value]
 */
export class Uniques<T = Value> extends Pairing {
    /**
     * @private
     * @param {Scope} scope
     * @param {string} column
     * @param {string} id
     * @param {() => void} onFree
     */
    private constructor();
    /**
     * The `k` values with the most different ids, or all that occur if they are fewer.
     * @param {number} start
     * @param {number} end
     * @param {number} k May be 0 or `Infinity`.
     * @returns {UniquesEntry<T>[]}
     */
    topK(start: number, end: number, k: number): UniquesEntry<T>[];
    /**
     * How many different ids occur with a value.
     * @param {number} start
     * @param {number} end
     * @param {Named<T>} value
     * @returns {number}
     */
    of(start: number, end: number, value: Named<T>): number;
    #private;
}
import type { Value } from './types.js';
import { Pairing } from './base/pairing.js';
import type { UniquesEntry } from './types.js';
import type { Named } from './types.js';
