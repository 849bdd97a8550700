// The short form of the benchmark, as it runs in a page.
import { FrequencyIndex } from 'rangefreq';
import { columnOf, valuesAt } from '../column.js';
import { scanOf } from '../contenders/scan.js';
import { race, runnerOf } from '../race.js';
import { startClicking } from '../views.js';

// Chromium's clock in a page that is not cross-origin isolated.
const CLOCK_STEP = 0.1;

/** @param {string} data */
async function fetchValues(data) {
  const dictionary = await (await fetch(`${data}.json`)).json();
  const ids = new Uint32Array(await (await fetch(`${data}.ids`)).arrayBuffer());
  return valuesAt(ids, dictionary);
}

export const loadClicking = async () =>
  startClicking(await fetchValues('flights.origin'), await fetchValues('flights.destination'));

/** @param {string} data */
export async function run(data) {
  const column = columnOf(await fetchValues(data));
  const values = /** @type {string[]} */ (column.values);
  const runners = {
    scan: runnerOf(scanOf(column), column, CLOCK_STEP),
    fast: runnerOf(FrequencyIndex.from(values), column, CLOCK_STEP),
    compact: runnerOf(FrequencyIndex.from(values, { layout: 'compact' }), column, CLOCK_STEP),
  };
  /** @type {import('../workload.js').Cell[]} */
  const cells = [
    { query: 'majorities', argument: 0.01, rows: 1e6 },
    { query: 'topK', argument: 10, rows: 1e6 },
  ];
  const laps = await race(runners, runners.scan, values.length, cells, { rangeCount: 1e6 });
  return laps.map((lap) => ({ data, ...lap }));
}
