// The two tables of events. Each column is also a data set, named like "log.url".
import { readFileSync } from 'node:fs';
import { loadColumn, timesPath } from './data.js';

/** @import { Range } from './synthetic.js' */
/** @import { Cell, Filter } from './workload.js' */

/**
 * @typedef {object} Events In time order.
 * @property {Float64Array} times
 * @property {(name: string) => import('./column.js').Column} column
 */

export const PIXELS = 600;

/**
 * @param {string} table A prepared one.
 * @returns {Events}
 */
export function loadEvents(table) {
  /** @type {Record<string, import('./column.js').Column>} */
  const columns = {};
  /** @type {Float64Array | undefined} */
  let times;
  return {
    get times() {
      return (times ??= new Float64Array(readFileSync(timesPath(table)).buffer));
    },
    column: (name) => (columns[name] ??= loadColumn(`${table}.${name}`)),
  };
}

/**
 * The columns that some cells touch.
 * @param {Cell[]} cells
 */
export function columnsOf(cells) {
  const names = cells.flatMap(({ column, sum, unique, filter }) => [
    column,
    sum,
    unique,
    filter?.column,
  ]);
  return [...new Set(names.filter((name) => name !== undefined))];
}

/**
 * @param {Events} events
 * @param {Filter} filter
 */
export const filteredId = (events, { column, value }) =>
  events.column(column).dictionary.indexOf(value);

/**
 * A byte for each row: 1 where the filter keeps it.
 * @param {Events} events
 * @param {Filter} filter
 */
export function maskOf(events, filter) {
  const [{ ids }, id] = [events.column(filter.column), filteredId(events, filter)];
  const mask = new Uint8Array(ids.length);
  for (let row = 0; row < ids.length; row++) mask[row] = +((ids[row] === id) !== filter.excluded);
  return mask;
}

/**
 * A brush selects times, so it cannot part rows of equal time.
 * @param {Float64Array} times
 * @param {number} row
 */
export function firstOfItsTime(times, row) {
  while (row > 0 && times[row - 1] === times[row]) row--;
  return row;
}

/**
 * The first row of each pixel of a brush, and the end of the last.
 * @param {Float64Array} times
 */
export const pixelEdges = (times) =>
  Array.from({ length: PIXELS + 1 }, (_, pixel) =>
    firstOfItsTime(times, Math.floor((pixel * times.length) / PIXELS)),
  );

/**
 * The next pixel edge at each end of a range.
 * @param {number} length The table's rows.
 * @param {Range} range
 */
export const pixelsOf = (length, range) => range.map((row) => Math.ceil((row * PIXELS) / length));
