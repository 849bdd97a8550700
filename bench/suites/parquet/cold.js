// From a cold start with a summary: the top 10 urls of a range, and its rows for each day.
import assert from 'node:assert/strict';
import { compressors } from 'hyparquet-compressors';
import { openParquet } from 'rangefreq/parquet';
import { connect, pathOf, startHost, summaryPathOf, timesOf } from '../../parquet-log.js';
import { randomFrom } from '../../synthetic.js';
import { quantile } from '../../timing.js';

const RANGES = 20;
const RANKINGS = /** @type {const} */ ({
  count: ['count', 'count(*)'],
  bytes: [{ sum: 'bytes' }, 'sum(bytes)'],
});

/**
 * Lengths are spread evenly over the scales, from a thousandth of the log to all of it.
 * @param {number[]} times
 * @returns {[number, number][]}
 */
function randomRanges([first, end]) {
  const random = randomFrom(22);
  return Array.from({ length: RANGES }, (_, i) => {
    const length = Math.floor((end - first - 2) * 1000 ** (-i / (RANGES - 1)));
    const from = first + 1 + Math.floor(random() * (end - first - 2 - length));
    return [from, from + length];
  });
}

/** @param {import('../../parquet-log.js').LogFile} file */
export default async function cold(file) {
  const [host, duckDb, ranges] = [
    await startHost(),
    await connect(),
    randomRanges(await timesOf(file)),
  ];
  const options = { orderBy: 'time', compressors, summary: host.urlOf(summaryPathOf(file)) };
  /** @type {(sql: string) => Promise<unknown>} */
  const ask = async (sql) => (await duckDb.runAndReadAll(sql)).getRowObjectsJS();
  const results = [];
  for (const [ranking, [measure, aggregate]] of Object.entries(RANKINGS)) {
    /** @type {Record<'bytes' | 'roundTrips' | 'milliseconds', number>[]} */
    const runs = [];
    for (const range of ranges) {
      const run = await host.measure(async () => {
        const logs = await openParquet(host.urlOf(pathOf(file)), options);
        const answers = await Promise.all([
          logs.query({ range, by: 'url', measures: { score: measure }, limit: 10 }),
          logs.query({ range, by: { every: 'day' } }),
        ]);
        logs.free();
        return answers;
      });
      const rows = `FROM '${pathOf(file)}' WHERE time >= epoch_ms(${range[0]}) AND time < epoch_ms(${range[1]})`;
      assert.deepEqual(run.result, [
        await ask(
          `SELECT url, ${aggregate}::DOUBLE AS score ${rows} GROUP BY 1 ORDER BY 2 DESC, 1 LIMIT 10`,
        ),
        await ask(
          `SELECT date_trunc('day', time) AS time, count(*)::DOUBLE AS count ${rows} GROUP BY 1 ORDER BY 1`,
        ),
      ]);
      runs.push(run);
    }
    /** @type {(field: 'bytes' | 'roundTrips' | 'milliseconds', share: number) => number} */
    const spread = (field, share) =>
      quantile(
        runs.map((run) => run[field]),
        share,
      );
    results.push({
      ...file,
      ranking,
      medianBytes: spread('bytes', 0.5),
      mostBytes: spread('bytes', 1),
      mostRoundTrips: spread('roundTrips', 1),
      milliseconds: spread('milliseconds', 0.5),
    });
  }
  return results;
}
