// The data sets and the two tables, made once and kept under build/.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { readFlights } from '../examples/flights-data.js';
import { columnOf, narrowed, valuesAt } from './column.js';
import { EVERYDAY_SOURCES } from './everyday.js';
import { named, startLog } from './log.js';
import { makeColumn } from './synthetic.js';

/** @import { Values } from './column.js' */

export const WORK_FOLDER = fileURLToPath(new URL('../build/bench/', import.meta.url));

const GCIDE = '/usr/share/dictd/gcide.dict.dz';

/** @type {Record<string, () => Values | Promise<Values>>} */
const SOURCES = {
  origin: async () => (await readFlights()).origin,
  route: async () => (await readFlights()).route,
  words: async () =>
    gunzipSync(readFileSync(GCIDE))
      .toString('latin1')
      .toLowerCase()
      .match(/[a-z]+/g) ?? [],
  zipf: async () => makeColumn('zipf', 1e7),
  uniform: async () => makeColumn('uniform', 1e7),
  bursty: async () => makeColumn('bursty', 1e7),
  ...EVERYDAY_SOURCES,
};

/** @type {Record<string, () => Promise<{ time: Float64Array } & Record<string, Values>>>} */
const TABLE_SOURCES = {
  async flights() {
    const { date, ...columns } = await readFlights();
    return { time: Float64Array.from(date, Number), ...columns };
  },
  log: async () => named(startLog()(1e7)),
};

export const DATA_SETS = Object.keys(SOURCES);
export const EVERYDAY_SETS = Object.keys(EVERYDAY_SOURCES);
export const TABLES = Object.keys(TABLE_SOURCES);

/** @type {Record<string, string[]>} */
export const TABLE_COLUMNS = {
  flights: ['origin', 'destination', 'route', 'delay', 'distance'],
  log: ['url', 'user', 'status', 'country', 'bytes', 'latency'],
};

/**
 * The Debian package that a data set needs and this machine lacks, if any.
 * @param {string} name
 */
export const missingPackage = (name) =>
  name === 'words' && !existsSync(GCIDE) ? 'dict-gcide' : undefined;

/**
 * The file of a data set's ids, as 32-bit words.
 * @param {string} name
 */
export const idsPath = (name) => `${WORK_FOLDER}${name}.ids`;

/** @param {string} table */
export const timesPath = (table) => `${WORK_FOLDER}${table}.times`;

/**
 * @param {string} name
 * @param {Values} values
 */
function saveColumn(name, values) {
  const { ids, dictionary } = columnOf(values);
  writeFileSync(`${WORK_FOLDER}${name}.json`, JSON.stringify(dictionary));
  writeFileSync(idsPath(name), new Uint32Array(ids));
}

/** @param {string} name A data set, a table, or a table's column such as "log.url". */
export async function prepare(name) {
  if (name in SOURCES) {
    if (!existsSync(idsPath(name))) saveColumn(name, await SOURCES[name]());
    return;
  }
  const [table] = name.split('.');
  if (existsSync(timesPath(table))) return;
  const { time, ...columns } = await TABLE_SOURCES[table]();
  for (const [column, values] of Object.entries(columns)) saveColumn(`${table}.${column}`, values);
  writeFileSync(timesPath(table), time);
}

/**
 * @param {import('./column.js').Ids} ids
 * @param {number[]} dictionary In rising order.
 */
function numbersAt(ids, dictionary) {
  const Integers = dictionary[0] < 0 ? Int32Array : Uint32Array;
  const numbers = new (dictionary.every(Number.isInteger) ? Integers : Float64Array)(ids.length);
  for (let row = 0; row < ids.length; row++) numbers[row] = dictionary[ids[row]];
  return numbers;
}

/**
 * @param {string} name A prepared data set.
 * @returns {import('./column.js').Column}
 */
export function loadColumn(name) {
  const dictionary = JSON.parse(readFileSync(`${WORK_FOLDER}${name}.json`, 'utf8'));
  const ids = narrowed(new Uint32Array(readFileSync(idsPath(name)).buffer), dictionary.length);
  /** @type {Values | undefined} */
  let values;
  return {
    ids,
    dictionary,
    // Made on demand, since the garbage of making them would blur a measure of memory.
    get values() {
      return (values ??=
        typeof dictionary[0] === 'number' ? numbersAt(ids, dictionary) : valuesAt(ids, dictionary));
    },
  };
}
