// Query times of every contender on one data set.
import { LAYOUTS } from '../contenders/layouts.js';
import { startLoneScan } from '../contenders/lone-scan.js';
import { PEERS } from '../contenders/peers.js';
import { libraryOf } from '../contenders/released.js';
import { scanOf } from '../contenders/scan.js';
import { SDSL_TREES, startSdsl } from '../contenders/sdsl.js';
import { EVERYDAY_SETS, loadColumn } from '../data.js';
import { race, runnerOf } from '../race.js';
import { CELLS, DRAGGING, LIST_CELLS } from '../workload.js';

/** @param {{ data: string, contenders: string[] }} job */
export default async function queries({ data, contenders }) {
  const column = loadColumn(data);
  const values = /** @type {Iterable<unknown>} */ (column.values);
  const scan = runnerOf(scanOf(column), column);
  const cells = [...CELLS, DRAGGING];
  /** @type {Record<string, import('../race.js').Runner>} */
  const runners = { scan: startLoneScan(data) };
  if (!EVERYDAY_SETS.includes(data)) runners['scan, same thread'] = scan;
  for (const name of contenders) {
    if (name in LAYOUTS) {
      const { FrequencyIndex } = await libraryOf(name);
      runners[name] = runnerOf(FrequencyIndex.from(values, LAYOUTS[name]), column);
    }
    if (SDSL_TREES.includes(name)) runners[name] = (await startSdsl(name, data)).runner(column);
  }
  const { length } = column.ids;
  const listers = Object.entries(runners).filter(([name]) => !/^bounded|same thread/.test(name));
  const laps = [
    ...(await race(runners, scan, length, cells, { brief: true })),
    ...(await race(Object.fromEntries(listers), scan, length, LIST_CELLS, { brief: true })),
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
