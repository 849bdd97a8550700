// The baseline: tuned loops over ready-made ids, with reused counters, giving the same entries.
import { leastCount } from '../workload.js';
import { podiumOf } from './podium.js';

// A longer top list is kept by sorting now and then, not by inserting each entry.
const MOST_INSERTED = 16;

/**
 * @param {import('../column.js').Column} column
 * @returns {Required<import('../workload.js').Contender>}
 */
export function scanOf({ ids, dictionary }) {
  const cardinality = dictionary.length;
  const counts = new Int32Array(cardinality);
  const earlier = new Int32Array(cardinality);
  const firsts = new Int32Array(cardinality);
  const seen = new Uint8Array(cardinality);
  const touched = new Int32Array(cardinality);
  const everyId = touched.map((_, id) => id);
  const keys = new Float64Array(cardinality);
  const idOf = new Map(dictionary.map((value, id) => [value, id]));
  // After `tally`, the first so many of these are the ids whose counters may be in use.
  let used = everyId;

  /** @type {(start: number, end: number) => number} */
  function tally(start, end) {
    let row = start;
    if (cardinality <= end - start) {
      for (; row + 4 <= end; row += 4) {
        counts[ids[row]]++;
        counts[ids[row + 1]]++;
        counts[ids[row + 2]]++;
        counts[ids[row + 3]]++;
      }
      for (; row < end; row++) counts[ids[row]]++;
      used = everyId;
      return cardinality;
    }
    let length = 0;
    for (; row < end; row++) if (counts[ids[row]]++ === 0) touched[length++] = ids[row];
    used = touched;
    return length;
  }

  // Entries sort as single numbers, which is far quicker than sorting objects.
  /** @type {(id: number, count: number) => number} */
  const keyOf = (id, count) => (ids.length - count) * 2 ** 24 + id;

  /** @param {number} length */
  function entriesOfKeys(length) {
    const entries = new Array(length);
    for (let i = 0; i < length; i++) {
      const absent = Math.floor(keys[i] / 2 ** 24);
      entries[i] = {
        value: dictionary[keys[i] - absent * 2 ** 24],
        count: (ids.length - absent) | 0,
      };
    }
    return entries;
  }

  /** @type {(start: number, end: number, k: number) => import('../workload.js').Entry[]} */
  function longTop(start, end, k) {
    let [found, worst] = [0, keyOf(0, 0)];
    for (let i = 0, length = tally(start, end), list = used; i < length; i++) {
      const id = list[i];
      const key = keyOf(id, counts[id]);
      counts[id] = 0;
      if (key >= worst) continue;
      keys[found++] = key;
      if (found < 2 * k) continue;
      worst = keys.subarray(0, found).sort()[k - 1];
      found = k;
    }
    keys.subarray(0, found).sort();
    return entriesOfKeys(Math.min(found, k));
  }

  /**
   * Counts the first `limit` values to occur, and puts them in `touched`. Returns their number.
   * @type {(start: number, end: number, limit: number) => number}
   */
  function listFirst(start, end, limit) {
    let [row, length] = [start, 0];
    for (; row < end && length < limit; row++) {
      const id = ids[row];
      if (counts[id]++ === 0) firsts[(touched[length++] = id)] = row;
    }
    if (row === end) return length;
    for (let i = 0; i < length; i++) seen[touched[i]] = 1;
    for (; row < end; row++) if (seen[ids[row]] === 1) counts[ids[row]]++;
    for (let i = 0; i < length; i++) seen[touched[i]] = 0;
    return length;
  }

  return {
    majorities(start, end, tau) {
      const least = leastCount(tau, end - start);
      let found = 0;
      for (let i = 0, length = tally(start, end), list = used; i < length; i++) {
        const id = list[i];
        if (counts[id] >= least) keys[found++] = keyOf(id, counts[id]);
        counts[id] = 0;
      }
      if (found > 1) keys.subarray(0, found).sort();
      return entriesOfKeys(found);
    },

    topK(start, end, k) {
      if (k > MOST_INSERTED) return longTop(start, end, k);
      let [found, least] = [0, 1];
      for (let i = 0, length = tally(start, end), list = used; i < length; i++) {
        const id = list[i];
        const count = counts[id];
        counts[id] = 0;
        if (count < least) continue;
        const key = keyOf(id, count);
        if (found === k && key > keys[k - 1]) continue;
        let place = found < k ? found++ : k - 1;
        for (; place > 0 && keys[place - 1] > key; place--) keys[place] = keys[place - 1];
        keys[place] = key;
        if (found === k) least = (ids.length - Math.floor(keys[k - 1] / 2 ** 24)) | 0;
      }
      return entriesOfKeys(found);
    },

    minority(start, end, tau) {
      const least = leastCount(tau, end - start);
      let entry;
      for (let i = 0, length = tally(start, end), list = used; i < length; i++) {
        const id = list[i];
        if (!entry && counts[id] > 0 && counts[id] < least) {
          entry = { value: dictionary[id], count: counts[id] };
        }
        counts[id] = 0;
      }
      return entry;
    },

    count(start, end, value) {
      const id = idOf.get(value) ?? -1;
      let count = 0;
      for (let row = start; row < end; row++) count += +(ids[row] === id);
      return count;
    },

    distinct(start, end, options) {
      const length = listFirst(start, end, options?.limit ?? end - start);
      if (cardinality > 16 * length) touched.subarray(0, length).sort();
      else for (let id = 0, i = 0; id < cardinality; id++) if (counts[id] > 0) touched[i++] = id;
      const entries = new Array(length);
      for (let i = 0; i < length; i++) {
        const id = touched[i];
        entries[i] = { value: dictionary[id], count: counts[id], first: firsts[id] };
        counts[id] = 0;
      }
      return entries;
    },

    countDistinct(start, end) {
      let distinct = 0;
      for (let row = start; row < end; row++) seen[ids[row]] = 1;
      if (cardinality <= end - start) {
        for (let id = 0; id < cardinality; id++) distinct += seen[id];
        seen.fill(0);
        return distinct;
      }
      for (let row = start; row < end; row++) {
        distinct += seen[ids[row]];
        seen[ids[row]] = 0;
      }
      return distinct;
    },

    quantile(start, end, p) {
      tally(start, end);
      let id = 0;
      for (let left = leastCount(p, end - start); (left -= counts[id]) > 0;) id++;
      counts.fill(0);
      return dictionary[id];
    },

    changes(before, after, k) {
      tally(before[0], before[1]);
      earlier.set(counts);
      counts.fill(0);
      tally(after[0], after[1]);
      const podium = podiumOf(k);
      for (let id = 0, toBeat = 0; id < cardinality; id++) {
        const size = Math.abs(counts[id] - earlier[id]);
        if (size > toBeat) toBeat = Math.max(0, podium.admit(id, size));
      }
      const entries = podium.ids.map((id) => ({
        value: dictionary[id],
        before: earlier[id],
        after: counts[id],
        change: counts[id] - earlier[id],
      }));
      counts.fill(0);
      return entries;
    },
  };
}
