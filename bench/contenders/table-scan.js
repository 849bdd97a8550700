// The baseline for questions that span columns: tuned loops over ready-made ids and masks.
import { filteredId, maskOf } from '../tables.js';
import { podiumOf } from './podium.js';

/** @import { Ids } from '../column.js' */
/** @import { Events } from '../tables.js' */
/** @import { Ask, Cell, Filter } from '../workload.js' */

/** @typedef {(start: number, end: number) => void} Tally Adds a range to the counters. */

/** @type {(ids: Ids, counts: Int32Array, mask: Uint8Array) => Tally} */
const maskedTally = (ids, counts, mask) => (start, end) => {
  let row = start;
  for (; row + 4 <= end; row += 4) {
    counts[ids[row]] += mask[row];
    counts[ids[row + 1]] += mask[row + 1];
    counts[ids[row + 2]] += mask[row + 2];
    counts[ids[row + 3]] += mask[row + 3];
  }
  for (; row < end; row++) counts[ids[row]] += mask[row];
};

/**
 * Packs the mask into bits, and visits only the rows that it keeps.
 * @type {(ids: Ids, counts: Int32Array, mask: Uint8Array) => Tally}
 */
function skippingTally(ids, counts, mask) {
  const words = new Int32Array((mask.length >> 5) + 1);
  for (let row = 0; row < mask.length; row++) words[row >> 5] |= mask[row] << (row & 31);
  return (start, end) => {
    for (let first = start >> 5, last = end >> 5, i = first; i <= last; i++) {
      let word = words[i];
      if (i === first) word &= -1 << (start & 31);
      if (i === last) word &= ~(-1 << (end & 31));
      for (; word !== 0; word &= word - 1) counts[ids[32 * i + 31 - Math.clz32(word & -word)]]++;
    }
  };
}

/**
 * A new filter has no mask yet, and testing the range alone is quicker than making one.
 * @type {(ids: Ids, counts: Int32Array, events: Events, filter: Filter) => Tally}
 */
function testingTally(ids, counts, events, filter) {
  const [tested, id] = [events.column(filter.column).ids, filteredId(events, filter)];
  const flip = +filter.excluded;
  return (start, end) => {
    let row = start;
    for (; row + 4 <= end; row += 4) {
      counts[ids[row]] += +(tested[row] === id) ^ flip;
      counts[ids[row + 1]] += +(tested[row + 1] === id) ^ flip;
      counts[ids[row + 2]] += +(tested[row + 2] === id) ^ flip;
      counts[ids[row + 3]] += +(tested[row + 3] === id) ^ flip;
    }
    for (; row < end; row++) counts[ids[row]] += +(tested[row] === id) ^ flip;
  };
}

/** @type {(ids: Ids, counts: Int32Array, sums: Float64Array, measure: ArrayLike<number>) => Tally} */
const summingTally = (ids, counts, sums, measure) => (start, end) => {
  let row = start;
  for (; row + 2 <= end; row += 2) {
    const first = ids[row];
    const second = ids[row + 1];
    counts[first]++;
    sums[first] += measure[row];
    counts[second]++;
    sums[second] += measure[row + 1];
  }
  if (row === end) return;
  counts[ids[row]]++;
  sums[ids[row]] += measure[row];
};

/**
 * Each row's previous row with the same two ids, or -1. With these ready-made, a scan for uniques
 * needs no sets.
 * @param {import('../column.js').Column} column
 * @param {import('../column.js').Column} other
 */
function previousRows({ ids, dictionary }, other) {
  const next = new Int32Array(dictionary.length + 1);
  for (let row = 0; row < ids.length; row++) next[ids[row] + 1]++;
  for (let id = 1; id < next.length; id++) next[id] += next[id - 1];
  const grouped = new Int32Array(ids.length);
  for (let row = 0; row < ids.length; row++) grouped[next[ids[row]]++] = row;

  const latest = new Int32Array(other.dictionary.length).fill(-1);
  const previous = new Int32Array(ids.length);
  for (const row of grouped) {
    const before = latest[other.ids[row]];
    previous[row] = before >= 0 && ids[before] === ids[row] ? before : -1;
    latest[other.ids[row]] = row;
  }
  return previous;
}

/** @type {(ids: Ids, counts: Int32Array, uniques: Int32Array, previous: Int32Array) => Tally} */
const uniquesTally = (ids, counts, uniques, previous) => (start, end) => {
  for (let row = start; row < end; row++) {
    const id = ids[row];
    counts[id]++;
    uniques[id] += (previous[row] - start) >>> 31;
  }
};

/**
 * @param {Events} events
 * @param {Cell} cell A top list by a sum, by uniques or under a filter.
 * @param {boolean} skipping Whether to skip the rows that a filter drops, rather than add zeros.
 * @returns {Ask}
 */
export function tableScanOf(events, cell, skipping) {
  const { column = '', argument: k = 0, sum, unique, filter, click } = cell;
  const { ids, dictionary } = events.column(column);
  const counts = new Int32Array(dictionary.length);

  /** @type {(tally: Tally, scores: Int32Array | Float64Array, entryOf: (id: number) => object) => Ask} */
  const ranking = (tally, scores, entryOf) => (start, end) => {
    tally(start, end);
    const podium = podiumOf(k);
    for (let id = 0, toBeat = -Infinity; id < scores.length; id++)
      if (scores[id] > toBeat && counts[id] > 0) toBeat = podium.admit(id, scores[id]);
    const entries = podium.ids.map(entryOf);
    counts.fill(0);
    if (scores !== counts) scores.fill(0);
    return entries;
  };

  if (sum) {
    const sums = new Float64Array(dictionary.length);
    const measure = /** @type {ArrayLike<number>} */ (events.column(sum).values);
    return ranking(summingTally(ids, counts, sums, measure), sums, (id) => ({
      value: dictionary[id],
      sum: sums[id],
      count: counts[id],
    }));
  }
  if (unique) {
    const uniques = new Int32Array(dictionary.length);
    const previous = previousRows(events.column(column), events.column(unique));
    return ranking(uniquesTally(ids, counts, uniques, previous), uniques, (id) => ({
      value: dictionary[id],
      uniques: uniques[id],
      count: counts[id],
    }));
  }
  if (!filter) throw new Error('A question on one column is for scan.js.');
  const tally = click
    ? testingTally(ids, counts, events, filter)
    : (skipping ? skippingTally : maskedTally)(ids, counts, maskOf(events, filter));
  return ranking(tally, counts, (id) => ({ value: dictionary[id], count: counts[id] }));
}
