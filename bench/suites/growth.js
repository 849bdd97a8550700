// How majorities grow with the range and with 1 / tau, on the zipf data.
import { FrequencyIndex } from 'rangefreq';
import { LAYOUTS } from '../contenders/layouts.js';
import { scanOf } from '../contenders/scan.js';
import { loadColumn } from '../data.js';
import { race } from '../race.js';

export default async function growth() {
  const column = loadColumn('zipf');
  const scan = scanOf(column);
  /** @type {Record<string, import('../workload.js').Contender>} */
  const contenders = { scan };
  for (const name of ['fast', 'compact', 'bounded']) {
    contenders[name] = FrequencyIndex.from(
      /** @type {Uint32Array} */ (column.values),
      LAYOUTS[name],
    );
  }
  /** @type {(against: string, x: number, tau: number, rows: number) => object[]} */
  const measure = (against, x, tau, rows) =>
    race(contenders, scan, column, [{ query: 'majorities', argument: tau, rows }]).map((lap) => ({
      against,
      x,
      ...lap,
    }));
  return [
    ...[1e2, 1e3, 1e4, 1e5, 1e6, 8e6].flatMap((rows) => measure('range', rows, 0.01, rows)),
    ...[2, 10, 100, 1e3, 1e4, 1e5].flatMap((inverse) => measure('tau', inverse, 1 / inverse, 1e6)),
  ];
}
