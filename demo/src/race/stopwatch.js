// Times a query on fresh ranges.

/** Browsers round their clocks to between 0.1 and 1 ms, so a measurement must last much longer. */
const BATCH_MILLISECONDS = 4;
/** Until the engine has optimised a query for ranges of some length, it is many times slower. */
const WARM_UP_MILLISECONDS = 30;
/** Of this many batches the quickest counts, in case the others were interrupted. */
const BATCHES = 3;
/** A timed range may be this much shorter than the brush, so that even the longest can move. */
const SLACK = 0.02;

/**
 * The starts and ends of so many ranges of about a length, anywhere in a column.
 * @param {number} rowCount
 * @param {number} length
 * @param {number} count
 */
function freshRanges(rowCount, length, count) {
  const bounds = new Uint32Array(2 * count);
  for (let i = 0; i < bounds.length; i += 2) {
    const rows = Math.ceil(length * (1 - SLACK * Math.random()));
    bounds[i] = Math.random() * (rowCount - rows + 1);
    bounds[i + 1] = bounds[i] + rows;
  }
  return bounds;
}

/**
 * The mean time of a query, on a new range each time. Batches double until they last long enough.
 * @param {number} rowCount
 * @param {number} length
 * @param {(start: number, end: number) => unknown} query
 * @param {number} [warmUp] The milliseconds for which it runs before any batch counts.
 */
export function time(rowCount, length, query, warmUp = WARM_UP_MILLISECONDS) {
  const warmAt = performance.now() + warmUp;
  let ranges = 1;
  /** @type {number[]} */
  let durations = [];
  while (durations.length < BATCHES) {
    const bounds = freshRanges(rowCount, length, ranges);
    const started = performance.now();
    for (let i = 0; i < bounds.length; i += 2) query(bounds[i], bounds[i + 1]);
    const elapsed = performance.now() - started;
    if (elapsed < BATCH_MILLISECONDS) [ranges, durations] = [2 * ranges, []];
    else if (started >= warmAt) durations.push(elapsed);
  }
  return { ranges, milliseconds: Math.min(...durations) / ranges };
}
