// The tables of the parquet suite.
import { figure, megabytes, rowsLabel, table } from './results.js';

/** @import { Result } from './results.js' */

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
    'Parquet beside hyparquet with a loop': table(
      [
        'Top 10',
        'Named columns: MB',
        'rangefreq: MB',
        'The loop: MB',
        'rangefreq: ms',
        'The loop: ms',
      ],
      rowsWith('race', ({ race, namedBytes, ours, theirs }) => [
        race,
        ...[namedBytes, ours.bytes, theirs.bytes].map(megabytes),
        ...[ours.milliseconds, theirs.milliseconds].map(figure),
      ]),
    ),
    'Parquet columns that are held: median ms': table(
      ['Request', 'Rows', 'Parquet', 'In memory', 'Times slower'],
      rowsWith('inMemory', ({ title, shown, held, inMemory }) => [
        title,
        rowsLabel(shown),
        ...[held, inMemory, held / inMemory].map(figure),
      ]),
      2,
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
