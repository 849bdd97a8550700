/** @import { Range } from './synthetic.js' */

/** @typedef {{ median: number, p99: number }} Timing In microseconds. */

/** Results go here, so that no engine can skip making them. */
export const sink = { result: /** @type {unknown} */ (undefined) };

/**
 * @param {number[]} samples
 * @param {number} fraction
 */
export function quantile(samples, fraction) {
  const sorted = [...samples].sort((a, b) => a - b);
  return sorted[Math.min(Math.floor(fraction * sorted.length), sorted.length - 1)];
}

/**
 * Times a query once on each range, so that none is asked twice and finds its rows in the cache.
 * The first third of the ranges, and of the time, warms the engine up.
 * @param {(start: number, end: number) => unknown} query
 * @param {Range[]} ranges
 * @param {{ milliseconds?: number, clockStep?: number }} [options] Where the clock moves in coarse
 *   steps of milliseconds, a sample is the mean of as many queries as fill several.
 * @returns {Timing}
 */
export function timeQuery(query, ranges, { milliseconds = 240, clockStep = 0 } = {}) {
  let next = 0;
  /** @type {(end: number, duration: number, fewest: number) => number[]} */
  const sample = (end, duration, fewest) => {
    const samples = [];
    const deadline = performance.now() + duration;
    for (
      let now = 0, batch = 1;
      next + batch <= end && (now < deadline || samples.length < fewest);
    ) {
      const last = next + batch;
      const started = performance.now();
      for (; next < last; next++) sink.result = query(ranges[next][0], ranges[next][1]);
      now = performance.now();
      if (now - started >= 10 * clockStep) samples.push(((now - started) * 1000) / batch);
      else batch *= 2;
    }
    return samples;
  };
  sample(Math.floor(ranges.length / 3), milliseconds / 3, 1);
  const samples = sample(ranges.length, (2 * milliseconds) / 3, 5);
  return { median: quantile(samples, 0.5), p99: quantile(samples, 0.99) };
}

/**
 * @template T
 * @param {() => T | Promise<T>} work
 */
export async function timeOnce(work) {
  const started = performance.now();
  const result = await work();
  return { result, milliseconds: performance.now() - started };
}
