// Top lists on one table: after a click, under a filter, and by a sum.
import { LAYOUTS } from '../../contenders/layouts.js';
import {
  buildTable,
  freshRunner,
  optimizedRunner,
  rankerOf,
  rowsIn,
  tableRunner,
  viewOf,
} from '../../contenders/table.js';
import { buildTime, firstRanking } from '../../costs.js';
import { DASHBOARDS } from '../../dashboards.js';
import { randomRanges } from '../../synthetic.js';
import { raceOnTable } from '../../table-race.js';
import { columnsOf, loadEvents, PIXELS } from '../../tables.js';
import { quantile, timeOnce } from '../../timing.js';

/** @import { Cell } from '../../workload.js' */

const CLICKS = 21;

/**
 * A click copies only the rows on screen, and leaves the rest to the first move of the brush. This
 * gives the median microseconds of that move, and what a view holds at each step.
 * @param {import('../../contenders/table.js').Table} table
 * @param {import('../../tables.js').Events} events
 * @param {Cell} cell
 * @param {import('../../workload.js').Filter} filter
 */
async function viewCosts(table, events, cell, filter) {
  const pixel = Math.floor(table.length / PIXELS);
  /** @type {Record<string, number>[]} */
  const tries = [];
  for (const [start, end] of randomRanges(table.length - pixel, cell.rows, CLICKS, 1)) {
    const view = viewOf(table, filter);
    /** @param {number} shift */
    const ask = (shift) =>
      rankerOf(view, cell).topK(...rowsIn(view, events)(start + shift, end + shift), 10);
    const unasked = view.byteLength;
    ask(0);
    const clicked = view.byteLength;
    const firstMove = 1000 * (await timeOnce(() => ask(pixel))).milliseconds;
    const kept = view.length / table.length;
    tries.push({ kept, unasked, clicked, firstMove, moved: view.byteLength });
    view.free();
  }
  const medians = Object.keys(tries[0]).map((field) => [
    field,
    quantile(
      tries.map((costs) => costs[field]),
      0.5,
    ),
  ]);
  return { ...Object.fromEntries(medians), whole: table.byteLength };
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
      costs.push({
        contender,
        view: cell.title,
        ...(await viewCosts(table, events, cell, cell.filter)),
      });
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
