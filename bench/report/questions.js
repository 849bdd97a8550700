// The tables of the questions suite.
import { DASHBOARDS } from '../dashboards.js';
import { where } from './results.js';
import { firstCallTable, medianTable } from './shared.js';

/** @import { Result } from './results.js' */

/** @param {Result[]} results */
export function questionSections(results) {
  /** @param {string} question */
  const byData = (question) => medianTable(where(results, { question }), 'data');
  const uniques = Object.values(DASHBOARDS)
    .flatMap((dashboard) => dashboard.uniques)
    .flatMap(({ title }) => where(results, { question: title }));
  return {
    '95th percentile: median µs': byData('quantile'),
    'Distinct counts: median µs': byData('countDistinct'),
    'Top 10 changes: median µs': byData('changes'),
    'Top 10 by uniques: median µs': medianTable(uniques, 'question'),
    'Preparing, and the first top 10 by uniques': firstCallTable(results),
  };
}
