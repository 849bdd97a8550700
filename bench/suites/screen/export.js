// Taking the rows on screen out of the table: toColumns, beside a loop over at.
import assert from 'node:assert/strict';
import { tableOf } from '../../contenders/screen.js';
import { startLog } from '../../log.js';
import { HELD_ROWS, periodOf, SHOWN_ROWS } from '../../screen.js';
import { randomRanges } from '../../synthetic.js';
import { quantile, timeOnce } from '../../timing.js';

/** @import { Table } from '../../contenders/screen.js' */
/** @import { Period } from '../../screen.js' */

const ROUNDS = 3;

/**
 * @param {Table} table
 * @param {Period} period
 */
function columnsByLoop(table, period) {
  const [start, end] = table.rows(...period);
  const names = ['time', ...table.columns];
  const columns = names.map(() => new Array(end - start));
  for (let row = start; row < end; row++) {
    const values = table.at(row);
    for (let i = 0; i < names.length; i++) columns[i][row - start] = values[names[i]];
  }
  return Object.fromEntries(names.map((name, i) => [name, columns[i]]));
}

/**
 * Neither contender pays for the other's garbage.
 * @template T
 * @param {() => T} work
 */
function timeAfterCollecting(work) {
  globalThis.gc?.();
  return timeOnce(work);
}

/**
 * @param {Table} table
 * @param {Float64Array} times
 */
async function race(table, times) {
  const [ours, loops] = [/** @type {number[]} */ ([]), /** @type {number[]} */ ([])];
  for (const [start, end] of randomRanges(HELD_ROWS, SHOWN_ROWS, ROUNDS, 1)) {
    const range = periodOf(times, start, end);
    const atOnce = await timeAfterCollecting(() => table.toColumns({ range }));
    const looped = await timeAfterCollecting(() => columnsByLoop(table, range));
    assert.deepEqual(atOnce.result, looped.result);
    ours.push(atOnce.milliseconds);
    loops.push(looped.milliseconds);
  }
  table.free();
  return { toColumns: quantile(ours, 0.5), loop: quantile(loops, 0.5) };
}

export default async function exportRows() {
  const log = startLog()(HELD_ROWS);
  return [
    { times: 'Dates', ...(await race(tableOf(log), log.time)) },
    { times: 'numbers', ...(await race(tableOf(log, { timeUnit: undefined }), log.time)) },
  ];
}
