// The tables of the parquet suite.
import { figure, megabytes, rowsLabel, table } from './results.js';

/** @import { Result } from './results.js' */

const RACERS = ['With a summary', 'Without', 'hyparquet and a loop'];

/** @param {Result} file */
const fileLabel = ({ rows, codec = 'zstd' }) => `${rowsLabel(rows)} rows, ${codec}`;

/** @param {Result[]} results */
export function parquetSections(results) {
  /** @type {(field: string, cells: (result: Result) => string[]) => string[][]} */
  const rowsWith = (field, cells) => results.filter((result) => field in result).map(cells);
  return {
    'Parquet with a summary, from a cold start': table(
      ['File', 'Top 10 by', 'Median MB', 'Most MB', 'Most round trips', 'Median ms'],
      rowsWith('ranking', (run) => [
        fileLabel(run),
        run.ranking,
        ...[run.medianBytes, run.mostBytes].map(megabytes),
        ...[run.mostRoundTrips, run.milliseconds].map(figure),
      ]),
      2,
    ),
    'Parquet beside a loop: MB': table(
      ['Top 10', 'Named columns', ...RACERS],
      rowsWith('race', ({ race, namedBytes, runs }) => [
        race,
        megabytes(namedBytes),
        ...runs.map((/** @type {Result} */ { bytes }) => megabytes(bytes)),
      ]),
    ),
    'Parquet beside a loop: ms': table(
      ['Top 10', ...RACERS],
      rowsWith('race', ({ race, runs }) => [
        race,
        ...runs.map((/** @type {Result} */ { milliseconds }) => figure(milliseconds)),
      ]),
    ),
    'Parquet columns that are held: median ms': table(
      ['Request', 'Parquet', 'In memory', 'Times slower'],
      rowsWith('inMemory', ({ title, held, inMemory }) => [
        title,
        ...[held, inMemory, held / inMemory].map(figure),
      ]),
    ),
    'Sweeping a Parquet file: MB': table(
      ['maxBytes', 'Most held', 'Fetched', 'Growth of the process', 'At its peak'],
      rowsWith('mostHeld', ({ maxBytes, mostHeld, fetched, kept, peak }) =>
        [maxBytes, mostHeld, fetched, kept, peak].map(megabytes),
      ),
      0,
    ),
    'Making a summary': table(
      ['File', 'File MB', 'Summary MB', 'Seconds', 'Peak MB'],
      rowsWith('summaryBytes', (run) => [
        fileLabel(run),
        ...[run.fileBytes, run.summaryBytes].map(megabytes),
        figure(run.milliseconds / 1000),
        megabytes(run.peak),
      ]),
    ),
  };
}
