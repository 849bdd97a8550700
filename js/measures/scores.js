// A measure's results for some groups, in a form that can be sorted before any is made a value.

/** @import { Unit } from '../columns/unit.js' */
/** @import { Value } from '../types.js' */
/** @import { Dictionary } from '../values/dictionary.js' */
/** @import { Measure } from './measure.js' */

/**
 * Scores as an aggregate or a shortcut gives them, by the places of their groups.
 * @typedef {object} RawScores
 * @property {Float64Array} rough Exact under 2^52, and otherwise right to about 50 bits.
 * @property {(place: number) => bigint} unitsAt
 * @property {Unit} unit
 * @property {Dictionary} dictionary That of the column.
 */

/**
 * @typedef {object} Scores
 * @property {Float64Array} keys In the order of the values, but for an error in their last bits.
 *   Null has NaN.
 * @property {(place: number) => Value} valueAt
 * @property {(place: number) => Value} [exactAt] Settles what the keys leave in doubt, if anything.
 * @property {boolean} [areCounts] Whether the keys are the values.
 * @property {Pick<RawScores, 'rough' | 'unitsAt' | 'unit'>} [sums] Given for exact sums.
 */

/**
 * @param {Float64Array} counts
 * @returns {Scores}
 */
export const countScores = (counts) => ({
  keys: counts,
  valueAt: (place) => counts[place],
  areCounts: true,
});

/**
 * @param {Value[]} values Numbers, bigints or null.
 * @returns {Scores}
 */
export function numberScores(values) {
  /** @param {number} place */
  const valueAt = (place) => values[place];
  const keys = new Float64Array(values.length);
  for (let place = 0; place < keys.length; place++) keys[place] = Number(values[place] ?? NaN);
  return { keys, valueAt, exactAt: valueAt };
}

/**
 * @param {NonNullable<Scores['sums']>} sums
 * @returns {Scores}
 */
function sumScores(sums) {
  const { rough, unitsAt, unit } = sums;
  /** @param {number} place */
  const valueAt = (place) => unit.quickly(rough[place]) ?? unit.sumOf(unitsAt(place));
  return {
    keys: unit.fitsDouble ? rough : rough.map((_, place) => Number(valueAt(place))),
    valueAt,
    exactAt: (place) => (Math.abs(rough[place]) < 2 ** 52 ? rough[place] : unitsAt(place)),
    sums,
  };
}

/**
 * @param {Measure} measure
 * @param {RawScores} raw
 * @returns {Scores}
 */
export function scoresOf({ gives }, raw) {
  const { rough, dictionary } = raw;
  if (gives !== 'value') return gives === 'sum' ? sumScores(raw) : countScores(rough);
  return {
    keys: rough.map((score) => score || NaN),
    valueAt: (place) => (rough[place] > 0 ? dictionary.valueAt(rough[place] - 1) : null),
  };
}

/**
 * The scores at some places.
 * @param {Scores} scores
 * @param {Uint32Array} places
 * @returns {Scores}
 */
export function pickScores({ keys, valueAt, exactAt, areCounts, sums }, places) {
  /** @param {Float64Array} numbers */
  function pick(numbers) {
    const picked = new Float64Array(places.length);
    for (let i = 0; i < places.length; i++) picked[i] = numbers[places[i]];
    return picked;
  }
  if (sums)
    return sumScores({ ...sums, rough: pick(sums.rough), unitsAt: (i) => sums.unitsAt(places[i]) });
  return {
    keys: pick(keys),
    valueAt: (i) => valueAt(places[i]),
    exactAt: exactAt && ((i) => exactAt(places[i])),
    areCounts,
  };
}
