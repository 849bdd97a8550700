// Query times of every contender on one data set.
import { FrequencyIndex } from 'rangefreq';
import { LAYOUTS } from '../contenders/layouts.js';
import { PEERS } from '../contenders/peers.js';
import { scanOf } from '../contenders/scan.js';
import { runSdsl, SDSL_TREES } from '../contenders/sdsl.js';
import { loadColumn } from '../data.js';
import { race, rangesOf } from '../race.js';
import { asker, CELLS, checkAnswer, DRAGGING, titleOf } from '../workload.js';

/** @import { Column } from '../column.js' */
/** @import { Contender } from '../workload.js' */

/**
 * @param {string} tree
 * @param {string} data
 * @param {Column} column
 * @param {Contender} scan
 */
function raceSdsl(tree, data, column, scan) {
  const cells = CELLS.filter(({ query }) => query === 'majorities' || query === 'topK');
  const work = cells.map((cell) => ({ cell, ranges: rangesOf(cell, column.ids.length) }));
  return runSdsl(tree, data, work).timings.map(({ firstAnswer, ...timing }, i) => {
    const { cell, ranges } = work[i];
    const answer = firstAnswer.map(([id, count]) => ({ value: column.dictionary[id], count }));
    checkAnswer(tree, cell, ranges[0], answer, asker(scan, cell, column)(...ranges[0]));
    return { contender: tree, question: titleOf(cell), rows: cell.rows, ...timing };
  });
}

/** @param {{ data: string, contenders: string[] }} job */
export default async function queries({ data, contenders }) {
  const column = loadColumn(data);
  const scan = scanOf(column);
  const cells = [...CELLS, DRAGGING];
  /** @type {Record<string, Contender>} */
  const ours = { scan };
  for (const name of contenders.filter((name) => name in LAYOUTS)) {
    ours[name] = FrequencyIndex.from(
      /** @type {Iterable<unknown>} */ (column.values),
      LAYOUTS[name],
    );
  }
  const laps = race(ours, scan, column, cells);
  for (const name of contenders) {
    if (SDSL_TREES.includes(name)) laps.push(...raceSdsl(name, data, column, scan));
    if (name in PEERS)
      laps.push(...race({ [name]: (await PEERS[name](column))() }, scan, column, cells));
  }
  return laps.map((lap) => ({ data, ...lap }));
}
