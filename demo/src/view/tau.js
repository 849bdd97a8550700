// The stops of the threshold's logarithmic slider.

const STOPS_PER_DECADE = 20;
const DECADES = 4;
/** A chart of about this many bars is a good one to start from. */
export const GOOD_BAR_COUNT = 8;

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
 * A threshold that a handful of values reach.
 * @param {{ count: number }[]} top The most frequent values of some rows.
 * @param {number} rowCount
 */
export function tauFor(top, rowCount) {
  const last = top.slice(0, GOOD_BAR_COUNT).at(-1);
  return last ? TAU_STOPS[stopReachedBy(last.count / rowCount)] : MIN_TAU;
}
