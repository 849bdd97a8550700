/** @import { Column } from '../columns/column.js' */
/** @import { Unit } from '../columns/unit.js' */
/** @import { Ranker, Scored } from './ranking.js' */
/** @import { Value } from '../types.js' */
/** @import { Held } from '../wasm/held.js' */
/** @import { Measure } from './measure.js' */
/**
 * A measure's score for each value of one column, in any range. Arguments are trusted.
 * @template E
 */
export class ScoreIndex<E> {
    /**
     * @param {Measure<E>} measure
     * @param {Column} column
     * @param {{ held: Held, purpose: number, unit: Unit, needs: object[] }} built Taken over.
     */
    constructor(measure: Measure<E>, column: Column, { held, purpose, unit, needs }: {
        held: Held;
        purpose: number;
        unit: Unit;
        needs: object[];
    });
    offset: number;
    unit: Unit;
    needs: object[];
    size: number;
    /**
     * @param {number} start
     * @param {number} end
     * @param {number} k
     */
    topK(start: number, end: number, k: number): E[];
    /**
     * @param {number} start
     * @param {number} end
     * @param {unknown} value
     * @returns {E | undefined}
     */
    entry(start: number, end: number, value: unknown): E | undefined;
    /**
     * For sums: every value with about this share of the magnitude or more, for the caller to sift.
     * @param {number} start
     * @param {number} end
     * @param {number} share
     */
    candidates(start: number, end: number, share: number): E[];
    /**
     * For uniques: the different ids that occur with a value, as a view that is good until the next
     * call into the heap.
     * @param {number} start
     * @param {number} end
     * @param {unknown} value
     */
    idsWith(start: number, end: number, value: unknown): Uint32Array<ArrayBuffer>;
    /**
     * Its answers for one range, with exact scores in a finer unit.
     * @param {number} start
     * @param {number} end
     * @param {Unit} finer
     * @returns {Ranker}
     */
    ranker(start: number, end: number, finer: Unit): Ranker;
    free(): void;
    #private;
}
import type { Unit } from '../columns/unit.js';
import type { Ranker } from './ranking.js';
import type { Measure } from './measure.js';
import type { Column } from '../columns/column.js';
import type { Held } from '../wasm/held.js';
