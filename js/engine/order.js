// Picks the best groups of a scan.
import { compareValues } from '../values/order.js';

/** @import { Measure, Scores } from '../measures/measure.js' */
/** @import { Name } from '../segments/segment.js' */
/** @import { Groups } from './groups.js' */

// Keys that differ by less than this share may be in the wrong order.
const KEY_ERROR = 2 ** -40;

/** @param {number} key */
const surelyUnder = (key) => Math.min(key * (1 - KEY_ERROR), key * (1 + KEY_ERROR));

/**
 * The places of the `k` highest scores, with ties by rising place.
 * @param {Pick<Scores, 'keys' | 'exactAt'>} scores
 * @param {number} k
 */
function highest({ keys, exactAt }, k) {
  /** @type {(a: number, b: number) => number} */
  const compare = (a, b) =>
    keys[a] < surelyUnder(keys[b])
      ? 1
      : keys[b] < surelyUnder(keys[a])
        ? -1
        : compareValues(exactAt(b), exactAt(a)) || a - b;
  /** @type {number[]} */
  const best = [];
  for (let place = 0, bar = -Infinity, last = -1; place < keys.length && k > 0; place++) {
    if (keys[place] < bar || (last >= 0 && compare(place, last) > 0)) continue;
    if (best.push(place) < 2 * k) continue;
    best.sort(compare).length = k;
    last = best[k - 1];
    bar = surelyUnder(keys[last]);
  }
  return best.sort(compare).slice(0, k);
}

/**
 * The best `k` of some groups by a measure, with ties by rising group.
 * @param {Groups} groups
 * @param {Uint32Array} chosen Rising.
 * @param {Pick<Measure<unknown>, 'scan' | 'isAtMostCount'>} measure
 * @param {Name} name
 * @param {number} k
 */
export function rankGroups(groups, chosen, measure, name, k) {
  /** @param {Uint32Array} some */
  const bestOf = (some) => {
    const scores = measure.scan(groups.only(some), name);
    return highest(scores, k).map((place) => ({
      group: some[place],
      score: scores.valueAt(place),
    }));
  };
  if (!measure.isAtMostCount || k === 0 || 2 * k >= chosen.length) return bestOf(chosen);
  // The most frequent groups give a score to beat, which rules out all that have fewer rows.
  const counts = Float64Array.from(chosen.map((group) => groups.counts[group]));
  const frequent = highest({ keys: counts, exactAt: (place) => counts[place] }, 2 * k);
  const best = bestOf(Uint32Array.from(frequent, (place) => chosen[place]).sort());
  const rivals = chosen.filter((_, place) => counts[place] >= best[k - 1].score);
  return rivals.length <= frequent.length ? best : bestOf(rivals);
}
