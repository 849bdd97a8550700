/**
 * Flechette rounds twice, and gives 1.14 as 1.1400000000000001. Both name that decimal.
 * @param {number} number
 * @param {number} places 0 leaves the number as it is.
 */
export function snapToDecimal(number: number, places: number): number;
/** The most that `toFixed` takes. Arrow's widest decimals have 76 digits. */
export const MAX_PLACES: 100;
export function numberOfDecimal(digits: bigint, places: number): number;
