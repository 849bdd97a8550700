// The tables of the dashboard suite.
import { DASHBOARDS } from '../dashboards.js';
import { firstCallTable, firstOverBuild, goalTable, medianTable, timesSlower } from './goals.js';
import { figure, megabytes, table, valuesOf, where } from './results.js';

/** @import { Cell } from '../workload.js' */
/** @import { Goal } from './goals.js' */
/** @import { Result } from './results.js' */

/** @type {Record<string, number>} Times faster than the scan, by column. */
const BRUSH_GOALS = { destination: 500, route: 150, url: 15 };

const [CLICKS, BRUSHES, SUMS] = /** @type {const} */ (['clicks', 'brushes', 'sums']).map((kind) =>
  Object.values(DASHBOARDS).flatMap((dashboard) => dashboard[kind]),
);

/**
 * @param {Result[]} results
 * @returns {Goal[]}
 */
function goalsOf(results) {
  /** @type {(kind: string, cell: Cell, rival: string, least?: number) => Goal} */
  const speedup = (kind, { title }, rival, least) => ({
    what: `${kind} ${title}: ${rival} / ours`,
    least,
    ratio: (layout) => timesSlower(results, { question: title }, rival, layout),
  });
  return [
    ...CLICKS.flatMap((cell) => [
      speedup('Click', cell, 'pre-aggregation', cell.filter?.excluded ? undefined : 15),
      speedup('Click', cell, 'DuckDB-Wasm', cell.filter?.excluded ? 1 : 3),
    ]),
    ...['scan', 'skipping scan'].flatMap((rival) =>
      BRUSHES.map((cell) => speedup('Brush', cell, rival, BRUSH_GOALS[cell.column ?? ''])),
    ),
    ...BRUSHES.map(({ title }) => ({
      what: `Brush ${title}: optimized / fresh`,
      most: 2,
      ratio: (/** @type {string} */ layout) =>
        timesSlower(results, { question: title }, `${layout}, optimized`, `${layout}, fresh`),
    })),
    ...SUMS.map((cell) => speedup('Top', cell, 'scan', 300)),
    ...SUMS.map(({ title }) => ({
      what: `Top ${title}: first call / build`,
      most: 1,
      ratio: firstOverBuild(results, title),
    })),
    ...['Node', 'Chromium'].map((runtime) => {
      const peaks = where(results, { runtime }).map(({ resident }) => resident);
      const growth = Math.max(...peaks.slice(-2)) / Math.max(...peaks.slice(0, -2));
      return {
        what: `Dropped views, ${runtime}: late / early memory`,
        most: 1.1,
        ratio: (/** @type {string} */ layout) => (layout === 'fast' ? growth : NaN),
      };
    }),
  ];
}

/** @param {Result[]} results */
export function dashboardSections(results) {
  /** @param {Cell[]} cells */
  const medians = (cells) =>
    medianTable(
      cells.flatMap(({ title }) => where(results, { question: title })),
      'question',
    );
  const views = results.filter(({ view }) => view);
  const stages = results.filter(({ runtime }) => runtime);
  return {
    'From a click to the first top 10: median µs': medians(CLICKS),
    'The first move of the brush after a click: median µs': medianTable(
      views.map(({ view, contender, firstMove }) => ({ view, contender, median: firstMove })),
      'view',
    ),
    'Brushing under a filter: median µs': medians(BRUSHES),
    'Top 10 by sum: median µs': medians(SUMS),
    'The first top 10 by sum': firstCallTable(results),
    'Size of a view': table(
      ['filter', 'layout', '% of rows', 'unasked MB', 'clicked MB', 'brushed MB', 'table MB'],
      views.map(({ view, contender, kept, unasked, clicked, moved, whole }) => [
        view,
        contender,
        figure(100 * kept),
        ...[unasked, clicked, moved, whole].map(megabytes),
      ]),
      2,
    ),
    'Making and dropping views: resident MB': table(
      ['views', ...valuesOf(stages, 'views').map(figure)],
      valuesOf(stages, 'runtime').map((runtime) => [
        runtime,
        ...where(stages, { runtime }).map(({ resident }) => megabytes(resident)),
      ]),
    ),
    'Dashboard ratios': goalTable(goalsOf(results)),
  };
}
