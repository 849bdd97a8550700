// Rankings across segments, for any score that adds up. Each segment lists its best values, and its
// last entry bounds the score there of every other. So each listed value has an upper bound in all,
// and those are checked exactly, highest first, until no bound can win.
import { sumOf } from '../base/sum.js';
import { MOST_LISTED_ENTRIES, WHOLE_LIST_SHARE } from '../base/tuning.js';
import { compareValues } from '../values/order.js';

/** @import { Sum } from '../columns/unit.js' */
/** @import { Value } from '../types.js' */

/** @typedef {{ value: Value, count: number, score: Sum }} Scored */

/** @typedef {{ entries: Scored[], bound: Sum }} List No value that it lacks passes its bound. */

/**
 * One segment's share of a range. The scores of a ranking are all numbers, or all bigints.
 * @typedef {object} Ranker
 * @property {number} rows
 * @property {Sum} zero
 * @property {(k: number) => Scored[]} top
 * @property {(value: Value) => Scored | undefined} of
 * @property {(share: number) => List} reaching At least the values with that share of its total.
 */

/**
 * Some rows of one segment's index.
 * @template I
 * @typedef {{ index: I, start: number, end: number }} Indexed
 */

/**
 * Several segments' scores in a form that adds, and the way back to an entry.
 * @template E
 * @typedef {{ rankers: Ranker[], entry: (scored: Scored) => E }} Combination
 */

/** @type {(a: Sum, b: Sum) => Sum} */
const plus = (a, b) => /** @type {number} */ (a) + /** @type {number} */ (b);

/** @type {(a: Sum, b: Sum) => number} */
const falling = (a, b) => (a > b ? -1 : a < b ? 1 : 0);

/** @type {(a: Scored, b: Scored) => number} */
const byScore = (a, b) => falling(a.score, b.score) || compareValues(a.value, b.value);

/**
 * Every value of the lists, with the entry that each list has for it.
 * @template {{ value: Value }} E
 * @param {E[][]} lists
 */
export function byValue(lists) {
  /** @type {Map<unknown, { value: Value, listed: (E | undefined)[], bound: Sum }>} */
  const values = new Map();
  lists.forEach((entries, part) => {
    for (const entry of entries) {
      const { value } = entry;
      const key = value instanceof Date ? value.getTime() : value;
      let found = values.get(key);
      if (!found) values.set(key, (found = { value, listed: new Array(lists.length), bound: 0 }));
      found.listed[part] = entry;
    }
  });
  return [...values.values()];
}

/**
 * A value's entry in all the segments.
 * @param {Ranker[]} rankers
 * @param {Value} value
 * @param {(Scored | undefined)[]} [listed] Those of its entries that are known.
 */
export function totalAcross(rankers, value, listed = []) {
  const total = { value, count: 0, score: rankers[0].zero };
  rankers.forEach((ranker, part) => {
    const entry = listed[part] ?? ranker.of(value);
    if (!entry) return;
    total.count += entry.count;
    total.score = plus(total.score, entry.score);
  });
  return total;
}

/**
 * The best `k` listed values that reach `least`.
 * @param {Ranker[]} rankers
 * @param {List[]} lists One from each.
 * @param {number} k
 * @param {Sum} least
 */
export function bestListed(rankers, lists, k = Infinity, least = -Infinity) {
  const candidates = byValue(lists.map(({ entries }) => entries));
  for (const candidate of candidates) {
    candidate.bound = rankers[0].zero;
    for (let part = 0; part < lists.length; part++)
      candidate.bound = plus(candidate.bound, candidate.listed[part]?.score ?? lists[part].bound);
  }
  candidates.sort((a, b) => falling(a.bound, b.bound));
  /** @type {Scored[]} */
  const best = [];
  for (const { value, listed, bound } of candidates) {
    if (bound < least) break;
    const entry = totalAcross(rankers, value, listed);
    if (entry.score < least || best.push(entry) % k !== 0) continue;
    best.sort(byScore).length = k;
    least = best[k - 1].score;
  }
  return best.sort(byScore).slice(0, k);
}

/**
 * The top `k` values, from ever longer lists, unless those would grow too long.
 * @param {Ranker[]} rankers
 * @param {number} k
 */
export function topAcross(rankers, k) {
  if (k === 0) return [];
  const [{ zero }] = rankers;
  const rows = sumOf(rankers, (ranker) => ranker.rows);
  for (let longest = 2 * k; longest * rankers.length <= MOST_LISTED_ENTRIES; longest *= 4) {
    let [unlisted, isAll] = [zero, true];
    const lists = rankers.map((ranker) => {
      // A small part's scores weigh little, so a short list bounds them well enough.
      const weight = Math.min(1, (WHOLE_LIST_SHARE * ranker.rows) / rows + 1 / 16);
      const wanted = Math.ceil(longest * weight);
      const entries = ranker.top(wanted);
      const last = entries[wanted - 1]?.score ?? zero;
      // A value that is not listed may also be absent, which scores zero.
      const bound = last > zero ? last : zero;
      unlisted = plus(unlisted, bound);
      isAll &&= entries.length < wanted;
      return { entries, bound };
    });
    const best = bestListed(rankers, lists, k);
    if (isAll || (best.length === k && best[k - 1].score > unlisted)) return best;
  }
  return undefined;
}

/**
 * Whether the segments' lists for a share are short enough to combine. A value with that share of
 * the whole has it in some segment.
 * @param {unknown[]} parts
 * @param {number} share
 */
export const listsShare = ({ length }, share) => length / share <= 4 * MOST_LISTED_ENTRIES;
