// FrequencyTable on the questions that span columns.
import { FrequencyTable } from 'rangefreq';
import { entranceOf } from '../race.js';
import { maskOf } from '../tables.js';

/** @import { Runner } from '../race.js' */
/** @import { Events } from '../tables.js' */
/** @import { Aim } from '../timing.js' */
/** @import { Cell, Filter } from '../workload.js' */

/** @typedef {FrequencyTable<any>} Table */

/**
 * @param {Events} events
 * @param {string[]} names
 * @param {import('rangefreq').IndexOptions} options
 * @param {Uint8Array} [mask] The rows to keep.
 * @returns {Table}
 */
export function buildTable(events, names, options, mask) {
  /** @param {any} values */
  const kept = (values) =>
    mask ? values.filter((/** @type {any} */ _, /** @type {number} */ row) => mask[row]) : values;
  const columns = names.map((name) => [name, kept(events.column(name).values)]);
  const data = { time: kept(events.times), ...Object.fromEntries(columns) };
  return FrequencyTable.from(data, { orderBy: 'time', ...options });
}

/** @type {(table: Table, filter: Filter) => Table} */
export const viewOf = (table, { column, value, excluded }) =>
  table.where({ [column]: excluded ? { not: value } : value });

/**
 * What ranks a cell's column: by a sum, by uniques or by count.
 * @type {(table: Table, cell: Cell) => { topK: (start: number, end: number, k: number) => unknown, byteLength: number }}
 */
export function rankerOf(table, { column = '', sum, unique }) {
  if (sum) return table.sums(column, sum);
  return unique ? table.uniques(column, unique) : table.column(column);
}

/**
 * From rows of all the events to rows of a table that has some of them.
 * @type {(table: Table, events: Events) => Aim}
 */
export const rowsIn =
  (table, { times }) =>
  (start, end) =>
    table.rows(times[start], end < times.length ? times[end] : Infinity);

/**
 * Like its rivals, a brush is given its rows. Finding them from times is timed only in a click.
 * @param {Table} part It is freed afterwards.
 * @param {Events} events
 * @param {Cell} cell
 */
function brushing(part, events, cell) {
  const [ranker, k] = [rankerOf(part, cell), cell.argument ?? 0];
  const entrance = entranceOf((start, end) => ranker.topK(start, end, k), rowsIn(part, events));
  return { ...entrance, leave: () => part.free() };
}

/**
 * @param {Table} table
 * @param {Events} events
 * @returns {Runner}
 */
export const tableRunner = (table, events) => (cell) => {
  const { argument: k = 0, filter, click } = cell;
  if (!filter) {
    const ranker = rankerOf(table, cell);
    return entranceOf((start, end) => ranker.topK(start, end, k));
  }
  if (!click) return brushing(viewOf(table, filter), events, cell);
  return entranceOf((start, end) => {
    const view = viewOf(table, filter);
    const entries = rankerOf(view, cell).topK(...rowsIn(view, events)(start, end), k);
    view.free();
    return entries;
  });
};

/**
 * Brushes a view after `optimize()`.
 * @param {Table} table
 * @param {Events} events
 * @returns {Runner}
 */
export const optimizedRunner = (table, events) => (cell) => {
  if (!cell.filter || cell.click) return undefined;
  const view = viewOf(table, cell.filter);
  rankerOf(view, cell).topK(0, view.length, 1);
  view.optimize();
  return brushing(view, events, cell);
};

/**
 * Brushes a table that is built from a filter's rows.
 * @param {import('rangefreq').IndexOptions} options
 * @param {Events} events
 * @returns {Runner}
 */
export const freshRunner = (options, events) => (cell) => {
  const { column = '', filter, click } = cell;
  if (!filter || click) return undefined;
  return brushing(buildTable(events, [column], options, maskOf(events, filter)), events, cell);
};
