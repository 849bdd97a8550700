// Writes what the site serves beside the page into build/: the flights as saved tables, and the
// package's tarball.

/** @import { FlightsManifest } from '../src/types.js' */

import { execFileSync } from 'node:child_process';
import { openAsBlob } from 'node:fs';
import { mkdir, rename, writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { FrequencyTable } from 'rangefreq';
import { readFlights } from '../../examples/flights-data.js';
import { makeIfChanged } from '../../scripts/stamps.js';
import { spanOf } from '../src/data/axis.js';
import { describeColumns } from '../src/data/describe.js';
import { OPENING_RANGE } from '../src/data/opening.js';
import { eventsOf, TIME } from '../src/data/rows.js';
import { readTable } from '../src/reader/index.js';

const PACKAGE = new URL('../../', import.meta.url);
const AIRPORTS = new URL('node_modules/vega-datasets/data/airports.csv', PACKAGE);
const OUTPUT = new URL('../build/', import.meta.url);
const FLIGHTS = new URL('flights/', OUTPUT);

const COLUMNS = ['origin', 'destination', 'route', 'delay', 'distance'];

async function writeTarball() {
  const options = ['--silent', '--ignore-scripts', '--pack-destination', fileURLToPath(OUTPUT)];
  const name = execFileSync('npm', ['pack', ...options], { cwd: PACKAGE, encoding: 'utf8' });
  await rename(new URL(name.trim(), OUTPUT), new URL('rangefreq.tgz', OUTPUT));
}

/** @param {Set<unknown>} codes */
async function citiesOf(codes) {
  const airports = await readTable(await openAsBlob(fileURLToPath(AIRPORTS)));
  const cities = airports.values('city');
  const pairs = airports.values('iata').map((code, row) => [code, cities[row]]);
  return Object.fromEntries(pairs.filter(([code, city]) => codes.has(code) && city !== 'NA'));
}

async function writeFlights() {
  console.log('Indexing 3 million flights. This happens once for each build of the package.');
  const flights = await readFlights();
  const layout = 'compact';
  const all = FrequencyTable.from(flights, { orderBy: 'date', columns: COLUMNS, layout });
  const weeks = eventsOf(all, ...all.rows(...OPENING_RANGE));
  const opening = FrequencyTable.from(weeks, { orderBy: TIME, layout });
  await writeFile(new URL('all.bin', FLIGHTS), all.serialize());
  await writeFile(new URL('opening.bin', FLIGHTS), opening.serialize());

  /** @type {FlightsManifest} */
  const manifest = {
    span: spanOf(all),
    columns: describeColumns(all),
    citiesByAirport: await citiesOf(new Set(flights.origin.concat(flights.destination))),
  };
  await writeFile(new URL('manifest.json', FLIGHTS), JSON.stringify(manifest));
}

await mkdir(FLIGHTS, { recursive: true });
await makeIfChanged(
  {
    name: 'demo-tarball',
    inputs: ['dist', 'package.json', 'README.md', 'LICENSE'],
    outputs: ['demo/build/rangefreq.tgz'],
  },
  writeTarball,
);
await makeIfChanged(
  {
    name: 'demo-flights',
    inputs: [
      'dist/rangefreq.js',
      'demo/scripts/prepare-site.js',
      'demo/src/data',
      'examples/flights-data.js',
      'package-lock.json',
    ],
    outputs: ['demo/build/flights'],
  },
  writeFlights,
);
