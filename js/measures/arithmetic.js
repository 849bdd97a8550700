// The measures that are worked out from two others.
import { Unit } from '../columns/unit.js';
import { numberScores } from './scores.js';

/** @import { Value } from '../types.js' */
/** @import { Scores } from './scores.js' */

/**
 * @param {Scores} first
 * @param {Scores} second
 * @param {(a: NonNullable<Value>, b: NonNullable<Value>) => Value} combine
 */
const eachPair = (first, second, combine) =>
  numberScores(
    Array.from(first.keys, (_, place) => {
      const [a, b] = [first.valueAt(place), second.valueAt(place)];
      return a === null || b === null ? null : combine(a, b);
    }),
  );

/** @type {(a: Scores, b: Scores) => Scores} */
export const ratio = (first, second) =>
  eachPair(first, second, (a, b) => (Number(b) === 0 ? null : Number(a) / Number(b) + 0));

/** @type {(a: Scores, b: Scores) => Scores} */
export function difference(first, second) {
  const [a, b] = [first.sums, second.sums];
  if (!a || !b) {
    return eachPair(first, second, (x, y) =>
      typeof x === 'bigint' && typeof y === 'bigint' ? x - y : Number(x) - Number(y),
    );
  }
  const { decimals, shift } = Unit.common([a.unit, b.unit]);
  const unit = new Unit(decimals, shift, a.unit.isBigInt && b.unit.isBigInt);
  const factors = [unit.per(a.unit), unit.per(b.unit)];
  const [aFactor, bFactor] = factors.map(Number);
  return numberScores(
    Array.from(a.rough, (_, place) => {
      const [x, y] = [a.rough[place] * aFactor, b.rough[place] * bFactor];
      const quick = Math.abs(x) + Math.abs(y) < 2 ** 52 ? unit.quickly(x - y) : undefined;
      return quick ?? unit.sumOf(a.unitsAt(place) * factors[0] - b.unitsAt(place) * factors[1]);
    }),
  );
}

/**
 * Exact sums over counts, rounded once.
 * @type {(sums: Scores, counts: Scores) => Scores}
 */
export function mean({ sums }, { keys: counts }) {
  const { rough, unitsAt, unit } = /** @type {NonNullable<Scores['sums']>} */ (sums);
  /** @param {number} place */
  const valueAt = (place) =>
    counts[place] === 0
      ? null
      : (unit.quickly(rough[place], counts[place]) ?? unit.quotient(unitsAt(place), counts[place]));
  const keys = rough.map((units, place) =>
    unit.fitsDouble ? units / counts[place] : (valueAt(place) ?? NaN),
  );
  return { keys, valueAt, exactAt: valueAt };
}
