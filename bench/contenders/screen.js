// The two contenders that answer the screen, and the check that they agree.
import assert from 'node:assert/strict';
import { FrequencyTable } from 'rangefreq';
import { COUNTRIES, named, URLS } from '../log.js';
import { SCREEN } from '../screen.js';
import { arrowOf, startDuckDb } from './duckdb.js';

/** @import { NumberedLog } from '../log.js' */
/** @import { Answer, Period, ScreenFilter } from '../screen.js' */

/** @typedef {FrequencyTable<any>} Table */
/** @typedef {(request: number, period: Period) => Answer} Ask Takes a place in SCREEN. */

// DuckDB rounds at each addition, so the last digits of its means differ from the exact ones.
const MEAN_TOLERANCE = 1e-10;

/**
 * @param {NumberedLog} log
 * @param {{ layout?: 'fast' | 'compact', columns?: string[], timeUnit?: undefined }} [options]
 * @returns {Table}
 */
export const tableOf = (log, options) =>
  FrequencyTable.from(/** @type {Record<string, any>} */ (named(log)), {
    orderBy: 'time',
    timeUnit: 'milliseconds',
    ...options,
  });

/**
 * @param {ScreenFilter} filter
 * @returns {any[]}
 */
export const requestsUnder = ({ where }) =>
  SCREEN.map(({ request }) => (where ? { ...request, where } : request));

/**
 * @param {Table} table
 * @param {ScreenFilter} filter
 * @returns {Ask}
 */
export function askTable(table, filter) {
  const requests = requestsUnder(filter);
  return (request, range) => table.query({ ...requests[request], range });
}

/**
 * @param {any} connection
 * @param {NumberedLog} log
 * @param {boolean} [create]
 */
export function insertLog(connection, log, create = false) {
  const time = new BigInt64Array(log.time.length).map((_, row) => BigInt(log.time[row]));
  connection.insertArrowFromIPCStream(arrowOf({ ...log, time }), { name: 'log', create });
}

/** @param {NumberedLog} log */
export async function duckDbOf(log) {
  const connection = await startDuckDb();
  insertLog(connection, log, true);
  return connection;
}

/**
 * @param {any} result
 * @returns {Answer} As ours would be, with strings in place of ids.
 */
function answerOf(result) {
  return result.toArray().map((/** @type {any} */ struct) => {
    const row = struct.toJSON();
    if ('url' in row) row.url = URLS[row.url];
    if ('country' in row) row.country = COUNTRIES[row.country];
    if ('time' in row) row.time = new Date(row.time);
    return row;
  });
}

/**
 * Each statement is prepared by its first call.
 * @param {any} connection
 * @param {ScreenFilter} filter
 * @returns {Ask}
 */
export function askDuckDb(connection, filter) {
  const shown = `WITH shown AS NOT MATERIALIZED (
    SELECT * FROM log WHERE time >= $1::BIGINT AND time < $2::BIGINT AND ${filter.sql})`;
  /** @type {any[]} */
  const statements = [];
  return (request, period) => {
    statements[request] ??= connection.prepare(`${shown} ${SCREEN[request].sql}`);
    return answerOf(statements[request].query(...period));
  };
}

/**
 * @param {Answer[]} ours For each request of the screen.
 * @param {Answer[]} theirs
 */
export function assertSameScreen(ours, theirs) {
  SCREEN.forEach(({ title }, request) => {
    const expected = theirs[request].map((row, i) => {
      const mean = ours[request][i]?.mean;
      const isClose = Math.abs(Number(mean) / Number(row.mean) - 1) < MEAN_TOLERANCE;
      return isClose ? { ...row, mean } : row;
    });
    assert.ok(expected.length > 0, `"${title}" has no rows.`);
    // SQL does not list an hour that has no rows.
    const listed = ours[request].filter(({ hits }) => hits !== 0);
    assert.deepEqual({ [title]: listed }, { [title]: expected });
  });
}
