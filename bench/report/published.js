// The tables of docs/performance.md, by the titles that mark their places there.
import { parquetSections } from './parquet.js';
import { figure, megabytes, rowsLabel, table, valuesOf, where } from './results.js';
import { screenSections } from './screen.js';
import { measured } from './shared.js';

/** @import { Result, Results } from './results.js' */

/** @type {Record<string, string>} Contenders as a reader knows them. */
export const NAMES = {
  fast: 'rangefreq, fast',
  compact: 'rangefreq, compact',
  scan: 'A tuned scan',
  wt_huff_int: 'sdsl-lite, wt_huff_int',
  wm_int: 'sdsl-lite, wm_int',
  crossfilter2: 'crossfilter2',
  'DuckDB-Wasm': 'DuckDB-Wasm',
};

/**
 * A row for each contender and a column for each data set.
 * @param {Result[]} results
 * @param {string} field
 */
function byContender(results, field) {
  const dataSets = valuesOf(results, 'data');
  const rows = Object.entries(NAMES)
    .filter(([contender]) => where(results, { contender }).length > 0)
    .map(([contender, name]) => [
      name,
      ...dataSets.map((data) => figure(measured(results, { contender, data }, field))),
    ]);
  return table(['', ...dataSets], rows);
}

/**
 * For each question, the data set and the rival on which a layout does worst, if it loses there.
 * @param {Result[]} laps
 */
function lossTable(laps) {
  const rivals = laps.filter(({ contender }) => !NAMES[contender].startsWith('rangefreq'));
  const rows = ['fast', 'compact'].flatMap((contender) =>
    valuesOf(laps, 'question').flatMap((question) => {
      const races = where(rivals, { question }).map((rival) => ({
        rival,
        ratio: measured(laps, { contender, question, data: rival.data }) / rival.median,
      }));
      const [worst] = races.filter(({ ratio }) => ratio > 1).sort((a, b) => b.ratio - a.ratio);
      if (!worst) return [];
      const { data, rows, contender: name } = worst.rival;
      return [
        [contender, question, `${rowsLabel(rows)} of ${data}`, NAMES[name], figure(worst.ratio)],
      ];
    }),
  );
  return table(['Layout', 'Query', 'Rows', 'Loses to', 'Times slower'], rows, 4);
}

/**
 * @param {Results} results
 * @returns {Record<string, string>}
 */
export function publishedSections({ screen, queries, build, tables, live, parquet }) {
  /** @param {string} question */
  const medians = (question) => byContender(where(queries, { question }), 'median');
  // Ours is timed from the values, since that is what a user has.
  const builds = build.map((one) => ({ ...one, build: one.buildFromValues ?? one.build }));
  return {
    ...screenSections(screen),
    'Top 10: median µs': medians('top 10'),
    'Top 10 while dragging: median µs': medians('top 10, dragged'),
    'Values with 1% or more: median µs': medians('majorities 0.01'),
    'Bits per row': byContender(build, 'bits'),
    'Indexing one column: ms': byContender(builds, 'build'),
    'Queries that we lose': lossTable(queries),
    'Building a table': table(
      ['From', 'ms', 'MB'],
      tables.map(({ source, build, byteLength }) => [source, figure(build), megabytes(byteLength)]),
    ),
    'Appending 1,000 rows: ms': table(
      ['', 'Median', 'Slowest'],
      where(live, { call: 'append' }).map(({ contender, median, slowest }) => [
        NAMES[contender] ?? contender,
        ...[median, slowest].map(figure),
      ]),
    ),
    ...parquetSections(parquet),
  };
}
