// The benchmark's command line. Each job gets a fresh process, so that none inherits another's
// garbage or compiled code.
import { execFileSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { findChromium } from '../scripts/browser.js';
import { LAYOUTS } from './contenders/layouts.js';
import { PEERS } from './contenders/peers.js';
import { SDSL_TREES } from './contenders/sdsl.js';
import { DATA_SETS, missingPackage, prepare, WORK_FOLDER } from './data.js';
import { updateDocs } from './report/docs.js';
import { sections } from './report/sections.js';

const SUITES = ['queries', 'build', 'points', 'growth', 'scale', 'browser'];
// Shared cores slow down independently, so contenders that take turns are kept on one.
const PINNED_SUITES = ['queries', 'points', 'growth'];
const TASKSET = '/usr/bin/taskset';
const CONTENDERS = [...Object.keys(LAYOUTS), ...SDSL_TREES, ...Object.keys(PEERS)];

const USAGE = `Usage: ./build.sh bench [SUITE...] [--data A,B] [--only A,B] [--docs]

  SUITE    ${SUITES.join(', ')} (default: all, some 25 minutes)
  --data   ${DATA_SETS.join(', ')}
  --only   ${CONTENDERS.join(', ')}
  --docs   rewrite the figures and plots of docs/performance.md, after a full run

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
        docs: { type: 'boolean' },
        help: { type: 'boolean' },
      },
    });
    if (values.docs && process.argv.length > 3) throw new Error('--docs takes a full run.');
    return {
      ...values,
      suites: choose(positionals, SUITES),
      dataSets: choose(values.data?.split(','), DATA_SETS),
      contenders: choose(values.only?.split(','), CONTENDERS),
    };
  } catch (error) {
    console.error(`${/** @type {Error} */ (error).message}\n\n${USAGE}`);
    process.exit(2);
  }
}

/**
 * @param {string[]} dataSets
 * @param {string[]} contenders
 * @returns {Record<string, object[]>}
 */
function jobsOf(dataSets, contenders) {
  const large = contenders.filter((name) => name === 'fast' || name === 'compact');
  return {
    queries: dataSets.map((data) => ({ data, contenders })),
    build: dataSets.flatMap((data) => contenders.map((contender) => ({ data, contender }))),
    points: [{ spread: 'uniform' }, { spread: 'clustered' }],
    growth: dataSets.includes('zipf') ? [{}] : [],
    scale: large.flatMap((contender) =>
      [1e5, 1e6, 1e7, 1e8].map((length) => ({ contender, length })),
    ),
    browser: findChromium() ? dataSets.map((data) => ({ data })) : [],
  };
}

/**
 * @param {string} suite
 * @param {object} job
 */
function runJob(suite, job) {
  console.error(
    `${suite}: ${Object.values(job)
      .filter((value) => !Array.isArray(value))
      .join(', ')}`,
  );
  const script = fileURLToPath(new URL('job.js', import.meta.url));
  const node = [process.execPath, '--expose-gc', '--max-old-space-size=8192'];
  const pinning =
    PINNED_SUITES.includes(suite) && existsSync(TASKSET) ? [TASKSET, '--cpu-list', '0'] : [];
  const [program, ...args] = [...pinning, ...node, script, suite, JSON.stringify(job)];
  return JSON.parse(
    execFileSync(program, args, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] }),
  );
}

const { help, docs, suites, dataSets, contenders } = readArguments();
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

const available = dataSets.filter((name) => !missingPackage(name));
for (const name of available) await prepare(name);
const jobs = jobsOf(available, contenders);
const results = Object.fromEntries(
  SUITES.map((suite) => [
    suite,
    suites.includes(suite) ? jobs[suite].flatMap((job) => runJob(suite, job)) : [],
  ]),
);
writeFileSync(`${WORK_FOLDER}results.json`, JSON.stringify(results));
for (const [title, text] of Object.entries(sections(results)))
  console.log(`\n## ${title}\n\n${text}`);
if (docs) updateDocs(results);
