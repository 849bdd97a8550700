// Query times of every contender on one data set.
import { FrequencyIndex } from 'rangefreq';
import { LAYOUTS } from '../contenders/layouts.js';
import { startLoneScan } from '../contenders/lone-scan.js';
import { PEERS } from '../contenders/peers.js';
import { scanOf } from '../contenders/scan.js';
import { SDSL_TREES, startSdsl } from '../contenders/sdsl.js';
import { loadColumn } from '../data.js';
import { race, runnerOf } from '../race.js';
import { CELL_SETS } from '../workload.js';

/** @param {{ data: string, contenders: string[], cells: keyof CELL_SETS }} job */
export default async function queries({ data, contenders, cells: set }) {
  const column = loadColumn(data);
  const values = /** @type {Iterable<unknown>} */ (column.values);
  const scan = runnerOf(scanOf(column), column);
  const { cells, lists } = CELL_SETS[set];
  /** @type {Record<string, import('../race.js').Runner>} */
  const runners = { scan: startLoneScan(data) };
  for (const name of contenders) {
    if (name in LAYOUTS)
      runners[name] = runnerOf(FrequencyIndex.from(values, LAYOUTS[name]), column);
    if (SDSL_TREES.includes(name)) runners[name] = (await startSdsl(name, data)).runner(column);
  }
  const { length } = column.ids;
  const listers = Object.entries(runners).filter(([name]) => !name.startsWith('bounded'));
  const laps = [
    ...(await race(runners, scan, length, cells, { brief: true })),
    ...(await race(Object.fromEntries(listers), scan, length, lists, { brief: true })),
  ];
  // These come last and alone, since their large heaps would slow every garbage collection.
  for (const name of contenders.filter((name) => name in PEERS)) {
    const peer = (await PEERS[name](column))();
    laps.push(
      ...(await race({ [name]: runnerOf(peer, column) }, scan, length, cells, {
        rangeCount: 26_000,
        brief: true,
      })),
    );
  }
  return laps.map((lap) => ({ data, ...lap }));
}
