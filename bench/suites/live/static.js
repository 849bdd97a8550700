// A table that never appends, against the first release.
import { startLoneScan } from '../../contenders/lone-scan.js';
import { libraryOf, RELEASED } from '../../contenders/released.js';
import { named, startLog } from '../../log.js';
import { race, runnerOf } from '../../race.js';
import { randomRanges } from '../../synthetic.js';
import { loadEvents } from '../../tables.js';
import { medianTime, quantile, samplerOf, timeInTurns } from '../../timing.js';
import { CELLS } from '../../workload.js';

/** @import { Range } from '../../synthetic.js' */

const CONTENDERS = ['fast', RELEASED];
const BUILDS = 5;

/** @param {(typeof import('rangefreq'))[]} libraries */
async function timeBuilds(libraries) {
  const rows = named(startLog()(1e6));
  const times = libraries.map(() => /** @type {number[]} */ ([]));
  for (let round = 0; round < BUILDS; round++) {
    for (const [i, { FrequencyTable }] of libraries.entries())
      times[i].push(await medianTime(1, () => FrequencyTable.from(rows, { orderBy: 'time' })));
  }
  return times.map((milliseconds) => ({
    question: 'from',
    median: 1000 * quantile(milliseconds, 0.5),
  }));
}

/**
 * @param {import('rangefreq').FrequencyTable<any>[]} tables
 * @param {Float64Array} times
 */
async function timeRows(tables, times) {
  const ranges = randomRanges(times.length - 1, 1e6, 390_000, 1);
  const bounds = ranges.map(([start, end]) => /** @type {Range} */ ([times[start], times[end]]));
  if (tables.some((table) => `${table.rows(...bounds[0])}` !== `${ranges[0]}`))
    throw new Error('A table finds the wrong rows.');
  const samplers = tables.map((table) => samplerOf((low, high) => table.rows(low, high)));
  return (await timeInTurns(samplers, bounds)).map((timing) => ({ question: 'rows', ...timing }));
}

export default async function neverAppending() {
  const libraries = await Promise.all(CONTENDERS.map(libraryOf));
  const builds = await timeBuilds(libraries);

  const events = loadEvents('log');
  const [{ times }, urls] = [events, events.column('url')];
  const tables = libraries.map(({ FrequencyTable }) =>
    FrequencyTable.from({ time: times, url: urls.values }, { orderBy: 'time' }),
  );
  const runners = tables.map((table, i) => [CONTENDERS[i], runnerOf(table.column('url'), urls)]);
  const cells = CELLS.filter(({ rows }) => rows === 1e6);
  const laps = await race(
    Object.fromEntries(runners),
    startLoneScan('log.url'),
    times.length,
    cells,
  );
  const others = [builds, await timeRows(tables, times)].flatMap((pair) =>
    pair.map((result, i) => ({ contender: CONTENDERS[i], ...result })),
  );
  return [...others, ...laps];
}
