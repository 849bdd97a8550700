/** @typedef {number | bigint} Sum */

const SCORE_WORD_BITS = 31;

/**
 * What exact sums count in: they are whole multiples of 10^-decimals * 2^-shift. It also reads them
 * from the scores of the C core, whose words are pairs of an Int32Array's.
 */
export class Unit {
  #divisor;

  /**
   * @param {number} decimals
   * @param {number} shift
   * @param {boolean} isBigInt Whether the sums are of bigints, whose unit is 1.
   * @param {number} [scoreWords]
   */
  constructor(decimals, shift, isBigInt, scoreWords = 1) {
    this.decimals = decimals;
    this.shift = shift;
    this.isBigInt = isBigInt;
    this.scoreWords = scoreWords;
    // Most sums are safe integers, which one division then rounds correctly.
    const isSimple = shift === 0 && scoreWords <= 2 && !isBigInt;
    this.#divisor = isSimple ? Number(`1e${decimals}`) : 0;
  }

  /**
   * The coarsest unit that holds the sums of all these.
   * @param {Unit[]} units
   */
  static common(units) {
    const decimals = Math.max(0, ...units.map((unit) => unit.decimals));
    const shift = Math.max(0, ...units.map((unit) => unit.shift));
    const isBigInt = units.some((unit) => unit.isBigInt);
    return new Unit(decimals, shift, isBigInt);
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

  /**
   * A score, exactly.
   * @param {Int32Array} words
   * @param {number} at
   */
  unitsAt(words, at) {
    let units = 0n;
    for (let word = at + 2 * (this.scoreWords - 1); word >= at; word -= 2) {
      units = (units << BigInt(SCORE_WORD_BITS)) + BigInt(words[word] >>> 0);
      if (words[word + 1] !== 0) units += BigInt(words[word + 1]) << 32n;
    }
    return units;
  }

  /**
   * The same without a bigint. It is exact under 2^52, and otherwise right to about 50 bits.
   * @param {Int32Array} words
   * @param {number} at
   */
  roughUnitsAt(words, at) {
    let word = at + 2 * (this.scoreWords - 1);
    let units = words[word + 1] * 2 ** 32 + (words[word] >>> 0);
    while ((word -= 2) >= at) units = units * 2 ** SCORE_WORD_BITS + words[word];
    return units;
  }

  /**
   * A score as callers see it.
   * @param {Int32Array} words
   * @param {number} at
   */
  sumAt(words, at) {
    const units = this.#divisor > 0 ? this.roughUnitsAt(words, at) : Infinity;
    return Math.abs(units) < 2 ** 52 ? units / this.#divisor : this.sumOf(this.unitsAt(words, at));
  }
}

/** The unit of a score that counts. */
export const ONES = new Unit(0, 0, false);
