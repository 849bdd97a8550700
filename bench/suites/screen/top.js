// What a request costs over the row-range calls that give the same top 10.
import assert from 'node:assert/strict';
import { tableOf } from '../../contenders/screen.js';
import { startLog } from '../../log.js';
import { HELD_ROWS, periodOf, SHOWN_ROWS } from '../../screen.js';
import { randomRanges } from '../../synthetic.js';
import { samplerOf, timeInTurns } from '../../timing.js';

const COLUMNS = ['url', 'country'];
const RANGES = 200_000;
const CHECKED_RANGES = 20;

export default async function top() {
  const log = startLog()(HELD_ROWS);
  const table = tableOf(log, { columns: COLUMNS });
  const periods = randomRanges(HELD_ROWS, SHOWN_ROWS, RANGES, 1).map(([start, end]) =>
    periodOf(log.time, start, end),
  );
  const results = [];
  for (const by of COLUMNS) {
    const column = table.column(by);
    /** @type {(from: number, to: number) => unknown} */
    const byQuery = (from, to) => table.query({ range: [from, to], by, limit: 10 });
    /** @type {(from: number, to: number) => { value: unknown, count: number }[]} */
    const byTopK = (from, to) => column.topK(...table.rows(from, to), 10);
    for (const period of periods.splice(0, CHECKED_RANGES)) {
      const expected = byTopK(...period).map(({ value, count }) => ({ [by]: value, count }));
      assert.deepEqual(byQuery(...period), expected);
    }
    const [query, topK] = await timeInTurns([samplerOf(byQuery), samplerOf(byTopK)], periods);
    results.push({ by, query: query.median, topK: topK.median });
  }
  return results;
}
