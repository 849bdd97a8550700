// Indexes the flights into build/flights, unless that is newer than all it is made from.

/** @import { Value } from 'rangefreq' */
/** @import { FlightsManifest } from '../src/types.js' */

import { openAsBlob } from 'node:fs';
import { mkdir, rm, stat, writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { FrequencyIndex } from 'rangefreq';
import { LAYOUTS } from '../src/data/columns.js';
import { idsOf, saveTimes, spaceOf } from '../src/data/prepare.js';
import { readTable } from '../src/reader/index.js';

const DATA = new URL('../node_modules/vega-datasets/data/', import.meta.url);
const OUTPUT = new URL('../build/flights/', import.meta.url);
const MANIFEST = new URL('manifest.json', OUTPUT);
const INPUTS = [
  import.meta.url,
  import.meta.resolve('rangefreq'),
  import.meta.resolve('../src/data/prepare.js'),
];

/** @param {string | URL} url */
async function modifiedAt(url) {
  const stats = await stat(new URL(url)).catch(() => undefined);
  return stats?.mtimeMs ?? -Infinity;
}

/** @param {string} name */
async function readData(name) {
  return readTable(await openAsBlob(fileURLToPath(new URL(name, DATA))));
}

/**
 * @param {string} name
 * @param {NodeJS.ArrayBufferView} bytes
 */
const write = (name, bytes) => writeFile(new URL(name, OUTPUT), bytes);

/**
 * Writes a column's raw ids and its index in each layout.
 * @param {string} name
 * @param {Value[]} values
 */
async function writeColumn(name, values) {
  await write(`${name}.ids.bin`, idsOf(values));
  const spaces = [];
  for (const layout of LAYOUTS) {
    const index = FrequencyIndex.from(values, { layout });
    await write(`${name}.${layout}.bin`, index.serialize());
    spaces.push([layout, spaceOf(index)]);
    index.free();
  }
  return Object.fromEntries(spaces);
}

/** @param {Value[]} codes */
async function citiesOf(codes) {
  const airports = await readData('airports.csv');
  const cities = airports.values('city');
  const wanted = new Set(codes);
  const pairs = airports.values('iata').map((code, row) => [code, cities[row]]);
  return Object.fromEntries(pairs.filter(([code, city]) => wanted.has(code) && city !== 'NA'));
}

async function prepare() {
  console.log('Indexing 3 million flights. This happens once for each build of the package.');
  await rm(OUTPUT, { recursive: true, force: true });
  await mkdir(OUTPUT, { recursive: true });

  // The file is in time order already, as the index of its times checks.
  const flights = await readData('flights-3m.parquet');
  const times = saveTimes(flights.times('date').milliseconds);
  await write('times.bin', times.bytes);

  const origin = flights.values('origin');
  const destination = flights.values('destination');
  const route = origin.map((airport, row) => `${airport}-${destination[row]}`);
  const columns = { origin, destination, route, delay: flights.values('delay') };

  /** @type {FlightsManifest} */
  const manifest = {
    timeUnit: times.unit,
    spaceByColumn: {},
    citiesByAirport: await citiesOf(origin.concat(destination)),
  };
  for (const [name, values] of Object.entries(columns)) {
    console.log(`  ${name}`);
    manifest.spaceByColumn[name] = await writeColumn(name, values);
  }
  // Written last, so that a run that is cut short counts as none.
  await writeFile(MANIFEST, JSON.stringify(manifest));
}

const changedAt = Math.max(...(await Promise.all(INPUTS.map(modifiedAt))));
if ((await modifiedAt(MANIFEST)) < changedAt) await prepare();
