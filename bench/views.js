// Views that are made and dropped, never freed. Runs in Node and in browsers.
import { FrequencyTable } from 'rangefreq';

const ROWS = 1e6;

/**
 * Returns a function that clicks on so many more origins, among the first million flights.
 * @param {string[]} origins
 * @param {string[]} destinations
 */
export function startClicking(origins, destinations) {
  const [origin, destination] = [origins.slice(0, ROWS), destinations.slice(0, ROWS)];
  const time = new Float64Array(ROWS).map((_, row) => row);
  const table = FrequencyTable.from({ time, origin, destination }, { orderBy: 'time' });
  let clicks = 0;
  return async (/** @type {number} */ count) => {
    for (let i = 0; i < count; i++, clicks++) {
      // Origins are clicked as often as they occur.
      const value = origin[(clicks * 7919) % ROWS];
      const view = table.where({ origin: value });
      const top = view.column('destination').topK(0, view.length, 10);
      if (top.length === 0 || view.length !== table.column('origin').count(0, ROWS, value))
        throw new Error(`The view of ${value} has the wrong rows.`);
    }
  };
}
