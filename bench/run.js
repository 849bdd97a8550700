// The benchmark's command line. Each job gets a fresh process, so that none inherits another's
// garbage or compiled code.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { findChromium } from '../scripts/find-chromium.js';
import { extractRelease, LAST_RELEASE, RELEASE_COMMIT } from './contenders/released.js';
import { SDSL_TREES } from './contenders/sdsl.js';
import { DATA_SETS, missingPackage, prepare, TABLES, WORK_FOLDER } from './data.js';
import { CONTENDERS, fullGridOf } from './full-grid.js';
import { PUBLISHED_JOBS } from './published.js';
import { fullGridSections } from './report/full-grid.js';
import { publishedSections } from './report/published.js';

/** @import { Job } from './published.js' */

const SUITES = Object.keys(fullGridOf([], []));
const DATA = [...DATA_SETS, ...TABLES];
// Shared cores slow down independently, so contenders that take turns are kept on one.
const PINNED = [
  'queries',
  'points',
  'growth',
  'tables',
  'lists',
  'column',
  'uniques',
  'calls',
  'scenes',
  'held-time',
  'top',
  'export',
];
const TASKSET = '/usr/bin/taskset';

const USAGE = `Usage: ./build.sh bench [SUITE...] [--job TEXT] [--docs]
       ./build.sh bench --full [SUITE...] [--job TEXT] [--data A,B] [--only A,B]

The first form measures what docs/performance.md publishes, in under ten minutes.

  SUITE    ${Object.keys(PUBLISHED_JOBS).join(', ')} (default: all)
  --job    only the jobs whose line of progress has this text, such as "first time"
  --docs   rewrite the page's tables and its plot

The second measures every query, layout and shape of data, which takes over an hour.

  SUITE    ${SUITES.join(', ')}
  --data   ${DATA.join(', ')}
  --only   ${CONTENDERS.join(', ')}

"${LAST_RELEASE}" is fast as of commit ${RELEASE_COMMIT}.
Every figure is also written to build/bench/results.json.`;

/**
 * @param {string[] | undefined} chosen
 * @param {string[]} all
 */
function choose(chosen, all) {
  const unknown = chosen?.find((name) => !all.includes(name));
  if (unknown !== undefined) throw new Error(`"${unknown}" is not one of ${all.join(', ')}.`);
  return chosen?.length ? chosen : all;
}

function readArguments() {
  try {
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: {
        data: { type: 'string' },
        only: { type: 'string' },
        job: { type: 'string' },
        full: { type: 'boolean' },
        docs: { type: 'boolean' },
        help: { type: 'boolean' },
      },
    });
    if (values.docs && process.argv.length > 3)
      throw new Error('--docs takes no other argument, since the page is from one run.');
    if (!values.full && (values.data || values.only))
      throw new Error('--data and --only need --full.');
    return {
      ...values,
      suites: choose(positionals, values.full ? SUITES : Object.keys(PUBLISHED_JOBS)),
      dataSets: choose(values.data?.split(','), DATA),
      contenders: choose(values.only?.split(','), CONTENDERS),
    };
  } catch (error) {
    console.error(`${/** @type {Error} */ (error).message}\n\n${USAGE}`);
    process.exit(2);
  }
}

/** @param {Job} job */
const labelOf = (job) =>
  Object.values(job)
    .filter((value) => !Array.isArray(value))
    .join(', ');

/**
 * @param {string} suite
 * @param {Job} job
 */
async function runJob(suite, job) {
  console.error(`${suite}: ${labelOf(job)}`);
  if (job.data) await prepare(job.data);
  const script = fileURLToPath(new URL('job.js', import.meta.url));
  const node = [process.execPath, '--expose-gc', '--max-old-space-size=8192'];
  const pinned = PINNED.includes(job.part ?? suite) && existsSync(TASKSET);
  const pinning = pinned ? [TASKSET, '--cpu-list', '0'] : [];
  const [program, ...args] = [...pinning, ...node, script, suite, JSON.stringify(job)];
  return JSON.parse(
    execFileSync(program, args, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] }),
  );
}

const { help, full, docs, job: wanted = '', suites, dataSets, contenders } = readArguments();
if (help) {
  console.log(USAGE);
  process.exit();
}
const missing = [
  SDSL_TREES.length === 0 && 'libsdsl-dev',
  ...(full ? [...dataSets.map(missingPackage), !findChromium() && 'chromium'] : []),
].filter(Boolean);
if (missing.length > 0) {
  console.error(`Some parts are skipped until you install ${missing.join(', ')}.`);
  if (docs) process.exit(2);
}
const lacksRelease = full && contenders.includes(LAST_RELEASE) && !extractRelease();
if (lacksRelease)
  console.error(`"${LAST_RELEASE}" is skipped: this copy's git history lacks ${RELEASE_COMMIT}.`);

const jobs = full
  ? fullGridOf(
      dataSets.filter((name) => !missingPackage(name)),
      contenders.filter((name) => !lacksRelease || name !== LAST_RELEASE),
    )
  : PUBLISHED_JOBS;
mkdirSync(WORK_FOLDER, { recursive: true });
/** @type {import('./report/results.js').Results} */
const results = Object.fromEntries(SUITES.map((suite) => [suite, []]));
for (const suite of suites) {
  const started = performance.now();
  for (const job of jobs[suite].filter((job) => labelOf(job).includes(wanted)))
    results[suite].push(...(await runJob(suite, job)));
  // After each suite, so that a failure late in a run loses little.
  writeFileSync(`${WORK_FOLDER}results.json`, JSON.stringify(results));
  console.error(`${suite} took ${Math.round((performance.now() - started) / 1000)} s`);
}
if (Object.values(results).flat().length === 0) {
  console.error(`No job of these suites fits that choice.\n\n${USAGE}`);
  process.exit(2);
}
for (const [title, text] of Object.entries((full ? fullGridSections : publishedSections)(results)))
  if (text) console.log(`\n## ${title}\n\n${text}`);
// Plotting takes seconds to import.
if (docs) (await import('./report/docs.js')).updateDocs(results);
