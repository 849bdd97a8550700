/**
 * What exact sums count in: they are whole multiples of 10^-decimals * 2^-shift. It also reads them
 * from the scores of the C core, whose words are pairs of an Int32Array's.
 */
export class Unit {
    /**
     * The coarsest unit that holds the sums of all these.
     * @param {Unit[]} units
     */
    static common(units: Unit[]): Unit;
    /**
     * @param {number} decimals
     * @param {number} shift
     * @param {boolean} isBigInt Whether the sums are of bigints, whose unit is 1.
     * @param {number} [scoreWords]
     */
    constructor(decimals: number, shift: number, isBigInt: boolean, scoreWords?: number);
    decimals: number;
    shift: number;
    isBigInt: boolean;
    scoreWords: number;
    /** Whether any number of units fits a double, and so does any mean of them. */
    fitsDouble: boolean;
    asBigInt(): Unit;
    /**
     * How many of this unit make one of a coarser one.
     * @param {Unit} coarser
     */
    per(coarser: Unit): bigint;
    /**
     * So many units as callers see them: a bigint, or the nearest number.
     * @param {bigint} units
     * @returns {Sum}
     */
    sumOf(units: bigint): Sum;
    /**
     * The nearest number to so many units, divided by a count.
     * @param {bigint} units
     * @param {number} count
     */
    quotient(units: bigint, count: number): number;
    /**
     * The same in the common case, where one division of exact numbers rounds correctly.
     * @param {number} roughUnits
     */
    quickly(roughUnits: number, count?: number): number | undefined;
    /**
     * A score, exactly.
     * @param {Int32Array} words
     * @param {number} at
     */
    unitsAt(words: Int32Array, at: number): bigint;
    /**
     * The same without a bigint. It is exact under 2^52, and otherwise right to about 50 bits.
     * @param {Int32Array} words
     * @param {number} at
     */
    roughUnitsAt(words: Int32Array, at: number): number;
    /**
     * A score exactly, and as a number if that holds it.
     * @param {Int32Array} words
     * @param {number} at
     */
    exactUnitsAt(words: Int32Array, at: number): number | bigint;
    /**
     * A score as callers see it.
     * @param {Int32Array} words
     * @param {number} at
     */
    sumAt(words: Int32Array, at: number): Sum;
    #private;
}
/** The unit of a score that counts. */
export const ONES: Unit;
export type Sum = number | bigint;
