// The scan on a thread of its own. Once any WebAssembly memory on a thread has grown, V8 checks
// every typed array there for being detached, which would slow the baseline in our favour.
import { once } from 'node:events';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { loadColumn } from '../data.js';
import { runnerOf } from '../race.js';
import { scanOf } from './scan.js';

// More than a turn of the quickest scan gets through.
const MOST_RANGES = 20_000;

/**
 * @param {string} data
 * @returns {import('../race.js').Runner}
 */
export function startLoneScan(data) {
  const worker = new Worker(new URL(import.meta.url), { workerData: data });
  /** @param {object} message */
  const request = async (message) => {
    worker.postMessage(message);
    return (await once(worker, 'message'))[0];
  };
  return (cell) => ({
    ask: (start, end) => request({ cell, range: [start, end] }),
    sample: (ranges, milliseconds) =>
      request({ cell, ranges: ranges.slice(0, MOST_RANGES), milliseconds }),
  });
}

if (!isMainThread) {
  const column = loadColumn(workerData);
  const runner = runnerOf(scanOf(column), column);
  parentPort?.on('message', ({ cell, range, ranges, milliseconds }) => {
    const entrance = runner(cell);
    parentPort?.postMessage(
      range ? entrance?.ask(range[0], range[1]) : entrance?.sample(ranges, milliseconds),
    );
  });
}
