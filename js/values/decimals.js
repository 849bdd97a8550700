// Arrow's decimals are integers with a number of places. We give the nearest double of each.

/** The most that `toFixed` takes. Arrow's widest decimals have 76 digits. */
export const MAX_PLACES = 100;

/**
 * @param {bigint} digits
 * @param {number} places
 */
export const numberOfDecimal = (digits, places) => Number(`${digits}e${-places}`);

/**
 * Flechette rounds twice, and gives 1.14 as 1.1400000000000001. Both name that decimal.
 * @param {number} number
 * @param {number} places 0 leaves the number as it is.
 */
export function snapToDecimal(number, places) {
  if (places === 0) return number;
  const nearest = Number(number.toFixed(places));
  return Math.abs(nearest - number) <= Math.abs(number) * Number.EPSILON ? nearest : number;
}
