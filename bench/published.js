// The jobs whose figures docs/performance.md publishes. They take under ten minutes.
import { GROWING_PEERS } from './contenders/growing.js';
import { SDSL_TREES } from './contenders/sdsl.js';
import { LOG_FILES, RACES } from './parquet-cases.js';
import { SCENES } from './suites/screen/scenes.js';

/**
 * `data` is prepared before the job runs, and `part` is a file in its suite's folder.
 * @typedef {{ data?: string, part?: string } & Record<string, unknown>} Job
 */

const DATA_SETS = ['origin', 'route', 'uniform'];
const CONTENDERS = ['fast', 'compact', ...SDSL_TREES, 'crossfilter2', 'DuckDB-Wasm'];

/** @type {Record<string, Job[]>} By suite. */
export const PUBLISHED_JOBS = {
  screen: Object.keys(SCENES).map((scene) => ({ part: 'scenes', scene })),
  queries: DATA_SETS.map((data) => ({ data, contenders: CONTENDERS, cells: 'published' })),
  build: DATA_SETS.flatMap((data) => CONTENDERS.map((contender) => ({ data, contender }))),
  tables: ['arrays', 'Arrow'].map((source) => ({ data: 'flights', source })),
  live: ['fast', ...Object.keys(GROWING_PEERS)].map((contender) => ({
    part: 'appends',
    contender,
    held: 1e6,
  })),
  parquet: [
    ...LOG_FILES.flatMap((file) =>
      ['write', 'summarize', 'cold'].map((part) => ({ part, ...file })),
    ),
    ...Object.keys(RACES).map((name) => ({ part: 'race', name })),
    { part: 'held' },
    { part: 'sweep' },
  ],
};
