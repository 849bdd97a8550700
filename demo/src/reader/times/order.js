// Decides which way round a column's dates are written, where its values allow that.

/** @import { DateOrder, Ordering, WallsByOrder } from '../types.js' */

/**
 * @param {(string | null)[]} texts
 * @param {WallsByOrder} wallsByOrder
 * @returns {Ordering}
 */
export function settleOrder(texts, wallsByOrder) {
  const all = /** @type {[DateOrder, Float64Array][]} */ (Object.entries(wallsByOrder));
  /** @type {(readings: typeof all, code: number) => number[]} */
  const timesAt = (readings, code) => readings.map(([, walls]) => walls[code]);
  /** @type {(walls: Float64Array, others: typeof all) => number} */
  const firstMisfit = (walls, others) =>
    walls.findIndex((wall, code) => Number.isNaN(wall) && timesAt(others, code).some(isFinite));

  // One date such as 31/01/2024 rules an order out, unless others rule out all the rest.
  const usual = all.filter(([order]) => order !== 'year-first');
  const fitting = all.filter(([, walls]) => firstMisfit(walls, all) < 0);
  const possible = fitting.length > 0 ? fitting : all.filter(([, walls]) => walls.some(isFinite));
  const likely = possible.filter(([order, walls]) => {
    const others = possible.filter(([other]) => other !== order).map(([, walls]) => walls);
    return others.length === 0 || !isFarFetched(order, walls, others);
  });

  // An unusual order that is left at this point spans the least time.
  if (likely.at(-1)?.[0] === 'year-first') likely.unshift(...likely.splice(-1));

  const differing = texts.findIndex((_, code) => {
    const times = timesAt(likely, code);
    return times.every(isFinite) && new Set(times).size > 1;
  });
  const isOpen = likely.length > 1 && (differing >= 0 || fitting.length === 0);
  const proofs = usual.map(([, walls]) => firstMisfit(walls, likely)).sort((a, b) => a - b);
  const proof = proofs.find((code) => code >= 0) ?? -1;
  const example = [differing, proof, likely[0][1].findIndex(isFinite)].find((code) => code >= 0);
  return {
    wallsByOrder,
    likely: likely.slice(0, isOpen ? undefined : 1).map(([order]) => order),
    example: example ?? 0,
    isProven: possible.length === 1 && proof >= 0,
  };
}

/**
 * Two orders fit many columns that nobody would read so: 13/02/24 to 28/02/24 as fifteen years,
 * and Jan-24 to Apr-24 as the 24th of each month.
 * @param {DateOrder} order
 * @param {Float64Array} walls
 * @param {Float64Array[]} others
 */
function isFarFetched(order, walls, others) {
  if (order !== 'year-first' && order !== 'no-year') return false;
  const days = distinct(walls, (date) => date.getUTCDate());
  if (order === 'no-year') return days.size <= distinct(walls, (date) => date.getUTCMonth()).size;
  const isMonthly = days.size === 1 && days.has(1);
  return !isMonthly && others.some((other) => spanOf(other) <= spanOf(walls));
}

/** @type {(walls: Float64Array, partOf: (date: Date) => number) => Set<number>} */
function distinct(walls, partOf) {
  const parts = new Set();
  for (const wall of walls) if (isFinite(wall)) parts.add(partOf(new Date(wall)));
  return parts;
}

/** @param {Float64Array} walls */
function spanOf(walls) {
  const present = walls.filter(isFinite);
  return present.reduce((a, b) => Math.max(a, b)) - present.reduce((a, b) => Math.min(a, b));
}
