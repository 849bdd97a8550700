// Finds the first groups in a request's order, without sorting the rest.
import { compareValues } from '../values/order.js';
import { boundingBlock, isRowCount } from './evaluation.js';
import { placesReaching } from './groups.js';

/** @import { Scores } from '../measures/scores.js' */
/** @import { Evaluation, Term } from './evaluation.js' */

/** @typedef {{ term: Term, isFalling: boolean }} SortKey */

// Keys that differ by less than this share may be in the wrong order.
const KEY_ERROR = 2 ** -40;

/** @param {number} key */
const surelyUnder = (key) => Math.min(key * (1 - KEY_ERROR), key * (1 + KEY_ERROR));

/**
 * @param {Scores} scores
 * @param {number} sign -1 for falling. Null is last either way.
 * @returns {(a: number, b: number) => number}
 */
const comparing =
  ({ keys, exactAt }, sign) =>
  (a, b) => {
    if (keys[a] < surelyUnder(keys[b])) return -sign;
    if (keys[b] < surelyUnder(keys[a])) return sign;
    if (!exactAt) return Number(Number.isNaN(keys[a])) - Number(Number.isNaN(keys[b]));
    const [first, second] = [exactAt(a), exactAt(b)];
    return (first === null || second === null ? 1 : sign) * compareValues(first, second);
  };

/**
 * The first `k` places of an evaluation, in order. Ties go by place.
 * @param {Evaluation} evaluation
 * @param {SortKey[]} sort
 * @param {number} k
 */
function firstPlaces(evaluation, sort, k) {
  const length = Math.min(k, evaluation.groups.length);
  if (sort.length === 0 || length === 0) return Array.from({ length }, (_, place) => place);
  const comparers = sort.map(({ term, isFalling }) =>
    comparing(evaluation.scores(term), isFalling ? -1 : 1),
  );
  /** @type {(a: number, b: number) => number} */
  function compare(a, b) {
    for (const comparer of comparers) {
      const order = comparer(a, b);
      if (order !== 0) return order;
    }
    return a - b;
  }
  const [{ keys }, sign] = [evaluation.scores(sort[0].term), sort[0].isFalling ? 1 : -1];
  /** @type {number[]} */
  const first = [];
  // Each time that twice as many have gathered, the last of the better half sets the bar.
  for (let place = 0, bar = -Infinity, last = -1; place < keys.length; place++) {
    if (sign * keys[place] < bar || (last >= 0 && compare(place, last) > 0)) continue;
    if (first.push(place) < 2 * k) continue;
    first.sort(compare).length = k;
    last = first[k - 1];
    bar = surelyUnder(sign * keys[last]);
  }
  return first.sort(compare).slice(0, k);
}

/**
 * If no group scores more than it has rows, the most frequent groups give a score to beat, which
 * rules out all that have fewer rows than that.
 * @param {Evaluation} all
 * @param {SortKey[]} sort
 * @param {number} k
 */
function contenders(all, [key], k) {
  const block = key?.isFalling && !isRowCount(key.term) ? boundingBlock(key.term) : undefined;
  if (block === undefined || k === 0 || 2 * k >= all.groups.length) return all;
  const rows = { block };
  const frequent = all.only(
    Uint32Array.from(firstPlaces(all, [{ term: rows, isFalling: true }], 2 * k)).sort(),
  );
  const least = frequent.scores(key.term).keys[firstPlaces(frequent, [key], k)[k - 1]];
  const rivals = placesReaching(all.scores(rows).keys, least);
  return rivals.length <= 2 * k ? frequent : all.only(rivals);
}

/**
 * The first `k` groups, less the first `skipped` of those.
 * @param {Evaluation} all
 * @param {SortKey[]} sort
 * @param {number} k
 * @returns {{ evaluation: Evaluation, order: number[] }} Just those groups, and their places in it.
 */
export function firstGroups(all, sort, k, skipped = 0) {
  const some = contenders(all, sort, k);
  const places = firstPlaces(some, sort, k).slice(skipped);
  if (places.length === some.groups.length) return { evaluation: some, order: places };
  const rising = Uint32Array.from(places).sort();
  const newPlaces = new Map(Array.from(rising, (place, i) => [place, i]));
  return { evaluation: some.only(rising), order: places.map((place) => newPlaces.get(place) ?? 0) };
}
