// A race on questions that span the columns of a table.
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
export function snapping({ times }) {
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
 * Races our runners against the scans, and against DuckDB-Wasm where it is among the contenders.
 * @param {{ data: string, contenders: string[] }} job
 * @param {Events} events
 * @param {Cell[]} cells
 * @param {Record<string, Runner>} ours
 */
export async function raceOnTable({ data, contenders }, events, cells, ours) {
  const [{ length }, scan] = [events.times, loneTableScan(data)];
  /** @type {Record<string, Runner>} */
  const runners = { ...ours, scan, 'skipping scan': loneTableScan(data, true) };
  let connection;
  for (const [name, method] of Object.entries(DUCKDB_METHODS)) {
    if (!contenders.includes(name)) continue;
    connection ??= await loadDuckDb(events, cells);
    runners[name] = method(connection, events);
  }
  return race(runners, scan, length, cells, { snap: snapping(events), brief: true });
}
