// PointIndex.count against two binary searches, on 10 million keys.
import { PointIndex } from 'rangefreq';
import { makeKeys, randomRanges } from '../synthetic.js';
import { samplerOf, timeInTurns } from '../timing.js';

const LENGTH = 1e7;

/** @param {{ spread: string }} job */
export default async function points({ spread }) {
  const keys = makeKeys(spread, LENGTH);
  const index = PointIndex.from(keys);

  /** @type {(key: number, low: number) => number} */
  function lowerBound(key, low) {
    for (let high = keys.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (keys[middle] < key) low = middle + 1;
      else high = middle;
    }
    return low;
  }
  /** @type {(low: number, high: number) => number} */
  const search = (low, high) => lowerBound(high, 0) - lowerBound(low, 0);

  const results = [];
  for (const count of [10, 1e4, 1e6]) {
    /** @type {[number, number][]} */
    const bounds = randomRanges(LENGTH - 1, count, 300_000, count).map(([start, end]) => [
      keys[start],
      keys[end],
    ]);
    if (bounds.slice(0, 1000).some((range) => index.count(...range) !== search(...range))) {
      throw new Error('PointIndex and the binary search differ.');
    }
    const [searched, counted] = await timeInTurns(
      [samplerOf(search), samplerOf((low, high) => index.count(low, high))],
      bounds,
    );
    const bits = (8 * index.byteLength) / LENGTH;
    results.push({ spread, count, bits, search: searched.median, index: counted.median });
  }
  return results;
}
