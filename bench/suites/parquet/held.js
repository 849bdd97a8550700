// The screen on columns that are held, beside a table of the same rows in memory.
import assert from 'node:assert/strict';
import { asyncBufferFromFile } from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
import { openParquet } from 'rangefreq/parquet';
import { tableOf } from '../../contenders/screen.js';
import { startLog } from '../../log.js';
import { ALL_ROWS } from '../../parquet-cases.js';
import { pathOf } from '../../parquet-log.js';
import { HELD_ROWS, periodOf, SCREEN, SHOWN_ROWS } from '../../screen.js';
import { randomRanges } from '../../synthetic.js';
import { quantile, timeOnce } from '../../timing.js';

const ROUNDS = 15;

/** @type {{ title: string, request: any }[]} */
const REQUESTS = [
  ...SCREEN,
  { title: 'A plain top 10 of urls', request: { by: 'url', limit: 10 } },
];

export default async function held() {
  const log = startLog()(HELD_ROWS);
  const table = tableOf(log);
  const file = await asyncBufferFromFile(pathOf({ rows: ALL_ROWS }));
  const logs = await openParquet(file, { orderBy: 'time', compressors });
  const ranges = randomRanges(HELD_ROWS, SHOWN_ROWS, ROUNDS, 1).map((rows) =>
    periodOf(log.time, ...rows),
  );
  const results = [];
  for (const { title, request } of REQUESTS) {
    const [ours, inMemory] = [/** @type {number[]} */ ([]), /** @type {number[]} */ ([])];
    for (const range of ranges) {
      assert.deepEqual(await logs.query({ ...request, range }), table.query({ ...request, range }));
      const { fetchedBytes } = logs;
      ours.push((await timeOnce(() => logs.query({ ...request, range }))).milliseconds);
      inMemory.push((await timeOnce(() => table.query({ ...request, range }))).milliseconds);
      assert.equal(logs.fetchedBytes, fetchedBytes);
    }
    results.push({ title, held: quantile(ours, 0.5), inMemory: quantile(inMemory, 0.5) });
  }
  return results;
}
