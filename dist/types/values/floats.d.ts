/**
 * The nearest float of a width. A number that is too large or too small for it stays as it is, so
 * that 1e300 does not name Infinity, and a bound of Number.MIN_VALUE still leaves out 0.
 * @param {number} number
 * @param {number} bits 16 or 32.
 */
export function roundToFloat(number: number, bits: number): number;
