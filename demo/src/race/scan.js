/** @import { FrequencyIndex } from 'rangefreq' */
/** @import { Ids } from '../data/columns.js' */

import { idArrayFor, keyOf } from '../data/columns.js';

/**
 * The raw column that an index stands for.
 * @param {FrequencyIndex} index
 */
export function idsOf(index) {
  const idsByKey = new Map(
    index.distinct(0, index.length).map(({ value }, id) => [keyOf(value), id]),
  );
  const ids = new (idArrayFor(index.cardinality))(index.length);
  for (let row = 0; row < ids.length; row++) ids[row] = Number(idsByKey.get(keyOf(index.at(row))));
  return ids;
}

/** The way to answer without an index, done well: a loop over ready-made ids that reuses its counters. */
export class Scanner {
  #ids;
  #counts;
  /** A row that holds each id. */
  firstRows;

  /**
   * @param {Ids} ids
   * @param {number} cardinality
   */
  constructor(ids, cardinality) {
    this.#ids = ids;
    this.#counts = new Int32Array(cardinality);
    this.firstRows = new Uint32Array(cardinality);
    for (let row = ids.length - 1; row >= 0; row--) this.firstRows[ids[row]] = row;
  }

  /**
   * The ids that reach the threshold, by falling count.
   * @param {number} start
   * @param {number} end
   * @param {number} tau
   */
  majorities(start, end, tau) {
    const ids = this.#ids;
    const counts = this.#counts;
    for (let row = start; row < end; row++) counts[ids[row]]++;

    const rows = end - start;
    const found = [];
    // The counters are read and cleared through the rows or through the ids, whichever are fewer.
    const isShort = rows < counts.length;
    for (let i = 0, steps = Math.min(rows, counts.length); i < steps; i++) {
      const id = isShort ? ids[start + i] : i;
      if (counts[id] / rows >= tau) found.push({ id, count: counts[id] });
      counts[id] = 0;
    }
    return found.sort((a, b) => b.count - a.count);
  }
}
