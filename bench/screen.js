// The screen: the seven requests of an analytics page on the log, for us and for DuckDB-Wasm.
import { COUNTRIES } from './log.js';

/**
 * @typedef {[from: number, to: number]} Period In milliseconds.
 * @typedef {Record<string, unknown>[]} Answer
 *
 * @typedef {object} ScreenFilter
 * @property {object} [where]
 * @property {string} sql
 *
 * @typedef {object} ScreenRequest
 * @property {string} title
 * @property {object} request Without its range and its filter.
 * @property {string} sql The quickest exact form that we found. `shown` is the rows on screen.
 */

export const HELD_ROWS = 1e7;
export const SHOWN_ROWS = 1e6;

const HOUR = 3_600_000;
const COUNTRY = 'C157';

/** @type {Record<string, ScreenFilter>} By the share of the rows that each keeps. */
export const FILTERS = {
  all: { sql: 'true' },
  '5%': { where: { country: COUNTRY }, sql: `country = ${COUNTRIES.indexOf(COUNTRY)}` },
  '95%': { where: { country: { not: COUNTRY } }, sql: `country <> ${COUNTRIES.indexOf(COUNTRY)}` },
};

const USERS = { uniques: 'user' };
const P95 = { quantile: 'latency', p: 0.95 };

/** @type {ScreenRequest[]} */
export const SCREEN = [
  {
    title: 'Totals: rows, users, bytes, p95',
    request: { measures: { hits: 'count', users: USERS, total: { sum: 'bytes' }, p95: P95 } },
    sql: `SELECT count(*)::INTEGER AS hits, count(DISTINCT "user")::INTEGER AS users,
            sum(bytes)::DOUBLE AS total, quantile_disc(latency, 0.95) AS p95
          FROM shown`,
  },
  {
    title: 'Rows and users for each hour',
    request: { by: { every: 'hour' }, measures: { hits: 'count', users: USERS } },
    sql: `SELECT (hour * ${HOUR})::DOUBLE AS time, hits, users
          FROM (SELECT time // ${HOUR} AS hour, count(*)::INTEGER AS hits,
                  count(DISTINCT "user")::INTEGER AS users
                FROM shown GROUP BY hour)
          ORDER BY hour`,
  },
  {
    title: 'Top 10 urls, with users and mean',
    request: {
      by: 'url',
      measures: { hits: 'count', users: USERS, mean: { mean: 'latency' } },
      limit: 10,
    },
    sql: `SELECT url, count(*)::INTEGER AS hits, count(DISTINCT "user")::INTEGER AS users,
            avg(latency) AS mean
          FROM shown
          WHERE url IN (SELECT url FROM shown GROUP BY url ORDER BY count(*) DESC, url LIMIT 10)
          GROUP BY url ORDER BY hits DESC, url`,
  },
  {
    title: 'Top 10 urls by users',
    request: { by: 'url', measures: { users: USERS }, limit: 10 },
    sql: `SELECT url, count(DISTINCT "user")::INTEGER AS users
          FROM shown GROUP BY url ORDER BY users DESC, url LIMIT 10`,
  },
  {
    title: 'Top 10 urls by bytes',
    request: { by: 'url', measures: { total: { sum: 'bytes' } }, limit: 10 },
    sql: `SELECT url, sum(bytes)::DOUBLE AS total
          FROM shown GROUP BY url ORDER BY total DESC, url LIMIT 10`,
  },
  {
    title: 'Top 10 urls by p95, of 100 rows or more',
    request: {
      by: 'url',
      measures: { p95: P95, hits: 'count' },
      having: { hits: { from: 100 } },
      limit: 10,
    },
    sql: `SELECT url, quantile_disc(latency, 0.95) AS p95, count(*)::INTEGER AS hits
          FROM shown
          WHERE url IN (SELECT url FROM shown GROUP BY url HAVING count(*) >= 100)
          GROUP BY url ORDER BY p95 DESC, url LIMIT 10`,
  },
  {
    title: 'Top 20 of country and status',
    request: { by: ['country', 'status'], measures: { hits: 'count' }, limit: 20 },
    sql: `SELECT country, status, count(*)::INTEGER AS hits
          FROM shown GROUP BY country, status ORDER BY hits DESC, country, status LIMIT 20`,
  },
];

/**
 * @param {Float64Array} times Strictly rising.
 * @param {number} start
 * @param {number} end
 * @returns {Period} One that holds just those rows.
 */
export const periodOf = (times, start, end) => [times[start], times[end - 1] + 1];
