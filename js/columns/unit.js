/** @typedef {number | bigint} Sum */

const SCORE_WORD_BITS = 31;
const LEAST_EXPONENT = -1074;

/** @param {bigint} integer Over 0. */
const bitLength = (integer) => integer.toString(2).length;

/**
 * The nearest double, with ties to the even one.
 * @param {bigint} dividend
 * @param {bigint} divisor Over 0.
 * @returns {number}
 */
function nearestQuotient(dividend, divisor) {
  if (dividend <= 0n) return dividend < 0n ? 0 - nearestQuotient(-dividend, divisor) : 0;
  // This leaves 53 or 54 bits before the point, or fewer for a quotient near zero.
  let exponent = Math.max(bitLength(dividend) - bitLength(divisor) - 53, LEAST_EXPONENT);
  if (exponent < 0) dividend <<= BigInt(-exponent);
  else divisor <<= BigInt(exponent);
  if (dividend >= divisor << 53n) [divisor, exponent] = [2n * divisor, exponent + 1];
  const [whole, twiceRest] = [dividend / divisor, 2n * (dividend % divisor)];
  const roundsUp = twiceRest > divisor || (twiceRest === divisor && whole % 2n === 1n);
  return (Number(whole) + Number(roundsUp)) * 2 ** exponent;
}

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
    this.#divisor = shift === 0 && !isBigInt ? Number(`1e${decimals}`) : Infinity;
    /** Whether any number of units fits a double, and so does any mean of them. */
    this.fitsDouble = scoreWords <= 30 && shift < 900;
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

  asBigInt() {
    return new Unit(0, 0, true, this.scoreWords);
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
    return this.isBigInt ? units : this.quotient(units, 1);
  }

  /**
   * The nearest number to so many units, divided by a count.
   * @param {bigint} units
   * @param {number} count
   */
  quotient(units, count) {
    return nearestQuotient(
      units,
      (BigInt(count) * 10n ** BigInt(this.decimals)) << BigInt(this.shift),
    );
  }

  /**
   * The same in the common case, where one division of exact numbers rounds correctly.
   * @param {number} roughUnits
   */
  quickly(roughUnits, count = 1) {
    const divisor = this.#divisor * count;
    return Math.abs(roughUnits) < 2 ** 52 && divisor < 2 ** 53 ? roughUnits / divisor : undefined;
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
   * A score exactly, and as a number if that holds it.
   * @param {Int32Array} words
   * @param {number} at
   */
  exactUnitsAt(words, at) {
    const rough = this.roughUnitsAt(words, at);
    return Math.abs(rough) < 2 ** 52 ? rough : this.unitsAt(words, at);
  }

  /**
   * A score as callers see it.
   * @param {Int32Array} words
   * @param {number} at
   */
  sumAt(words, at) {
    return this.quickly(this.roughUnitsAt(words, at)) ?? this.sumOf(this.unitsAt(words, at));
  }
}

/** The unit of a score that counts. */
export const ONES = new Unit(0, 0, false);
