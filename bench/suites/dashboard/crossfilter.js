// crossfilter2 on the questions of lists.js. It has a process to itself: its large heap would slow
// every garbage collection, and a WebAssembly memory that has grown would slow its loops.
import { crossfilterOnTable } from '../../contenders/crossfilter.js';
import { loneTableScan } from '../../contenders/lone-scan.js';
import { DASHBOARDS } from '../../dashboards.js';
import { race } from '../../race.js';
import { snapping } from '../../table-race.js';
import { loadEvents } from '../../tables.js';

/** @param {{ data: string }} job */
export default async function crossfilter({ data }) {
  const { clicks, brushes, sums } = DASHBOARDS[data];
  const events = loadEvents(data);
  const [runner, scan] = [crossfilterOnTable(events), loneTableScan(data)];
  const options = { snap: snapping(events), brief: true, rangeCount: 26_000 };
  /** @type {(name: string, cells: import('../../workload.js').Cell[]) => ReturnType<typeof race>} */
  const raceAs = (name, cells) =>
    race({ [name]: runner }, scan, events.times.length, cells, options);
  const dragged = [...brushes, ...sums].map((cell) => ({ ...cell, dragged: true }));
  const laps = [
    ...(await raceAs('crossfilter2', [...clicks, ...brushes, ...sums])),
    ...(await raceAs('crossfilter2, dragging', dragged)),
  ];
  return laps.map((lap) => ({ data, ...lap }));
}
