/**
 * @param {NumberArray | BigIntArray} array
 * @returns {Precision}
 */
export function precisionOfArray(array: NumberArray | BigIntArray): Precision;
/**
 * @param {Uint8Array} bytes Any that are missing count as 0.
 * @returns {Precision | undefined} Undefined if they are damaged.
 */
export function readPrecision([unit, places, floatBits]: Uint8Array): Precision | undefined;
/**
 * The value that a caller's number names.
 * @param {number} number
 * @param {Precision} precision
 */
export function roundTo(number: number, { places, floatBits }: Precision): number;
/**
 * A column's precision once it has new values too. Lookups are rounded only for as long as that
 * leaves every value as it is, since otherwise some value could not be found.
 * @param {Precision} held
 * @param {import('./dictionary.js').Dictionary} added
 * @returns {Precision} `held` itself, if it still serves.
 */
export function precisionWith(held: Precision, added: import("./dictionary.js").Dictionary): Precision;
/** @import { BigIntArray, NumberArray } from '../base/kinds.js' */
/**
 * @typedef {object} Precision
 * @property {number} unit That of Arrow times. Numbers are milliseconds even so; bigints are in it.
 * @property {number} places Those of Arrow decimals, or 0.
 * @property {number} floatBits 16 or 32 for floats that are narrower than a double, or 0.
 */
/** @type {Precision} */
export const PLAIN: Precision;
export function bytesOfPrecision({ unit, places, floatBits }: Precision): number[];
export type Precision = {
    /**
     * That of Arrow times. Numbers are milliseconds even so; bigints are in it.
     */
    unit: number;
    /**
     * Those of Arrow decimals, or 0.
     */
    places: number;
    /**
     * 16 or 32 for floats that are narrower than a double, or 0.
     */
    floatBits: number;
};
import type { NumberArray } from '../base/kinds.js';
import type { BigIntArray } from '../base/kinds.js';
