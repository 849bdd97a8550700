// Top lists on one table: after a click, under a filter, and by a sum.
import { LAYOUTS } from '../../contenders/layouts.js';
import {
  buildTable,
  freshRunner,
  optimizedRunner,
  rankerOf,
  tableRunner,
  viewOf,
} from '../../contenders/table.js';
import { buildTime, firstRanking } from '../../costs.js';
import { DASHBOARDS } from '../../dashboards.js';
import { raceOnTable } from '../../table-race.js';
import { columnsOf, loadEvents } from '../../tables.js';

/** @import { Cell } from '../../workload.js' */

/**
 * What a view holds before it is asked anything, and after one top list.
 * @param {import('../../contenders/table.js').Table} table
 * @param {Cell} cell
 * @param {import('../../workload.js').Filter} filter
 */
function viewSizes(table, cell, filter) {
  const view = viewOf(table, filter);
  const unasked = view.byteLength;
  rankerOf(view, cell).topK(0, view.length, 10);
  const sizes = { kept: view.length / table.length, unasked, asked: view.byteLength };
  view.free();
  return { ...sizes, whole: table.byteLength };
}

/** @param {{ data: string, contenders: string[] }} job */
export default async function lists(job) {
  const { clicks, brushes, sums } = DASHBOARDS[job.data];
  const [events, cells] = [loadEvents(job.data), [...clicks, ...brushes, ...sums]];
  /** @type {Record<string, import('../../race.js').Runner>} */
  const runners = {};
  const costs = [];
  for (const contender of job.contenders.filter((name) => name in LAYOUTS)) {
    const options = LAYOUTS[contender];
    const table = buildTable(events, columnsOf(cells), options);
    runners[contender] = tableRunner(table, events);
    runners[`${contender}, optimized`] = optimizedRunner(table, events);
    runners[`${contender}, fresh`] = freshRunner(options, events);

    for (const cell of clicks) {
      if (!cell.filter) continue;
      costs.push({ contender, view: cell.title, ...viewSizes(table, cell, cell.filter) });
    }
    /** @type {Record<string, number>} */
    const builds = {};
    for (const cell of sums) {
      const { column = '', title } = cell;
      const build = (builds[column] ??= await buildTime(events.column(column), options));
      costs.push({ contender, derived: title, build, ...(await firstRanking(table, cell)) });
    }
  }
  const laps = await raceOnTable(job, events, cells, runners);
  return [...laps, ...costs].map((result) => ({ data: job.data, ...result }));
}
