// Where ORD's flights go in one week, which routes lose most minutes, and how each day went:
// ./build.sh example [first day]
import { FrequencyTable } from 'rangefreq';
import { readFlights } from './flights-data.js';

const WEEK = 7 * 24 * 60 * 60 * 1000;

/** @param {number} value */
const number = (value) => value.toLocaleString('en-US', { maximumSignificantDigits: 7 });

/** @type {(value: number | null, unit: string) => string} */
const cell = (value, unit) => `${(value === null ? '-' : number(value)).padStart(7)} ${unit}`;

/** @param {Date} date */
const day = (date) => date.toISOString().slice(0, 10);

/**
 * @param {string} message
 * @returns {never}
 */
function fail(message) {
  console.error(message);
  process.exit(1);
}

/**
 * @template Row
 * @param {string} title
 * @param {() => Row[]} query
 * @param {(row: Row) => string} line
 */
function show(title, query, line) {
  const started = performance.now();
  const rows = query();
  console.log(`\n${title} (${(performance.now() - started).toFixed(1)} ms)`);
  for (const row of rows) console.log(`  ${line(row)}`);
}

const firstDay = process.argv[2] ?? '2001-03-05';
const from = new Date(firstDay);
if (Number.isNaN(from.getTime()) || day(from) !== firstDay) {
  fail(`Give the week's first day as YYYY-MM-DD, such as 2001-03-05; got "${firstDay}".`);
}

const { date, origin, destination, route, delay } = await readFlights();

const started = performance.now();
const table = FrequencyTable.from({ date, origin, destination, route, delay }, { orderBy: 'date' });
const seconds = ((performance.now() - started) / 1000).toFixed(2);
const megabytes = (table.byteLength / 1e6).toFixed(1);
console.log(`Indexed ${number(table.length)} flights in ${seconds} s and ${megabytes} MB.`);

/** @type {[Date, Date]} */
const range = [from, new Date(from.getTime() + WEEK)];
const [{ count }] = table.query({ range });
if (count === 0) {
  fail(`No flights that week: they run from ${day(date[0])} to ${day(date[date.length - 1])}.`);
}
console.log(`The week from ${firstDay} has ${number(count)} flights.`);

show(
  "Where ORD's flights go",
  () =>
    table.query({
      range,
      where: { origin: 'ORD' },
      by: 'destination',
      measures: { flights: 'count', p95: { quantile: 'delay', p: 0.95 } },
      limit: 10,
    }),
  ({ destination, flights, p95 }) =>
    `${destination.padEnd(10)} ${cell(flights, 'flights')} ${cell(p95, 'minutes late at p95')}`,
);

show(
  'The routes that lose most minutes, net of early arrivals',
  () =>
    table.query({
      range,
      by: 'route',
      measures: { minutes: { sum: 'delay' }, flights: 'count' },
      limit: 10,
    }),
  ({ route, flights, minutes }) =>
    `${route.padEnd(10)} ${cell(flights, 'flights')} ${cell(minutes, 'minutes')}`,
);

show(
  'Day by day',
  () =>
    table.query({
      range,
      by: { every: 'day' },
      measures: { flights: 'count', late: { count: true, where: { delay: { above: 15 } } } },
    }),
  ({ date, flights, late }) =>
    `${day(date)} ${cell(flights, 'flights')} ${cell(late, 'over 15 minutes late')}`,
);
