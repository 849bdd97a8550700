// The scan on a thread of its own. Once any WebAssembly memory on a thread has grown, V8 checks
// every typed array there for being detached, which would slow the baseline in our favour.
import { once } from 'node:events';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { loadColumn } from '../data.js';
import { entranceOf, runnerOf } from '../race.js';
import { loadEvents } from '../tables.js';
import { scanOf } from './scan.js';
import { tableScanOf } from './table-scan.js';

/** @import { Column } from '../column.js' */
/** @import { Entrance, Runner } from '../race.js' */
/** @import { Cell } from '../workload.js' */

/** @typedef {{ data: string | Column } | { table: string, cell: Cell, skipping: boolean }} Task */

// More than a turn of the quickest scan gets through.
const MOST_RANGES = 20_000;

/** @param {Task} task */
function startThread(task) {
  const worker = new Worker(new URL(import.meta.url), { workerData: task });
  /** @param {object} message */
  const request = async (message) => {
    worker.postMessage(message);
    return (await once(worker, 'message'))[0];
  };
  /** @type {(cell: Cell) => Entrance} */
  const enter = (cell) => ({
    ask: (start, end) => request({ cell, range: [start, end] }),
    sample: (ranges, milliseconds) =>
      request({ cell, ranges: ranges.slice(0, MOST_RANGES), milliseconds }),
  });
  return { enter, stop: () => worker.terminate() };
}

/**
 * @param {string | Column} data A data set's name, or a column to copy.
 * @returns {Runner}
 */
export const startLoneScan = (data) => startThread({ data }).enter;

/**
 * Each cell gets a new thread, so that V8 compiles the loops for its arrays alone.
 * @param {string} table
 * @param {boolean} [skipping]
 * @returns {Runner}
 */
export const loneTableScan =
  (table, skipping = false) =>
  (cell) => {
    if (skipping && (!cell.filter || cell.click)) return undefined;
    const { enter, stop } = startThread({ table, cell, skipping });
    return { ...enter(cell), leave: stop };
  };

/**
 * @param {Task} task
 * @returns {Runner}
 */
function runnerFor(task) {
  if ('table' in task) {
    const entrance = entranceOf(tableScanOf(loadEvents(task.table), task.cell, task.skipping));
    return () => entrance;
  }
  const column = typeof task.data === 'string' ? loadColumn(task.data) : task.data;
  return runnerOf(scanOf(column), column);
}

if (!isMainThread) {
  const runner = runnerFor(workerData);
  parentPort?.on('message', ({ cell, range, ranges, milliseconds }) => {
    const entrance = runner(cell);
    parentPort?.postMessage(
      range ? entrance?.ask(range[0], range[1]) : entrance?.sample(ranges, milliseconds),
    );
  });
}
