// Reads a table's data: its times, and its columns in the order of those.
import { mustBe, show } from '../base/arguments.js';
import { isIterable, isTypedArray } from '../base/kinds.js';
import { isArrowVector } from '../values/arrow-vector.js';
import { encodeColumn, withoutRows } from '../values/encode.js';
import { EncodedColumn } from '../values/encoded-column.js';
import { UNIT } from '../values/instants.js';
import { allocateIds } from '../wasm/staging.js';
import { missingColumn, sourceOf } from './source.js';
import { readTimes } from './times.js';

/** @import { RowLimit } from '../base/arguments.js' */
/** @import { TableOptions } from '../types.js' */
/** @import { Reading } from '../values/reading.js' */

export const EVENT_OPTIONS = ['orderBy', 'columns', 'skipUntimed'];

const LEAVE_OUT = 'To leave it out, name the columns to index in the option columns.';

/** @param {TableOptions} options */
function checkEventOptions({ orderBy, columns = [], skipUntimed = false }) {
  if (typeof orderBy !== 'string') throw new TypeError(mustBe('orderBy', 'a column name', orderBy));
  if (!Array.isArray(columns) || columns.some((name) => typeof name !== 'string')) {
    throw new TypeError(mustBe('columns', 'an array of column names', columns));
  }
  if (typeof skipUntimed !== 'boolean') {
    throw new TypeError(mustBe('skipUntimed', 'true or false', skipUntimed));
  }
}

/**
 * A stable counting sort.
 * @param {EncodedColumn} times
 * @returns {{ places: Uint32Array, ends: Uint32Array }} Each row's new place, and where the rows of
 *   each time end.
 */
function sortRows({ ids, dictionary }) {
  const next = new Uint32Array(dictionary.size + 1);
  for (let row = 0; row < ids.length; row++) next[ids[row] + 1]++;
  for (let id = 1; id < next.length; id++) next[id] += next[id - 1];
  const places = new Uint32Array(ids.length);
  for (let row = 0; row < ids.length; row++) places[row] = next[ids[row]]++;
  return { places, ends: next.subarray(0, dictionary.size) };
}

/**
 * @param {EncodedColumn} column
 * @param {Uint32Array} places
 */
function reordered({ ids, dictionary }, places) {
  const sorted = allocateIds(ids.length);
  for (let row = 0; row < ids.length; row++) sorted[places[row]] = ids[row];
  return new EncodedColumn(sorted, dictionary);
}

/**
 * Puts null in the rows that are left out, which may hold anything, such as '' among numbers.
 * @param {unknown} values
 * @param {Uint8Array} skipped
 */
function blanked(values, skipped) {
  if (Array.isArray(values)) return values.map((value, row) => (skipped[row] ? null : value));
  if (!isIterable(values) || isTypedArray(values) || isArrowVector(values)) return values;
  return (function* () {
    let row = 0;
    for (const value of values) yield skipped[row++] ? null : value;
  })();
}

/**
 * Reads the times now, and each column when it is asked for, so that only one is held at a time.
 * @param {unknown} data
 * @param {TableOptions} options
 * @param {RowLimit} limit
 */
export function readEvents(data, options, limit) {
  checkEventOptions(options);
  const { orderBy, columns, skipUntimed = false } = options;
  const source = sourceOf(data, options, limit);
  const names = [...new Set(columns ?? source.names().filter((name) => name !== orderBy))];
  const missing = [orderBy, ...names].find((name) => !source.has(name));
  if (missing !== undefined) throw missingColumn(missing, source.names());

  /** @type {(name: string) => Reading} */
  const readingOf = (name) => ({ name: `Column ${show(name)}`, limit });
  const { times, scale, skipped } = readTimes(
    source.column(orderBy),
    readingOf(orderBy),
    skipUntimed,
  );
  const { places, ends } = sortRows(times);
  const givenRows = (skipped ?? places).length;

  /** @param {string} name */
  function readColumn(name) {
    // Times are read once, as an iterator must be, unless they were read as ticks.
    if (name === orderBy && scale.unit <= UNIT.millisecond) return times;
    const values = source.column(name);
    const reading = { ...readingOf(name), hint: columns ? undefined : LEAVE_OUT };
    const column = encodeColumn(skipped ? blanked(values, skipped) : values, reading);
    const { length } = column.ids;
    if (length !== givenRows) {
      throw new RangeError(
        `${reading.name} has ${length} rows, but ${show(orderBy)} has ${givenRows}: ` +
          `row ${Math.min(length, givenRows)} is in only one of them.`,
      );
    }
    return skipped ? withoutRows(column, skipped, reading) : column;
  }

  return {
    names,
    scale,
    /** The key of each row's time, in order. */
    keys: () => scale.keysOf(times.dictionary, ends),
    /** @param {string} name */
    column: (name) => reordered(readColumn(name), places),
  };
}
