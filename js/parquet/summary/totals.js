// Adds exact tallies that come in different units.
import { Unit } from '../../internal.js';

/** @import { Sum } from '../../columns/unit.js' */

/**
 * Some tallies, and the group that each belongs to.
 * @typedef {object} Addend
 * @property {ArrayLike<number>} groups -1 for a tally that belongs to none.
 * @property {ArrayLike<Sum>} tallies
 * @property {Unit} unit
 */

/** @typedef {{ totals: Sum[], unit: Unit }} Totals By group. */

const MOST_EXACT = 2 ** 52;

// With this many words a unit no longer assumes that its sums fit a double.
const WORDS_OF_ANY_SUM = 31;
const MOST_IN_FEWER_WORDS = 2 ** 900;

/**
 * An integer as a number, if that is exact. It is not negative.
 * @param {bigint} integer
 * @returns {Sum}
 */
export const asSum = (integer) => (integer < MOST_EXACT ? Number(integer) : integer);

/**
 * Stays with numbers for as long as they are exact.
 * @type {(total: Sum, tally: Sum, factor: Sum) => Sum}
 */
export function plusTimes(total, tally, factor) {
  if (typeof total === 'number' && typeof tally === 'number' && typeof factor === 'number') {
    const product = tally * factor;
    if (Math.abs(total) + Math.abs(product) < MOST_EXACT) return total + product;
  }
  return BigInt(total) + BigInt(tally) * BigInt(factor);
}

/**
 * The highest of some tallies, or 0 if that is higher.
 * @param {Sum[]} tallies
 */
export const highestOf = (tallies) =>
  tallies.reduce((most, tally) => (tally > most ? tally : most), 0);

/**
 * @param {Addend[]} addends
 * @param {number} groupCount
 * @returns {Totals}
 */
export function addUp(addends, groupCount) {
  const common = Unit.common(addends.map(({ unit }) => unit));
  /** @type {Sum[]} */
  const totals = new Array(groupCount).fill(0);
  for (const { groups, tallies, unit } of addends) {
    const factor = asSum(common.per(unit));
    for (let i = 0; i < groups.length; i++)
      if (groups[i] >= 0) totals[groups[i]] = plusTimes(totals[groups[i]], tallies[i], factor);
  }
  const isHuge = totals.some(
    (total) => total > MOST_IN_FEWER_WORDS || total < -MOST_IN_FEWER_WORDS,
  );
  const { decimals, shift, isBigInt } = common;
  return { totals, unit: new Unit(decimals, shift, isBigInt, isHuge ? WORDS_OF_ANY_SUM : 1) };
}
