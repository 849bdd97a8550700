// A generated web server log, seeded and endless. Runs in Node and in browsers.
import { valuesAt } from './column.js';
import { randomFrom, SHAPES } from './synthetic.js';

/** @type {(prefix: string, count: number) => string[]} In value order. */
const namesOf = (prefix, count) =>
  Array.from({ length: count }, (_, i) => prefix + `${i}`.padStart(`${count - 1}`.length, '0'));

export const URLS = namesOf('/page/', 100_000);
export const COUNTRIES = namesOf('C', 200);

const USERS = 1e6;
export const RARE_STATUSES = [301, 304, 304, 403, 404, 404, 404, 500, 500, 503];
const FIRST_TIME = Date.UTC(2024, 0, 1);

/**
 * Times rise strictly, by a week in ten million rows.
 * @typedef {object} NumberedLog
 * @property {Float64Array} time In milliseconds.
 * @property {Uint32Array} url A place in URLS: skewed, with bursts.
 * @property {Uint32Array} user One of a million, some far more active than others.
 * @property {Uint16Array} status 200 in 97% of the rows.
 * @property {Uint8Array} country A place in COUNTRIES: skewed.
 * @property {Uint32Array} bytes With a heavy tail.
 * @property {Float64Array} latency In milliseconds, with two decimals.
 */

/**
 * Returns a function that gives the next so many rows. They do not depend on how they are batched.
 * @param {{ seed?: number, newUsers?: boolean }} [options] With `newUsers`, a user arrives and
 *   another leaves for good at every other row.
 * @returns {(rows: number) => NumberedLog}
 */
export function startLog({ seed = 1, newUsers = false } = {}) {
  const random = randomFrom(seed);
  let [row, time] = [0, FIRST_TIME];
  return (rows) => {
    const log = {
      time: new Float64Array(rows),
      url: new Uint32Array(rows),
      user: new Uint32Array(rows),
      status: new Uint16Array(rows),
      country: new Uint8Array(rows),
      bytes: new Uint32Array(rows),
      latency: new Float64Array(rows),
    };
    for (let i = 0; i < rows; i++, row++) {
      log.time[i] = time += 1 + Math.floor(120 * random());
      log.url[i] = random() < 0.5 ? skewed(URLS.length, random()) : SHAPES.bursty(row, random);
      log.user[i] = Math.floor(USERS * random() ** 2) + (newUsers ? Math.floor(row / 2) : 0);
      log.status[i] =
        random() < 0.97 ? 200 : RARE_STATUSES[Math.floor(RARE_STATUSES.length * random())];
      log.country[i] = skewed(COUNTRIES.length, random());
      log.bytes[i] = Math.min(pareto(2000, 1.2, random()), 1e9);
      log.latency[i] = Math.round(100 * pareto(20, 2, random())) / 100;
    }
    return log;
  };
}

/**
 * A number below `count`, by Zipf's law. The frequent ones are scattered over the range.
 * @param {number} count Not a multiple of 7919.
 * @param {number} fraction
 */
const skewed = (count, fraction) =>
  (Math.floor(Math.exp(fraction * Math.log(count + 1))) * 7919) % count;

/** @type {(least: number, shape: number, fraction: number) => number} */
const pareto = (least, shape, fraction) => least * Math.exp(-Math.log(1 - fraction) / shape);

/**
 * The log as its users have it, with strings for URLs and countries.
 * @param {NumberedLog} log
 */
export const named = (log) => ({
  ...log,
  url: valuesAt(log.url, URLS),
  country: valuesAt(log.country, COUNTRIES),
});
