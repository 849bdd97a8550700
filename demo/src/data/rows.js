// An index can stand in for its rows. These read them back out.

/** @import { FrequencyIndex } from 'rangefreq' */
/** @import { Events } from '../types.js' */

/** What the page calls a column of times that it makes. No file's column has this name. */
export const TIME = '';

/** @param {FrequencyIndex} index */
export function valuesOf(index, start = 0, end = index.length) {
  const values = new Array(end - start);
  for (let row = start; row < end; row++) values[row - start] = index.at(row);
  return values;
}

/**
 * An object of columns that makes each when it is asked for, so that a build holds one at a time.
 * @param {string[]} names
 * @param {(name: string) => unknown} make
 * @returns {Record<string, any>}
 */
export function lazyColumns(names, make) {
  const getters = names.map((name) => [name, { enumerable: true, get: () => make(name) }]);
  return Object.defineProperties({}, Object.fromEntries(getters));
}

/**
 * Some rows of a table, as `from` and `append` take them, with their times under `TIME`.
 * @param {Events} table
 */
export function eventsOf(table, start = 0, end = table.length) {
  const times = new Float64Array(end - start).map((_, i) => Number(table.timeAt(start + i)));
  return lazyColumns([TIME, ...table.columns], (name) =>
    name === TIME ? times : valuesOf(table.column(name), start, end),
  );
}
