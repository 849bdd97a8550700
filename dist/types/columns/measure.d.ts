/**
 * The values that no sum may take in: infinities, and bigints of over 64 bits. The core counts
 * them as anything, so callers look for them first.
 * @param {Dictionary} dictionary
 * @returns {(number | bigint)[]}
 */
export function unsummableValues(dictionary: Dictionary): (number | bigint)[];
/** A column of numbers, in a form that adds exactly. */
export class Measure {
    /** @param {Column} column */
    constructor({ core, dictionary, sample }: Column);
    /** How many structures need it. */
    users: number;
    block: Held;
    size: number;
    unit: Unit;
    /**
     * The exact sum of a range, or of its absolute values, in units.
     * @param {number} start
     * @param {number} end
     * @param {boolean} [isMagnitude]
     */
    total(start: number, end: number, isMagnitude?: boolean): bigint;
    /**
     * The same as callers see it.
     * @param {number} start
     * @param {number} end
     * @param {boolean} [isMagnitude]
     */
    sum(start: number, end: number, isMagnitude?: boolean): import("./unit.js").Sum;
    /**
     * Reads a score.
     * @param {Int32Array} words
     * @param {number} at
     */
    unitsAt(words: Int32Array, at: number): bigint;
    /**
     * Reads a score as callers see it.
     * @param {Int32Array} words
     * @param {number} at
     */
    sumAt(words: Int32Array, at: number): import("./unit.js").Sum;
    free(): void;
    #private;
}
import type { Dictionary } from '../values/dictionary.js';
import { Held } from '../wasm/held.js';
import { Unit } from './unit.js';
import type { Column } from './column.js';
