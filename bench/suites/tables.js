// FrequencyTable.from on a whole table, and the size of its times.
import { createRequire } from 'node:module';
import { FrequencyTable } from 'rangefreq';
import { TABLE_COLUMNS } from '../data.js';
import { loadEvents } from '../tables.js';
import { quantile, timeOnce } from '../timing.js';

/** @import { Values } from '../column.js' */

const arrow = createRequire(import.meta.url)('apache-arrow');

// Short builds are repeated, until they have indexed about this many rows.
const ROWS_TO_INDEX = 9e6;

/**
 * Plain UTF-8, as a query or a CSV reader gives it. Arrow's own builder is many times slower.
 * @param {string[]} strings In ASCII.
 */
function utf8VectorOf(strings) {
  const valueOffsets = new Int32Array(strings.length + 1);
  strings.forEach(({ length }, row) => (valueOffsets[row + 1] = valueOffsets[row] + length));
  const data = new TextEncoder().encode(strings.join(''));
  return arrow.makeVector(arrow.makeData({ type: new arrow.Utf8(), valueOffsets, data }));
}

/**
 * @param {Float64Array} times
 * @param {[string, Values][]} columns
 */
function arrowTableOf(times, columns) {
  const type = new arrow.TimestampMillisecond();
  const vectors = columns.map(([name, values]) => [
    name,
    Array.isArray(values)
      ? utf8VectorOf(/** @type {string[]} */ (values))
      : arrow.makeVector(values),
  ]);
  const time = arrow.makeVector({ type, data: BigInt64Array.from(times, BigInt) });
  return new arrow.Table({ time, ...Object.fromEntries(vectors) });
}

/** @param {{ data: string, source: 'arrays' | 'Arrow' }} job */
export default async function tables({ data, source }) {
  const [events, names] = [loadEvents(data), TABLE_COLUMNS[data]];
  const { times } = events;
  /** @type {[string, Values][]} */
  const columns = names.map((name) => [name, events.column(name).values]);
  /** @type {Record<string, any>} */
  const rows =
    source === 'Arrow'
      ? arrowTableOf(times, columns)
      : { time: times, ...Object.fromEntries(columns) };

  const builds = [];
  let [byteLength, timeBits] = [0, 0];
  for (let indexed = 0; indexed < ROWS_TO_INDEX; indexed += times.length) {
    globalThis.gc?.();
    const { result: table, milliseconds } = await timeOnce(() =>
      FrequencyTable.from(rows, { orderBy: 'time' }),
    );
    const inColumns = names.reduce((sum, name) => sum + table.column(name).byteLength, 0);
    builds.push(milliseconds);
    byteLength = table.byteLength;
    timeBits = (8 * (byteLength - inColumns)) / table.length;
    table.free();
  }
  return [{ data, source, build: quantile(builds, 0.5), byteLength, timeBits }];
}
