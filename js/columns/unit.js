/** @typedef {number | bigint} Sum */

/** What a measure counts in: its exact sums are whole multiples of 10^-decimals * 2^-shift. */
export class Unit {
  /**
   * @param {number} decimals
   * @param {number} shift
   * @param {boolean} isBigInt Whether the measure holds bigints, whose unit is 1.
   */
  constructor(decimals, shift, isBigInt) {
    this.decimals = decimals;
    this.shift = shift;
    this.isBigInt = isBigInt;
  }

  /**
   * The coarsest unit that holds the sums of all these.
   * @param {Unit[]} units
   * @param {boolean} isBigInt
   */
  static common(units, isBigInt) {
    const decimals = Math.max(0, ...units.map((unit) => unit.decimals));
    return new Unit(decimals, Math.max(0, ...units.map((unit) => unit.shift)), isBigInt);
  }

  /**
   * How many of this unit make one of a coarser one.
   * @param {Unit} coarser
   */
  per(coarser) {
    return (10n ** BigInt(this.decimals - coarser.decimals)) << BigInt(this.shift - coarser.shift);
  }

  /**
   * So many units as callers see them: a bigint, or the nearest number.
   * @param {bigint} units
   * @returns {Sum}
   */
  sumOf(units) {
    if (this.isBigInt) return units;
    const { decimals, shift } = this;
    // 2^-shift is 5^shift * 10^-shift, so this text is exact, and parsing it rounds once.
    return Number(`${units * 5n ** BigInt(shift)}e-${decimals + shift}`);
  }
}
