// Finds placeholders such as 9999-12-31 and 1900-01-01, which would squeeze all the other rows
// into one bar of a timeline.

/** @import { Times } from '../types.js' */

import { DAY } from './calendar.js';

const SAMPLE_SIZE = 1000;

/** An outlier is this many interquartile ranges, and at least this long, beyond the quartiles. */
const FAR_SPREADS = 10;
const FAR_TIME = 10 * 365 * DAY;

/**
 * @param {Float64Array} times
 * @returns {Times['outliers']}
 */
export function findOutliers(times) {
  // Each time counts once, since a placeholder may fill most of the rows.
  const distinct = new Set();
  const stride = Math.ceil(times.length / SAMPLE_SIZE);
  for (let row = 0; row < times.length; row += stride) distinct.add(times[row]);
  distinct.delete(NaN);
  const sample = Float64Array.from(distinct).sort();
  if (sample.length < 4) return undefined;
  const quarter = Math.ceil((sample.length - 1) / 4);
  const [low, high] = [sample[quarter], sample[sample.length - 1 - quarter]];
  const reach = Math.max(FAR_SPREADS * (high - low), FAR_TIME);

  const outliers = { count: 0, example: NaN, first: low, last: high };
  for (let row = 0; row < times.length; row++) {
    const time = times[row];
    if (time < low - reach || time > high + reach) {
      if (outliers.count++ === 0) outliers.example = time;
    } else if (time < outliers.first) outliers.first = time;
    else if (time > outliers.last) outliers.last = time;
  }
  return outliers.count > 0 ? outliers : undefined;
}
