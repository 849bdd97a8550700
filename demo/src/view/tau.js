// The stops of the threshold's logarithmic slider.

/** @import { FrequencyIndex } from 'rangefreq' */

const STOPS_PER_DECADE = 20;
const DECADES = 4;
/** A chart of about this many bars is a good one to start from. */
const GOOD_BAR_COUNT = 8;

export const TAU_STOPS = Array.from({ length: STOPS_PER_DECADE * DECADES + 1 }, (_, stop) =>
  Number((10 ** (stop / STOPS_PER_DECADE - DECADES)).toPrecision(2)),
);

export const MIN_TAU = TAU_STOPS[0];

/**
 * The highest stop that a share reaches, or else the lowest.
 * @param {number} share
 */
export function stopReachedBy(share) {
  const stop = TAU_STOPS.findLastIndex((tau) => tau <= share);
  return Math.max(stop, 0);
}

/**
 * A threshold that a handful of the range's values reach.
 * @param {FrequencyIndex} index
 * @param {number} start
 * @param {number} end
 */
export function suggestTau(index, start, end) {
  const last = index.majorities(start, end, MIN_TAU).slice(0, GOOD_BAR_COUNT).at(-1);
  return last ? TAU_STOPS[stopReachedBy(last.count / (end - start))] : MIN_TAU;
}
