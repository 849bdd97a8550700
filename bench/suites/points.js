// PointIndex.count against two binary searches, on 10 million keys.
import { PointIndex } from 'rangefreq';
import { makeKeys, randomRanges } from '../synthetic.js';
import { timeQuery } from '../timing.js';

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

  return [10, 1e4, 1e6].map((count) => {
    /** @type {[number, number][]} */
    const bounds = randomRanges(LENGTH - 1, count, 300_000, count).map(([start, end]) => [
      keys[start],
      keys[end],
    ]);
    if (bounds.slice(0, 1000).some((range) => index.count(...range) !== search(...range))) {
      throw new Error('PointIndex and the binary search differ.');
    }
    return {
      spread,
      count,
      bits: (8 * index.byteLength) / LENGTH,
      search: timeQuery(search, bounds).median,
      index: timeQuery((low, high) => index.count(low, high), bounds).median,
    };
  });
}
