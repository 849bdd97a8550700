// What a column's source type says about its values, beyond their kind.
import { MAX_PLACES, snapToDecimal } from './decimals.js';
import { roundToFloat } from './floats.js';
import { UNIT } from './instants.js';

/** @import { BigIntArray, NumberArray } from '../base/kinds.js' */

/**
 * @typedef {object} Precision
 * @property {number} unit That of Arrow times. Numbers are milliseconds even so; bigints are in it.
 * @property {number} places Those of Arrow decimals, or 0.
 * @property {number} floatBits 16 or 32 for floats that are narrower than a double, or 0.
 */

/** @type {Precision} */
export const PLAIN = { unit: UNIT.none, places: 0, floatBits: 0 };

/**
 * @param {NumberArray | BigIntArray} array
 * @returns {Precision}
 */
export function precisionOfArray(array) {
  const isNarrowFloat =
    array[Symbol.toStringTag].startsWith('Float') && array.BYTES_PER_ELEMENT < 8;
  return isNarrowFloat ? { ...PLAIN, floatBits: 8 * array.BYTES_PER_ELEMENT } : PLAIN;
}

/** @param {Precision} precision */
export const bytesOfPrecision = ({ unit, places, floatBits }) => [unit, places, floatBits];

/**
 * @param {Uint8Array} bytes Any that are missing count as 0.
 * @returns {Precision | undefined} Undefined if they are damaged.
 */
export function readPrecision([unit = 0, places = 0, floatBits = 0]) {
  const isKnown =
    unit <= UNIT.nanosecond && places <= MAX_PLACES && [0, 16, 32].includes(floatBits);
  return isKnown ? { unit, places, floatBits } : undefined;
}

/**
 * The value that a caller's number names.
 * @param {number} number
 * @param {Precision} precision
 */
export function roundTo(number, { places, floatBits }) {
  return floatBits > 0 ? roundToFloat(number, floatBits) : snapToDecimal(number, places);
}

/**
 * A column's precision once it has new values too. Lookups are rounded only for as long as that
 * leaves every value as it is, since otherwise some value could not be found.
 * @param {Precision} held
 * @param {import('./dictionary.js').Dictionary} added
 * @returns {Precision} `held` itself, if it still serves.
 */
export function precisionWith(held, added) {
  if (added.kind !== 'number' || (held.places === 0 && held.floatBits === 0)) return held;
  const numbers = /** @type {Float64Array} */ (added.keys);
  if (numbers.every((number) => Object.is(roundTo(number, held), number))) return held;
  // Every half is a float of 32 bits too.
  return held.floatBits === 16 && added.precision.floatBits === 32 ? added.precision : PLAIN;
}
