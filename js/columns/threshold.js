// Turns each form of threshold into the least count that reaches it.
//
// The rule is stated by division, which rounds correctly. A product only gives a first guess:
// 0.28 * 25 is over 7, yet 7 / 25 is 0.28.
import { numberError, show } from '../base/arguments.js';

/**
 * @param {string} name
 * @param {unknown} tau
 */
export function checkShare(name, tau) {
  if (typeof tau !== 'number' || !(tau > 0 && tau <= 1)) {
    throw numberError(name, 'a number over 0 and at most 1', tau);
  }
}

/**
 * @param {number} tau
 * @param {number} rows
 */
function leastReaching(tau, rows) {
  checkShare('threshold', tau);
  const guess = Math.ceil(tau * rows);
  if ((guess - 1) / rows >= tau) return guess - 1;
  return guess / rows >= tau ? guess : guess + 1;
}

/** @param {unknown} tau */
function checkShareToExceed(tau) {
  if (typeof tau !== 'number' || !(tau >= 0 && tau <= 1)) {
    throw numberError('threshold.above', 'a number from 0 to 1', tau);
  }
}

/**
 * @param {number} tau
 * @param {number} rows
 */
function leastExceeding(tau, rows) {
  checkShareToExceed(tau);
  const guess = Math.floor(tau * rows) + 1;
  if ((guess - 1) / rows > tau) return guess - 1;
  return guess / rows > tau ? guess : guess + 1;
}

/**
 * @param {unknown} threshold
 * @param {string} fields
 */
function badThreshold(threshold, fields) {
  const keys = typeof threshold === 'object' && threshold ? Object.keys(threshold) : [];
  const got = keys.length > 0 ? `an object with ${keys.join(', ')}` : show(threshold);
  return new TypeError(`threshold must be a number, or an object with ${fields}; got ${got}.`);
}

/**
 * For sums, which have no count to reach.
 * @param {import('../types.js').ShareThreshold} threshold
 * @returns {{ share: number, isReachedBy: (share: number) => boolean }}
 */
export function readShareThreshold(threshold) {
  if (typeof threshold === 'number') {
    checkShare('threshold', threshold);
    return { share: threshold, isReachedBy: (share) => share >= threshold };
  }
  const { above, minCount } = Object(threshold);
  if (above === undefined || minCount !== undefined) throw badThreshold(threshold, 'above');
  checkShareToExceed(above);
  return { share: above, isReachedBy: (share) => share > above };
}

/**
 * A count from 1 to just over `rows`.
 * @param {import('../types.js').Threshold} threshold
 * @param {number} rows
 */
export function leastCount(threshold, rows) {
  if (typeof threshold === 'number') return leastReaching(threshold, rows);
  const { above, minCount } = Object(threshold);
  if ((above === undefined) === (minCount === undefined)) {
    throw badThreshold(threshold, 'either above or minCount');
  }
  if (above !== undefined) return leastExceeding(above, rows);
  if (!Number.isInteger(minCount) || minCount < 1) {
    throw numberError('threshold.minCount', 'an integer of at least 1', minCount);
  }
  return Math.min(minCount, rows + 1);
}
