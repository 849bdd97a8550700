// Floats that are narrower than a double.

/** @param {number} number */
function roundToHalf(number) {
  const size = Math.abs(number);
  if (size >= 65520) return number * Infinity;
  // A half has 11 significant bits, and none under 2^-24.
  let step = 2 ** -24;
  while (size >= 2048 * step) step *= 2;
  const steps = Math.round(size / step);
  const isOddTie = steps - size / step === 0.5 && steps % 2 === 1;
  return Math.sign(number) * (isOddTie ? steps - 1 : steps) * step;
}

/**
 * The nearest float of a width. A number that is too large or too small for it stays as it is, so
 * that 1e300 does not name Infinity, and a bound of Number.MIN_VALUE still leaves out 0.
 * @param {number} number
 * @param {number} bits 16 or 32.
 */
export function roundToFloat(number, bits) {
  const rounded = bits === 32 ? Math.fround(number) : roundToHalf(number);
  return rounded !== 0 && Number.isFinite(rounded) ? rounded : number;
}
