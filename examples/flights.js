// The busiest airports and routes of one week: ./build.sh example [first day]
import { FrequencyTable } from 'rangefreq';
import { readFlights } from './flights-data.js';

const WEEK = 7 * 24 * 60 * 60 * 1000;
const REPEATS = 2000;

/** @param {number} value */
const number = (value) => value.toLocaleString('en-US', { maximumSignificantDigits: 7 });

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
 * @param {string} title
 * @param {number} rows
 * @param {() => import('rangefreq').Entry<string>[]} query
 */
function show(title, rows, query) {
  // One query is too quick for the clock.
  const started = performance.now();
  for (let i = 0; i < REPEATS; i++) query();
  const microseconds = ((performance.now() - started) * 1000) / REPEATS;
  console.log(`\n${title} (${microseconds.toFixed(1)} µs)`);
  for (const { value, count } of query()) {
    const share = ((100 * count) / rows).toFixed(2);
    console.log(`  ${value.padEnd(8)} ${number(count).padStart(6)} ${share.padStart(6)}%`);
  }
}

const firstDay = process.argv[2] ?? '2001-03-05';
const from = new Date(firstDay);
if (Number.isNaN(from.getTime()) || day(from) !== firstDay) {
  fail(`Give the week's first day as YYYY-MM-DD, such as 2001-03-05; got "${firstDay}".`);
}

const { date, origin, route } = await readFlights();

const started = performance.now();
const table = FrequencyTable.from({ date, origin, route }, { orderBy: 'date' });
const seconds = ((performance.now() - started) / 1000).toFixed(2);
const megabytes = (table.byteLength / 1e6).toFixed(1);
console.log(`Indexed ${number(table.length)} flights in ${seconds} s and ${megabytes} MB.`);

const [start, end] = table.rows(from, new Date(from.getTime() + WEEK));
const rows = end - start;
if (rows === 0) {
  fail(`No flights that week: they run from ${day(date[0])} to ${day(date[date.length - 1])}.`);
}
console.log(`The week from ${firstDay} has ${number(rows)} flights, in rows [${start}, ${end}).`);

const [airports, routes] = [table.column('origin'), table.column('route')];
show('Airports with at least 2% of departures', rows, () => airports.majorities(start, end, 0.02));
show('The ten busiest routes', rows, () => routes.topK(start, end, 10));
