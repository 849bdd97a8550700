// How majorities grow with the range and with 1 / tau, on the zipf data.
import { FrequencyIndex } from 'rangefreq';
import { LAYOUTS } from '../contenders/layouts.js';
import { startLoneScan } from '../contenders/lone-scan.js';
import { scanOf } from '../contenders/scan.js';
import { loadColumn } from '../data.js';
import { race, runnerOf } from '../race.js';

export default async function growth() {
  const column = loadColumn('zipf');
  const scan = runnerOf(scanOf(column), column);
  /** @type {Record<string, import('../race.js').Runner>} */
  const runners = { scan: startLoneScan('zipf') };
  for (const name of ['fast', 'compact', 'bounded']) {
    runners[name] = runnerOf(
      FrequencyIndex.from(/** @type {Uint32Array} */ (column.values), LAYOUTS[name]),
      column,
    );
  }
  const steps = [
    ...[1e2, 1e3, 1e4, 1e5, 1e6, 8e6].map((x) => ({
      against: 'range',
      x,
      rows: x,
      argument: 0.01,
    })),
    ...[2, 10, 100, 1e3, 1e4, 1e5].map((x) => ({ against: 'tau', x, rows: 1e6, argument: 1 / x })),
  ];
  const results = [];
  for (const { against, x, ...cell } of steps) {
    const laps = await race(runners, scan, column.ids.length, [{ query: 'majorities', ...cell }]);
    results.push(...laps.map((lap) => ({ against, x, ...lap })));
  }
  return results;
}
