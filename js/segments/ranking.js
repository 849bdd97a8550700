// Rankings across segments, for any score. Each segment lists its best values, and its last entry
// bounds the score there of every other. So each listed value has an upper bound in all, and those
// are checked exactly, highest first, until no bound can win.
import { sumOf } from '../base/sum.js';
import { compareValues } from '../values/order.js';

/** @import { Value } from '../types.js' */

/**
 * @template {{ value: Value }} E
 * @typedef {object} Scoring
 * @property {any} zero A number or a bigint, as the scores are.
 * @property {(entry: E) => any} scoreOf
 * @property {(value: Value, listed: (E | undefined)[]) => E} total A value's entry in all, from its
 *   entries in the lists that have it. Its score is at most the sum of its scores in the parts.
 */

/**
 * @template E
 * @typedef {{ entries: E[], bound: any }} List
 */

// A part with one row in this many gives the longest list.
const WHOLE_LIST_SHARE = 8;

/**
 * Every value of the lists, with the entry that each list has for it.
 * @template {{ value: Value }} E
 * @param {E[][]} lists
 */
export function byValue(lists) {
  /** @type {Map<unknown, { value: Value, listed: (E | undefined)[], bound: any }>} */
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
 * @template {{ value: Value }} E
 * @param {E[]} entries
 * @param {(entry: E) => any} scoreOf
 */
export function sortByScore(entries, scoreOf) {
  return entries.sort((a, b) => Number(scoreOf(b) - scoreOf(a)) || compareValues(a.value, b.value));
}

/**
 * The best `k` listed values that reach `least`.
 * @template {{ value: Value }} E
 * @param {List<E>[]} lists
 * @param {number} k
 * @param {number} least
 * @param {Scoring<E>} scoring
 */
export function bestListed(lists, k, least, { zero, scoreOf, total }) {
  const candidates = byValue(lists.map(({ entries }) => entries));
  for (const candidate of candidates) {
    candidate.bound = zero;
    for (let part = 0; part < lists.length; part++) {
      const entry = candidate.listed[part];
      candidate.bound += entry ? scoreOf(entry) : lists[part].bound;
    }
  }
  candidates.sort((a, b) => Number(b.bound - a.bound));
  /** @type {E[]} */
  const best = [];
  for (const { value, listed, bound } of candidates) {
    if (bound < least) break;
    const entry = total(value, listed);
    if (scoreOf(entry) < least || best.push(entry) % k !== 0) continue;
    sortByScore(best, scoreOf).length = k;
    least = scoreOf(best[k - 1]);
  }
  return sortByScore(best, scoreOf).slice(0, k);
}

/**
 * The top `k` values of all the parts, from ever longer lists.
 * @template {{ start: number, end: number }} P
 * @template {{ value: Value }} E
 * @param {P[]} parts
 * @param {(part: P, k: number) => E[]} topOf
 * @param {number} k
 * @param {Scoring<E>} scoring
 * @param {number} [mostListed] Gives up rather than list more entries than this.
 */
export function topAcross(parts, topOf, k, scoring, mostListed = Infinity) {
  const { zero, scoreOf } = scoring;
  if (k === 0) return [];
  const rows = sumOf(parts, ({ start, end }) => end - start);
  for (let longest = 2 * k; longest * parts.length <= mostListed; longest *= 4) {
    let [unlisted, isAll] = [zero, true];
    const lists = parts.map((part) => {
      // A small part's scores weigh little, so a short list bounds them well enough.
      const weight = Math.min(1, (WHOLE_LIST_SHARE * (part.end - part.start)) / rows + 1 / 16);
      const wanted = Math.min(Math.ceil(longest * weight), 2 ** 30);
      const entries = topOf(part, wanted);
      const last = entries.length < wanted ? zero : scoreOf(entries[wanted - 1]);
      // A value that is not listed may also be absent, which scores zero.
      const bound = last > zero ? last : zero;
      unlisted += bound;
      isAll &&= entries.length < wanted;
      return { entries, bound };
    });
    const best = bestListed(lists, k, -Infinity, scoring);
    if (isAll || (best.length === k && scoreOf(best[k - 1]) > unlisted)) return best;
  }
  return undefined;
}
