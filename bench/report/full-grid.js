// The results of the full grid, as Markdown tables.
import { EVERYDAY_SETS } from '../data.js';
import { dashboardSections } from './dashboard.js';
import { engineSections } from './engine.js';
import { liveSections } from './live.js';
import { parquetSections } from './parquet.js';
import { questionSections } from './questions.js';
import { figure, megabytes, rowsLabel, table, valuesOf, where } from './results.js';
import { detailedScreenSections } from './screen.js';

/** @import { Result, Results } from './results.js' */

/**
 * One row for each combination of the label fields, and one column for each data set.
 * @param {Result[]} results
 * @param {string[]} labels
 * @param {(result: Result) => string} cell
 */
function byDataSet(results, labels, cell) {
  const dataSets = valuesOf(results, 'data');
  const rows = where(results, { data: dataSets[0] }).map((first) => {
    const same = where(results, Object.fromEntries(labels.map((label) => [label, first[label]])));
    return [
      ...labels.map((label) => (label === 'rows' ? rowsLabel(first.rows) : first[label])),
      ...dataSets.map((data) => where(same, { data }).map(cell).join() || '–'),
    ];
  });
  return table([...labels, ...dataSets], rows, labels.length);
}

/** @type {(results: Result[], everyday: boolean) => Result[]} The everyday shapes, or the others. */
const ofShapes = (results, everyday) =>
  results.filter(({ data }) => EVERYDAY_SETS.includes(data) === everyday);

/**
 * @param {Results} results
 * @returns {Record<string, string>} By title.
 */
export function fullGridSections(results) {
  const { queries, build, points, growth, scale, browser } = results;
  /** @param {string} question */
  const headline = (question) =>
    byDataSet(
      ofShapes(where(queries, { question, rows: 1e6 }), false),
      ['contender'],
      ({ median, p99 }) => `${figure(median)} (${figure(p99)})`,
    );
  /** @type {(field: string, print?: (value: number) => string) => string} */
  const built = (field, print = figure) =>
    byDataSet(
      build.filter((result) => field in result),
      ['contender'],
      (result) => print(result[field]),
    );
  /** @param {Result} lap */
  const besideScan = ({ data, question, rows, median }) => {
    const scan = where(queries, { data, question, rows, contender: 'scan' })[0];
    return `${figure(median)} / ${figure(scan.median)}`;
  };
  /** @type {(contender: string, everyday?: boolean) => string} */
  const everyCell = (contender, everyday = false) =>
    byDataSet(
      ofShapes(where(queries, { contender }), everyday).sort((a, b) => a.rows - b.rows),
      ['rows', 'question'],
      besideScan,
    );

  return {
    'Majorities at tau 0.01, 1e6 rows: median µs (99th percentile)': headline('majorities 0.01'),
    'Top 10, 1e6 rows: median µs (99th percentile)': headline('top 10'),
    'Top 10 while dragging: median µs (99th percentile)': headline('top 10, dragged'),
    'Every query, fast / the scan: median µs': everyCell('fast'),
    'Every query, compact / the scan: median µs': everyCell('compact'),
    'Everyday shapes, fast / the scan: median µs': everyCell('fast', true),
    'Everyday shapes, compact / the scan: median µs': everyCell('compact', true),
    'In Chromium, 1e6 rows: median µs': byDataSet(
      browser,
      ['question', 'contender'],
      ({ median }) => figure(median),
    ),
    'Bits per row': built('bits'),
    'First build, from a typed array: ms': built('build'),
    'Later builds, from the values: ms': built('buildFromValues'),
    'Load: ms': built('load'),
    'Peak memory of a build: MB': built('peak', megabytes),
    'Growth with the rows': table(
      [
        'layout',
        'rows',
        'build ms',
        'peak MB',
        'held MB',
        'byteLength MB',
        'bits per row',
        'majorities µs',
      ],
      scale.map(({ contender, length, build, peak, held, byteLength, bits, median }) => [
        contender,
        rowsLabel(length),
        figure(build),
        ...[peak, held, byteLength].map(megabytes),
        figure(bits),
        figure(median),
      ]),
      2,
    ),
    'Growth with the range and with 1 / tau: median µs': table(
      ['rows', 'question', ...valuesOf(growth, 'contender')],
      where(growth, { contender: 'scan' }).map(({ against, x, rows, question }) => [
        rowsLabel(rows),
        question,
        ...where(growth, { against, x }).map(({ median }) => figure(median)),
      ]),
      2,
    ),
    'PointIndex.count on 1e7 keys': table(
      ['keys', 'in range', 'two binary searches µs', 'PointIndex µs', 'bits per key'],
      points.map(({ spread, count, search, index, bits }) => [
        spread,
        rowsLabel(count),
        ...[search, index, bits].map(figure),
      ]),
      2,
    ),
    'Building a table': table(
      ['table', 'from', 'ms', 'MB', 'times, bits per row'],
      results.tables.map(({ data, source, build, byteLength, timeBits }) => [
        data,
        source,
        figure(build),
        megabytes(byteLength),
        figure(timeBits),
      ]),
      2,
    ),
    ...dashboardSections(results.dashboard),
    ...questionSections(results.questions),
    ...liveSections(results.live),
    ...detailedScreenSections(results.screen),
    ...parquetSections(results.parquet),
    ...engineSections(results.engine),
  };
}
