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

/** @param {{ name: string }} job */
export default async function race({ name }) {
  const [file, { days, by, where, summarized }] = [{ rows: ALL_ROWS }, RACES[name]];
  const [host, [first]] = [await startHost(), await timesOf(file)];
  const from = first + 0.4 * DAY;
  /** @type {import('../../contenders/hyparquet.js').TopList} */
  const request = { range: [from, from + days * DAY], by, where, limit: 10 };
  const url = host.urlOf(pathOf(file));
  const summaryPath = summaryPathOf(file) + (summarized === 'alone' ? `.${by}` : '');
  if (summarized === 'alone') {
    const options = { orderBy: 'time', columns: [by], compressors };
    writeFileSync(summaryPath, await summarizeParquet(url, options));
  }
  const summary = summarized && host.urlOf(summaryPath);
  const ours = await host.measure(async () => {
    const logs = await openParquet(url, { orderBy: 'time', compressors, summary });
    return logs.query(/** @type {any} */ (request)).finally(() => logs.free());
  });
  globalThis.gc?.();
  const theirs = await host.measure(() => topByLoop(url, request));
  assert.deepEqual(ours.result, theirs.result);
  const named = [by, ...Object.keys(where ?? {})];
  const namedBytes = await bytesOfColumns(pathOf(file), request.range, named);
  return [{ race: name, ours, theirs, namedBytes }];
}
