// Exact arithmetic for sums, in decimal bigints. Only the engine's parser ever rounds.

/** As digits * 10^-places: what prints, if that has up to 9 places, or else the double itself. */
export function decimalOf(value) {
  if (value === null || value === undefined || Number.isNaN(value)) return [0n, 0];
  if (typeof value === 'bigint' || Number.isInteger(value)) return [BigInt(value), 0];
  const [, whole, fraction, exponent] = value.toExponential().match(/(-?\d)\.?(\d*)e(.*)/);
  const printed = fraction.length - Number(exponent);
  if (printed <= 9) return [BigInt(whole + fraction), printed];
  let halvings = 0;
  for (; !Number.isInteger(value); halvings++) value *= 2;
  return [BigInt(value) * 5n ** BigInt(halvings), halvings];
}

const powersOfTen = [];

/** The values as whole amounts of one unit, and the way from a sum of those to a caller's sum. */
export function exactAmounts(values, isBigInt = values.some((value) => typeof value === 'bigint')) {
  const decimals = Array.from(values, decimalOf);
  const most = decimals.reduce((most, [, places]) => Math.max(most, places), 0);
  const scaled = ([digits, places]) =>
    digits * (powersOfTen[most - places] ??= 10n ** BigInt(most - places));
  return {
    amounts: decimals.map(scaled),
    rounded: (units) => (isBigInt ? units : Number(`${units}e-${most}`)),
  };
}
