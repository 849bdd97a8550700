// Every job of every suite, for a choice of data and contenders. They take over an hour.
import { findChromium } from '../scripts/find-chromium.js';
import { DUCKDB_METHODS } from './contenders/duckdb.js';
import { GROWING_PEERS } from './contenders/growing.js';
import { LAYOUTS } from './contenders/layouts.js';
import { PEERS } from './contenders/peers.js';
import { LAST_RELEASE } from './contenders/released.js';
import { SDSL_TREES } from './contenders/sdsl.js';
import { COLUMN_QUESTIONS } from './dashboards.js';
import { DATA_SETS, EVERYDAY_SETS, TABLES } from './data.js';
import { PUBLISHED_JOBS } from './published.js';
import { HELD_ROWS, SHOWN_ROWS } from './screen.js';
import { HISTORIES } from './suites/engine/calls.js';
import { CASES } from './suites/engine/cases.js';
import { SCENES } from './suites/screen/scenes.js';

/** @import { Job } from './published.js' */

const LARGE_LAYOUTS = ['fast', 'compact'];
const COLUMN_CONTENDERS = [...Object.keys(LAYOUTS), ...SDSL_TREES, ...Object.keys(PEERS)];

export const CONTENDERS = [
  ...new Set([...COLUMN_CONTENDERS, ...Object.keys(DUCKDB_METHODS), LAST_RELEASE]),
];

/**
 * @param {string[]} chosenData
 * @param {string[]} chosenContenders
 * @returns {Record<string, Job[]>} By suite.
 */
export function fullGridOf(chosenData, chosenContenders) {
  /** @type {(names: string[]) => string[]} The columns of a table go with it. */
  const dataAmong = (names) => names.filter((name) => chosenData.includes(name.split('.')[0]));
  /** @type {(...names: string[]) => string[]} */
  const among = (...names) => names.filter((name) => chosenContenders.includes(name));
  /** @type {(condition: unknown, ...jobs: Job[]) => Job[]} */
  const when = (condition, ...jobs) => (condition ? jobs : []);

  const [dataSets, tables] = [dataAmong(DATA_SETS), dataAmong(TABLES)];
  const large = among(...LARGE_LAYOUTS);
  /** @param {string} data The everyday shapes are raced without the peers, to save time. */
  const contendersOn = (data) =>
    EVERYDAY_SETS.includes(data) ? large : among(...COLUMN_CONTENDERS);
  const runtimes = findChromium() ? ['Node', 'Chromium'] : ['Node'];
  const duckDb = among(...Object.keys(DUCKDB_METHODS));
  return {
    queries: dataSets.map((data) => ({ data, contenders: contendersOn(data), cells: 'full' })),
    build: dataSets.flatMap((data) => contendersOn(data).map((contender) => ({ data, contender }))),
    tables: tables.flatMap((data) => ['arrays', 'Arrow'].map((source) => ({ data, source }))),
    points: [{ spread: 'uniform' }, { spread: 'clustered' }],
    growth: when(dataSets.includes('zipf'), { data: 'zipf' }),
    scale: large.flatMap((layout) => [1e5, 1e6, 1e7, 1e8].map((length) => ({ layout, length }))),
    browser: when(
      findChromium(),
      ...dataSets.filter((data) => !EVERYDAY_SETS.includes(data)).map((data) => ({ data })),
    ),
    dashboard: [
      ...tables.map((data) => ({
        part: 'lists',
        data,
        contenders: [...large, ...duckDb],
      })),
      ...when(
        among('crossfilter2').length,
        ...tables.map((data) => ({ part: 'crossfilter', data })),
      ),
      ...when(
        tables.includes('flights') && large.includes('fast'),
        ...runtimes.map((runtime) => ({ part: 'views', data: 'flights', runtime })),
      ),
    ],
    questions: [
      ...dataAmong(Object.keys(COLUMN_QUESTIONS)).map((data) => ({
        part: 'column',
        data,
        contenders: large,
      })),
      ...tables.map((data) => ({
        part: 'uniques',
        data,
        contenders: [...large, ...among('DuckDB-Wasm')],
      })),
    ],
    live: when(
      tables.includes('log'),
      ...[...large, ...among(...Object.keys(GROWING_PEERS))].flatMap((contender) =>
        [1e6, 1e7].map((held) => ({ part: 'appends', contender, held })),
      ),
      // This is the longest job, so one layout stands for both.
      ...large.slice(0, 1).map((contender) => ({ part: 'window', contender })),
    ),
    screen: when(
      tables.includes('log'),
      ...Object.keys(SCENES)
        .filter((scene) => large.includes(scene === 'compact' ? 'compact' : 'fast'))
        .map((scene) => ({ part: 'scenes', scene })),
      ...when(
        large.includes('fast'),
        { part: 'held-time' },
        ...[SHOWN_ROWS, HELD_ROWS].map((held) => ({ part: 'held-memory', held })),
        { part: 'top' },
        { part: 'export' },
      ),
    ),
    parquet: when(tables.includes('log'), ...PUBLISHED_JOBS.parquet),
    engine: when(
      tables.includes('log'),
      ...Object.keys(CASES).flatMap((name) =>
        among('fast', LAST_RELEASE).map((contender) => ({ part: 'cases', name, contender })),
      ),
      ...when(
        among(LAST_RELEASE).length,
        ...Object.keys(HISTORIES).map((history) => ({ part: 'calls', history })),
      ),
    ),
  };
}
