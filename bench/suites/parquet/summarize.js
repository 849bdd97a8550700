// What making a summary costs. Later jobs use the summary.
import { statSync, writeFileSync } from 'node:fs';
import { asyncBufferFromFile } from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
import { summarizeParquet } from 'rangefreq/parquet';
import { watchMemory } from '../../memory.js';
import { pathOf, summaryPathOf } from '../../parquet-log.js';
import { timeOnce } from '../../timing.js';

/** @param {import('../../parquet-log.js').LogFile} file */
export default async function summarize(file) {
  const [source, memory] = [await asyncBufferFromFile(pathOf(file)), await watchMemory()];
  const before = process.memoryUsage.rss();
  const options = { orderBy: 'time', columns: ['url', 'country'], sums: ['bytes'], compressors };
  const { result, milliseconds } = await timeOnce(() => summarizeParquet(source, options));
  writeFileSync(summaryPathOf(file), result);
  const [fileBytes, summaryBytes] = [statSync(pathOf(file)).size, result.length];
  return [{ ...file, fileBytes, summaryBytes, milliseconds, peak: before + memory.peak() }];
}
