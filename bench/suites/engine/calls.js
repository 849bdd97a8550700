// The row-range calls on views and on tables that have grown, beside the last release.
import assert from 'node:assert/strict';
import { LAST_RELEASE, libraryOf } from '../../contenders/released.js';
import { named, startLog } from '../../log.js';
import { randomRanges } from '../../synthetic.js';
import { samplerOf, timeInTurns } from '../../timing.js';

/** @typedef {import('rangefreq').FrequencyTable<any>} Table */
/** @typedef {(table: Table, start: number, end: number) => unknown} Call */

const ROWS = 3e6;
const TURN_MILLISECONDS = 8;
const CONTENDERS = ['fast', LAST_RELEASE];

/** @type {Record<string, number[]>} The sizes of the batches that each table is made of. */
export const HISTORIES = {
  whole: [ROWS],
  streamed: [ROWS - 3e5, ...new Array(300).fill(1000)],
  batched: new Array(30).fill(1e5),
};

const FILTERS = {
  'no filter': undefined,
  '3% kept': { status: { not: 200 } },
  '97% kept': { status: 200 },
};

/** @type {Record<string, Call>} */
const CALLS = {
  topK: (table, ...rows) => table.column('url').topK(...rows, 10),
  majorities: (table, ...rows) => table.column('url').majorities(...rows, 0.01),
  count: (table, ...rows) => table.column('country').count(...rows, 'C119'),
  'countDistinct of users': (table, ...rows) => table.column('user').countDistinct(...rows),
  'countDistinct of countries': (table, ...rows) => table.column('country').countDistinct(...rows),
  distinct: (table, ...rows) => table.column('country').distinct(...rows),
  quantile: (table, ...rows) => table.column('latency').quantile(...rows, 0.95),
  histogram: (table, ...rows) => table.column('latency').histogram(...rows, [0, 50, 100, 1000]),
  sum: (table, ...rows) => table.column('bytes').sum(...rows),
  changes(table, start, end) {
    const middle = (start + end) >> 1;
    return table.column('url').changes([start, middle], [middle, end], 10);
  },
  'sums.topK': (table, ...rows) => table.sums('url', 'bytes').topK(...rows, 10),
  'sums.of': (table, ...rows) => table.sums('country', 'bytes').of(...rows, 'C119'),
  'uniques.topK': (table, ...rows) => table.uniques('url', 'user').topK(...rows, 10),
  'uniques.of': (table, ...rows) => table.uniques('url', 'user').of(...rows, '/page/07919'),
};

/**
 * @param {string} contender
 * @param {number[]} batches
 * @returns {Promise<Table>}
 */
async function grow(contender, [first, ...later]) {
  const next = startLog();
  const { FrequencyTable } = await libraryOf(contender);
  const table = FrequencyTable.from(named(next(first)), { orderBy: 'time' });
  for (const rows of later) table.append(named(next(rows)));
  return table;
}

/**
 * The median microseconds of each contender, on ranges that hold a share of the later rows.
 * @param {Table[]} tables
 * @param {Call} call
 * @param {number} length Of the rows that the call is on.
 * @param {number} share
 */
async function timeCall(tables, call, length, share) {
  const [half, rows] = [length >> 1, Math.floor(share * length)];
  const ranges = randomRanges(length - half, rows, 60_000, 1).map(
    ([start, end]) => /** @type {[number, number]} */ ([half + start, half + end]),
  );
  // These also build whatever the call needs in each segment, which is not what is timed.
  for (const range of ranges.splice(0, Math.ceil(1 / share) + 4)) {
    const [ours, theirs] = tables.map((table) => call(table, ...range));
    assert.deepEqual(ours, theirs);
  }
  const samplers = tables.map((table) => samplerOf((start, end) => call(table, start, end)));
  const timings = await timeInTurns(samplers, ranges, { turn: TURN_MILLISECONDS });
  return { share, ours: timings[0].median, release: timings[1].median };
}

/** @type {(filter: object, call: Call) => Call} A new view, its first answer, and its end. */
const clicking = (filter, call) => (table, start, end) => {
  const view = table.where(filter);
  const answer = call(view, start, end);
  view.free();
  return answer;
};

/** @param {{ history: string }} job */
export default async function calls({ history }) {
  const tables = await Promise.all(CONTENDERS.map((name) => grow(name, HISTORIES[history])));
  const results = [];
  for (const [kept, filter] of Object.entries(FILTERS)) {
    const views = tables.map((table) => (filter ? table.where(filter) : table));
    const { length } = views[0];
    for (const [call, ask] of Object.entries(CALLS)) {
      for (const share of [1 / 300, 1 / 3])
        results.push({ history, kept, call, ...(await timeCall(views, ask, length, share)) });
    }
    for (const call of filter ? ['topK', 'sums.topK'] : []) {
      const click = clicking(filter ?? {}, CALLS[call]);
      const timing = await timeCall(tables, click, length, 1 / 3);
      results.push({ history, kept, call: `click, ${call}`, ...timing });
    }
    if (filter) for (const view of views) view.free();
  }
  return results;
}
