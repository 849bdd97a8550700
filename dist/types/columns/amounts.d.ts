/**
 * The values that no sum may take in: infinities, and bigints of over 64 bits. The core counts
 * them as anything, so callers look for them first.
 * @param {Dictionary} dictionary
 * @returns {(number | bigint)[]}
 */
export function unsummableValues(dictionary: Dictionary): (number | bigint)[];
/**
 * As `rf_numbers` has them.
 * @param {Dictionary} dictionary
 */
export function numbersOf(dictionary: Dictionary): {
    numbers: Float64Array<ArrayBufferLike>;
    negatives: number;
} | {
    numbers: BigInt64Array<ArrayBufferLike> | BigUint64Array<ArrayBufferLike>;
    negatives: number;
};
/** A column of numbers, in a form that adds exactly. */
export class Amounts {
    /** @param {Column} column */
    static of(column: Column): Amounts;
    /** @param {Column} column */
    constructor({ core, dictionary }: Column);
    isShared: boolean;
    block: Held;
    size: number;
    unit: Unit;
    /**
     * The exact sum of a range, or of its absolute values, in units.
     * @param {number} start
     * @param {number} end
     * @param {boolean} [isMagnitude]
     */
    units(start: number, end: number, isMagnitude?: boolean): bigint;
    /**
     * The same as callers see it.
     * @param {number} start
     * @param {number} end
     * @param {boolean} [isMagnitude]
     */
    sum(start: number, end: number, isMagnitude?: boolean): import("./unit.js").Sum;
    free(): void;
}
import type { Dictionary } from '../values/dictionary.js';
import { Held } from '../wasm/held.js';
import { Unit } from './unit.js';
import type { Column } from './column.js';
