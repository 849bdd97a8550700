// The tables of the dashboard suite.
import { DASHBOARDS } from '../dashboards.js';
import { figure, megabytes, table, valuesOf, where } from './results.js';
import { firstCallTable, medianTable } from './shared.js';

/** @import { Cell } from '../workload.js' */
/** @import { Result } from './results.js' */

const [CLICKS, BRUSHES, SUMS] = /** @type {const} */ (['clicks', 'brushes', 'sums']).map((kind) =>
  Object.values(DASHBOARDS).flatMap((dashboard) => dashboard[kind]),
);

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
  };
}
