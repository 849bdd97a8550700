// The top 10 by uniques on one table.
import { LAYOUTS } from '../../contenders/layouts.js';
import { buildTable, tableRunner } from '../../contenders/table.js';
import { buildTime, firstRanking } from '../../costs.js';
import { DASHBOARDS } from '../../dashboards.js';
import { raceOnTable } from '../../table-race.js';
import { columnsOf, loadEvents } from '../../tables.js';

/** @param {{ data: string, contenders: string[] }} job */
export default async function uniques(job) {
  const [events, cells] = [loadEvents(job.data), DASHBOARDS[job.data].uniques];
  /** @type {Record<string, import('../../race.js').Runner>} */
  const runners = {};
  const costs = [];
  for (const contender of job.contenders.filter((name) => name in LAYOUTS)) {
    const table = buildTable(events, columnsOf(cells), LAYOUTS[contender]);
    runners[contender] = tableRunner(table, events);
    for (const cell of cells) {
      costs.push({
        contender,
        derived: `uniques, ${cell.title}`,
        build: await buildTime(events.column(cell.column ?? ''), LAYOUTS[contender]),
        ...(await firstRanking(table, cell)),
      });
    }
  }
  const laps = await raceOnTable(job, events, cells, runners);
  return [...laps, ...costs].map((result) => ({ data: job.data, ...result }));
}
