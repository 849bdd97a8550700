/** @typedef {number | bigint} Sum */
/** What a measure counts in: its exact sums are whole multiples of 10^-decimals * 2^-shift. */
export class Unit {
    /**
     * The coarsest unit that holds the sums of all these.
     * @param {Unit[]} units
     * @param {boolean} isBigInt
     */
    static common(units: Unit[], isBigInt: boolean): Unit;
    /**
     * @param {number} decimals
     * @param {number} shift
     * @param {boolean} isBigInt Whether the measure holds bigints, whose unit is 1.
     */
    constructor(decimals: number, shift: number, isBigInt: boolean);
    decimals: number;
    shift: number;
    isBigInt: boolean;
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
}
export type Sum = number | bigint;
