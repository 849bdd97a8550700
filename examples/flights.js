// Where ORD's flights go in one week, and which routes lose most minutes:
// ./build.sh example [first day]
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
 * @template {{ value: string, count: number }} Entry
 * @param {string} title
 * @param {() => Entry[]} query
 * @param {(entry: Entry) => string} detail
 */
function show(title, query, detail) {
  // The first call builds what the query needs, and a later one is too quick for the clock.
  const entries = query();
  const started = performance.now();
  for (let i = 0; i < REPEATS; i++) query();
  const microseconds = ((performance.now() - started) * 1000) / REPEATS;
  console.log(`\n${title} (${microseconds.toFixed(1)} µs when asked again)`);
  for (const entry of entries) {
    const flights = `${number(entry.count).padStart(5)} flights`;
    console.log(`  ${entry.value.padEnd(8)} ${flights} ${detail(entry)}`);
  }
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

const to = new Date(from.getTime() + WEEK);
const [start, end] = table.rows(from, to);
const rows = end - start;
if (rows === 0) {
  fail(`No flights that week: they run from ${day(date[0])} to ${day(date[date.length - 1])}.`);
}
console.log(`The week from ${firstDay} has ${number(rows)} flights, in rows [${start}, ${end}).`);

// A view numbers its own rows, so the week is another range there.
const fromOrd = table.where({ origin: 'ORD' });
const [ordStart, ordEnd] = fromOrd.rows(from, to);
const destinations = fromOrd.column('destination');
show(
  `Where ORD's ${number(ordEnd - ordStart)} flights go`,
  () => destinations.topK(ordStart, ordEnd, 10),
  ({ count }) => `${((100 * count) / (ordEnd - ordStart)).toFixed(2).padStart(6)}%`,
);

const delays = table.sums('route', 'delay');
show(
  'The routes that lose most minutes, net of early arrivals',
  () => delays.topK(start, end, 10),
  ({ sum }) => `${number(sum).padStart(7)} minutes`,
);
