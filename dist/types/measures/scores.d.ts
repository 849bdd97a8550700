/**
 * @param {Value[]} values Numbers, bigints or null.
 * @returns {Scores}
 */
export function numberScores(values: Value[]): Scores;
/**
 * @param {Measure} measure
 * @param {RawScores} raw
 * @returns {Scores}
 */
export function scoresOf({ gives }: Measure, raw: RawScores): Scores;
/**
 * The scores at some places.
 * @param {Scores} scores
 * @param {Uint32Array} places
 * @returns {Scores}
 */
export function pickScores({ keys, valueAt, exactAt, areCounts, sums }: Scores, places: Uint32Array): Scores;
export function countScores(counts: Float64Array): Scores;
/**
 * Scores as an aggregate or a shortcut gives them, by the places of their groups.
 */
export type RawScores = {
    /**
     * Exact under 2^52, and otherwise right to about 50 bits.
     */
    rough: Float64Array;
    unitsAt: (place: number) => bigint;
    unit: Unit;
    /**
     * That of the column.
     */
    dictionary: Dictionary;
};
export type Scores = {
    /**
     * In the order of the values, but for an error in their last bits.
     * Null has NaN.
     */
    keys: Float64Array;
    valueAt: (place: number) => Value;
    /**
     * Settles what the keys leave in doubt, if anything.
     */
    exactAt?: ((place: number) => Value) | undefined;
    /**
     * Whether the keys are the values.
     */
    areCounts?: boolean | undefined;
    /**
     * Given for exact sums.
     */
    sums?: Pick<RawScores, "unit" | "rough" | "unitsAt"> | undefined;
};
import type { Value } from '../types.js';
import type { Measure } from './measure.js';
import type { Unit } from '../columns/unit.js';
import type { Dictionary } from '../values/dictionary.js';
