// The short form of the benchmark, as it runs in a page.
import { FrequencyIndex } from 'rangefreq';
import { columnOf } from '../column.js';
import { scanOf } from '../contenders/scan.js';
import { race } from '../race.js';

// Chromium's clock in a page that is not cross-origin isolated.
const CLOCK_STEP = 0.1;

/** @param {string} data */
export async function run(data) {
  const dictionary = await (await fetch(`${data}.json`)).json();
  const ids = new Uint32Array(await (await fetch(`${data}.ids`)).arrayBuffer());
  const column = columnOf(Array.from(ids, (id) => dictionary[id]));
  const scan = scanOf(column);
  const values = /** @type {string[]} */ (column.values);
  const contenders = {
    scan,
    fast: FrequencyIndex.from(values),
    compact: FrequencyIndex.from(values, { layout: 'compact' }),
  };
  /** @type {import('../workload.js').Cell[]} */
  const cells = [
    { query: 'majorities', argument: 0.01, rows: 1e6 },
    { query: 'topK', argument: 10, rows: 1e6 },
  ];
  return race(contenders, scan, column, cells, CLOCK_STEP).map((lap) => ({ data, ...lap }));
}
