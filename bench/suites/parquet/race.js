// One top list from a cold start, beside hyparquet with a plain loop.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { asyncBufferFromFile, parquetMetadataAsync } from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
import { openParquet, summarizeParquet } from 'rangefreq/parquet';
import { groupsIn, topByLoop } from '../../contenders/hyparquet.js';
import { ALL_ROWS, RACES } from '../../parquet-cases.js';
import { pathOf, startHost, summaryPathOf, timesOf } from '../../parquet-log.js';

const DAY = 86_400_000;
const FILE = { rows: ALL_ROWS };
const OPTIONS = { orderBy: 'time', compressors };

/**
 * The bytes of some columns in the row groups of a range, with those of the footer.
 * @param {string} path
 * @param {[number, number]} range
 * @param {string[]} names
 */
async function bytesOfColumns(path, range, names) {
  const metadata = await parquetMetadataAsync(await asyncBufferFromFile(path));
  return groupsIn(metadata, range)
    .flatMap(({ columns }) => columns.flatMap(({ meta_data }) => meta_data ?? []))
    .filter(({ path_in_schema: [name] }) => names.includes(name))
    .reduce(
      (bytes, chunk) => bytes + Number(chunk.total_compressed_size),
      metadata.metadata_length,
    );
}

/**
 * The path of a summary that has a column: the one that the other jobs share, or one made for it.
 * @param {string} column
 */
async function summaryWith(column) {
  if (column === 'url') return summaryPathOf(FILE);
  const [source, path] = [
    await asyncBufferFromFile(pathOf(FILE)),
    `${summaryPathOf(FILE)}.${column}`,
  ];
  writeFileSync(path, await summarizeParquet(source, { ...OPTIONS, columns: [column] }));
  return path;
}

/** @param {{ name: string }} job */
export default async function race({ name }) {
  const [host, [first], { days, by, where }] = [
    await startHost(),
    await timesOf(FILE),
    RACES[name],
  ];
  const [url, from] = [host.urlOf(pathOf(FILE)), first + 0.4 * DAY];
  /** @type {import('../../contenders/hyparquet.js').TopList} */
  const request = { range: [from, from + days * DAY], by, where, limit: 10 };
  /** @param {string} [summary] */
  async function ours(summary) {
    const logs = await openParquet(url, { ...OPTIONS, summary });
    return logs.query(/** @type {any} */ (request)).finally(() => logs.free());
  }
  const summary = host.urlOf(await summaryWith(by));
  // So that no contender pays for compiling the decoder that they share.
  await topByLoop(url, { ...request, range: [from, from + 1] });
  const runs = [];
  for (const contender of [() => ours(summary), ours, () => topByLoop(url, request)]) {
    globalThis.gc?.();
    runs.push(await host.measure(contender));
    assert.deepEqual(runs.at(-1)?.result, runs[0].result);
  }
  const namedBytes = await bytesOfColumns(pathOf(FILE), request.range, [
    by,
    ...Object.keys(where ?? {}),
  ]);
  return [{ race: name, runs, namedBytes }];
}
