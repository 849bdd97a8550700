// The six data sets, made once and kept under build/.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { readFlights } from '../examples/flights-data.js';
import { columnOf, narrowed } from './column.js';
import { makeColumn } from './synthetic.js';

export const WORK_FOLDER = fileURLToPath(new URL('../build/bench/', import.meta.url));

const GCIDE = '/usr/share/dictd/gcide.dict.dz';

/** @type {Record<string, () => Promise<string[] | Uint32Array>>} */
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
};

export const DATA_SETS = Object.keys(SOURCES);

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

/** @param {string} name */
export async function prepare(name) {
  if (existsSync(idsPath(name))) return;
  const { ids, dictionary } = columnOf(await SOURCES[name]());
  mkdirSync(WORK_FOLDER, { recursive: true });
  writeFileSync(`${WORK_FOLDER}${name}.json`, JSON.stringify(dictionary));
  writeFileSync(idsPath(name), new Uint32Array(ids));
}

/**
 * @param {string} name A prepared data set.
 * @returns {import('./column.js').Column}
 */
export function loadColumn(name) {
  const dictionary = JSON.parse(readFileSync(`${WORK_FOLDER}${name}.json`, 'utf8'));
  const ids = narrowed(new Uint32Array(readFileSync(idsPath(name)).buffer), dictionary.length);
  /** @type {string[] | Uint32Array | undefined} */
  let values;
  return {
    ids,
    dictionary,
    // Made on demand, since the garbage of making them would blur a measure of memory.
    get values() {
      return (values ??=
        typeof dictionary[0] === 'string'
          ? Array.from(ids, (id) => dictionary[id])
          : new Uint32Array(ids).map((id) => dictionary[id]));
    },
  };
}
