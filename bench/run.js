// The benchmark's command line. Each job gets a fresh process, so that none inherits another's
// garbage or compiled code.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { findChromium } from '../scripts/find-chromium.js';
import { extractRelease, RELEASE_COMMITS } from './contenders/released.js';
import { SDSL_TREES } from './contenders/sdsl.js';
import { DATA_SETS, missingPackage, prepare, TABLES, WORK_FOLDER } from './data.js';
import { CONTENDERS, jobsOf } from './jobs.js';
import { sections } from './report/sections.js';

/** @import { Job } from './jobs.js' */

const SUITES = Object.keys(jobsOf([], []));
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
  'static',
  'calls',
  'scenes',
  'held-time',
  'top',
  'export',
];
const TASKSET = '/usr/bin/taskset';

const USAGE = `Usage: ./build.sh bench [SUITE...] [--data A,B] [--only A,B] [--job TEXT] [--docs]

  SUITE    ${SUITES.join(', ')}
           (default: all, about an hour)
  --data   ${DATA.join(', ')}
  --only   ${CONTENDERS.join(', ')}
  --job    only the jobs whose line of progress has this text, such as window or log.user
  --docs   rewrite the tables and plots of these suites in docs

${Object.entries(RELEASE_COMMITS)
  .map(([name, commit]) => `"${name}" is fast as of commit ${commit}.`)
  .join('\n')}
Every figure, with its 99th percentile, is also written to build/bench/results.json.`;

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
        docs: { type: 'boolean' },
        help: { type: 'boolean' },
      },
    });
    if (values.docs && (values.data || values.only || values.job))
      throw new Error('--docs takes whole suites: leave out --data, --only and --job.');
    return {
      ...values,
      suites: choose(positionals, SUITES),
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

const { help, docs, job: wanted = '', suites, dataSets, contenders } = readArguments();
if (help) {
  console.log(USAGE);
  process.exit();
}
const missing = [
  ...dataSets.map(missingPackage),
  SDSL_TREES.length === 0 && 'libsdsl-dev',
  !findChromium() && 'chromium',
].filter(Boolean);
if (missing.length > 0)
  console.error(`Some parts are skipped until you install ${missing.join(', ')}.`);
const lacking = contenders.filter((name) => name in RELEASE_COMMITS && !extractRelease(name));
for (const name of lacking)
  console.error(`"${name}" is skipped: this copy's git history lacks ${RELEASE_COMMITS[name]}.`);

const jobs = jobsOf(
  dataSets.filter((name) => !missingPackage(name)),
  contenders.filter((name) => !lacking.includes(name)),
);
mkdirSync(WORK_FOLDER, { recursive: true });
/** @type {import('./report/results.js').Results} */
const results = Object.fromEntries(SUITES.map((suite) => [suite, []]));
for (const suite of SUITES.filter((name) => suites.includes(name))) {
  const started = performance.now();
  for (const job of jobs[suite].filter((job) => labelOf(job).includes(wanted)))
    results[suite].push(...(await runJob(suite, job)));
  // After each suite, so that a failure late in the hour loses little.
  writeFileSync(`${WORK_FOLDER}results.json`, JSON.stringify(results));
  console.error(`${suite} took ${Math.round((performance.now() - started) / 1000)} s`);
}
if (Object.values(results).flat().length === 0) {
  console.error(`No job of these suites fits that choice.\n\n${USAGE}`);
  process.exit(2);
}
for (const [title, text] of Object.entries(sections(results)))
  console.log(`\n## ${title}\n\n${text}`);
// Plotting takes seconds to import.
if (docs) (await import('./report/docs.js')).updateDocs(results);
