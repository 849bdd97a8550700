// Writes what the site serves beside the page into build/: the flights as saved tables, the
// package's tarball and the manual.

/** @import { FlightsManifest, Span } from '../src/types.js' */

import { execFileSync } from 'node:child_process';
import { openAsBlob } from 'node:fs';
import { mkdir, rename, writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { FrequencyTable } from 'rangefreq';
import { readFlights } from '../../examples/flights-data.js';
import { makeIfChanged } from '../../scripts/stamps.js';
import { readTable } from '../src/reader/index.js';
import { describeColumns, spanOf } from '../src/table/describe.js';
import { writeManual } from './manual.js';

const PACKAGE = new URL('../../', import.meta.url);
const AIRPORTS = new URL('node_modules/vega-datasets/data/airports.csv', PACKAGE);
const OUTPUT = new URL('../build/', import.meta.url);
const FLIGHTS = new URL('flights/', OUTPUT);

const COLUMNS = ['origin', 'destination', 'route', 'delay', 'distance'];
/** @type {Span} The four weeks on which the page opens. They have a small table of their own. */
const OPENING_RANGE = [Date.UTC(2001, 2, 5), Date.UTC(2001, 3, 2)];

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
  const weeks = all.toColumns({ range: OPENING_RANGE });
  const opening = FrequencyTable.from(weeks, { orderBy: 'date', layout });
  await writeFile(new URL('all.bin', FLIGHTS), all.serialize());
  await writeFile(new URL('opening.bin', FLIGHTS), opening.serialize());

  const description = all.describe();
  /** @type {FlightsManifest} */
  const manifest = {
    rowCount: description.rows,
    span: spanOf(description),
    openingRange: OPENING_RANGE,
    order: 'times',
    timeColumn: 'date',
    zone: 'UTC',
    columns: await describeColumns(all, description.columns, { listsAll: true }),
    citiesByAirport: await citiesOf(new Set(flights.origin.concat(flights.destination))),
  };
  await writeFile(new URL('manifest.json', FLIGHTS), JSON.stringify(manifest));
}

await mkdir(FLIGHTS, { recursive: true });
await writeManual(PACKAGE, new URL('manual/', OUTPUT));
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
      'demo/src/table/describe.js',
      'demo/src/view/tau.js',
      'examples/flights-data.js',
      'package-lock.json',
    ],
    outputs: ['demo/build/flights'],
  },
  writeFlights,
);
