// What the page needs to know of a column, worked out ahead: in Node for the flights, and in a
// worker for a visitor's file.

/** @import { FrequencyIndex, Value } from 'rangefreq' */
/** @import { Ids, SavedTimes, Space } from '../types.js' */

import { PointIndex } from 'rangefreq';
import { TIME_UNITS } from './axis.js';
import { idArrayFor, keyOf } from './columns.js';

/**
 * The rows that have a time, sorted stably by it.
 * @param {Float64Array} times NaN where a row has none.
 */
export function rowsInTimeOrder(times) {
  const rows = new Uint32Array(times.length)
    .map((_, row) => row)
    .filter((row) => !Number.isNaN(times[row]));
  const isSorted = rows.every((row, i) => i === 0 || times[rows[i - 1]] <= times[row]);
  return isSorted ? rows : rows.sort((a, b) => times[a] - times[b] || a - b);
}

/**
 * Counts times in the coarsest unit that loses nothing. That shrinks their index, and tells the
 * timeline how far it is worth zooming.
 * @param {Float64Array} sortedTimes
 * @returns {SavedTimes}
 */
export function saveTimes(sortedTimes) {
  const unit = TIME_UNITS.findLast((unit) => sortedTimes.every((time) => time % unit === 0)) ?? 1;
  const points = PointIndex.from(sortedTimes.map((time) => time / unit));
  const bytes = points.serialize();
  points.free();
  return { bytes, unit };
}

/**
 * @param {Value[]} values
 * @returns {Ids}
 */
export function idsOf(values) {
  const idsByKey = new Map();
  const ids = new Uint32Array(values.length);
  values.forEach((value, row) => {
    const key = keyOf(value);
    if (!idsByKey.has(key)) idsByKey.set(key, idsByKey.size);
    ids[row] = idsByKey.get(key);
  });
  return new (idArrayFor(idsByKey.size))(ids);
}

/**
 * @param {FrequencyIndex} index
 * @returns {Space}
 */
export function spaceOf(index) {
  return { bytesByPart: index.sizes(), cardinality: index.cardinality };
}
