// What a column's source type says about its values, beyond their kind.
import { MAX_PLACES, snapToDecimal } from './decimals.js';
import { UNIT } from './instants.js';

/**
 * @typedef {object} Precision
 * @property {number} unit That of Arrow times. Numbers are milliseconds even so; bigints are in it.
 * @property {number} places Those of Arrow decimals, or 0.
 */

/** @type {Precision} */
export const PLAIN = { unit: UNIT.none, places: 0 };

/** @param {Precision} precision */
export const bytesOfPrecision = ({ unit, places }) => [unit, places];

/**
 * @param {Uint8Array} bytes Any that are missing count as 0.
 * @returns {Precision | undefined} Undefined if they are damaged.
 */
export function readPrecision([unit = 0, places = 0]) {
  return unit <= UNIT.nanosecond && places <= MAX_PLACES ? { unit, places } : undefined;
}

/**
 * The value that a caller's number names.
 * @param {number} number
 * @param {Precision} precision
 */
export function roundTo(number, { places }) {
  return snapToDecimal(number, places);
}
