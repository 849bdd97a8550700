// A race on questions that span the columns of a table.
import { crossfilterOnTable } from './contenders/crossfilter.js';
import { DUCKDB_METHODS, loadDuckDb } from './contenders/duckdb.js';
import { loneTableScan } from './contenders/lone-scan.js';
import { CHECKED_RANGES, race } from './race.js';
import { firstOfItsTime, pixelEdges, pixelsOf } from './tables.js';

/** @import { Runner } from './race.js' */
/** @import { Range } from './synthetic.js' */
/** @import { Events } from './tables.js' */
/** @import { Cell } from './workload.js' */

/**
 * Ranges end between times. Those that are checked also end between pixels, where pre-aggregation
 * is exact; the others do not, since so few ranges would all stay in the caches.
 * @param {Events} events
 * @returns {(ranges: Range[], cell: Cell) => Range[]}
 */
function snapping({ times }) {
  const edges = pixelEdges(times);
  return (ranges, { dragged }) =>
    ranges.map((range, i) => {
      const [start, end] =
        i < CHECKED_RANGES && !dragged
          ? pixelsOf(times.length, range).map((pixel) => edges[pixel])
          : range.map((row) => firstOfItsTime(times, row));
      return [start, end];
    });
}

/**
 * Races our runners against the scans, and against the rivals among the contenders.
 * @param {{ data: string, contenders: string[] }} job
 * @param {Events} events
 * @param {Cell[]} cells
 * @param {Record<string, Runner>} ours
 */
export async function raceOnTable({ data, contenders }, events, cells, ours) {
  const [{ length }, scan] = [events.times, loneTableScan(data)];
  const options = { snap: snapping(events), brief: true };
  /** @type {Record<string, Runner>} */
  const runners = { ...ours, scan, 'skipping scan': loneTableScan(data, true) };
  let connection;
  for (const [name, method] of Object.entries(DUCKDB_METHODS)) {
    if (!contenders.includes(name)) continue;
    connection ??= await loadDuckDb(events, cells);
    runners[name] = method(connection, events);
  }
  const laps = await race(runners, scan, length, cells, options);
  if (!contenders.includes('crossfilter2')) return laps;

  // It comes last and alone, since its large heap would slow every garbage collection.
  const crossfilter = crossfilterOnTable(events);
  const dragged = cells.filter(({ click }) => !click).map((cell) => ({ ...cell, dragged: true }));
  const few = { ...options, rangeCount: 26_000 };
  return [
    ...laps,
    ...(await race({ crossfilter2: crossfilter }, scan, length, cells, few)),
    ...(await race({ 'crossfilter2, dragging': crossfilter }, scan, length, dragged, few)),
  ];
}
