// The tables of the questions suite.
import { DASHBOARDS } from '../dashboards.js';
import {
  firstCallTable,
  firstOverBuild,
  goalTable,
  measured,
  medianTable,
  timesSlower,
} from './goals.js';
import { valuesOf, where } from './results.js';

/** @import { Goal } from './goals.js' */
/** @import { Result } from './results.js' */

/** @type {Record<string, number>} Times faster than DuckDB-Wasm, by table. */
const UNIQUES_GOALS = { flights: 30, log: 300 };

/**
 * @param {Result[]} results
 * @returns {Goal[]}
 */
function goalsOf(results) {
  /** @type {(question: string, data: string, least: number, state?: string) => Goal} */
  const overScan = (question, data, least, state = '') => ({
    what: `${question}, ${data}${state}: scan / ours`,
    least,
    ratio: (layout) => timesSlower(results, { question, data }, 'scan', layout + state),
  });
  const prepared = valuesOf(
    results.filter(({ length }) => length),
    'derived',
  );
  return [
    overScan('quantile', 'flights.delay', 300),
    overScan('quantile', 'log.bytes', 300, ', prepared'),
    ...['words', 'zipf', 'log.user'].map((data) =>
      overScan('countDistinct', data, 300, ', prepared'),
    ),
    ...valuesOf(where(results, { question: 'changes' }), 'data').map((data) =>
      overScan('changes', data, data === 'uniform' ? 1 : 50),
    ),
    ...Object.entries(DASHBOARDS).flatMap(([data, { uniques }]) =>
      uniques.map(({ title }) => ({
        what: `uniques, ${title}: DuckDB-Wasm / ours`,
        least: UNIQUES_GOALS[data],
        ratio: (/** @type {string} */ layout) =>
          timesSlower(results, { question: title }, 'DuckDB-Wasm', layout),
      })),
    ),
    ...prepared.map((derived) => ({
      what: `${derived}: prepare / build`,
      most: 2,
      ratio: firstOverBuild(results, derived),
    })),
    ...prepared.map((derived) => ({
      what: `${derived}: bits per row / lg n`,
      most: 1.2,
      ratio: (/** @type {string} */ contender) =>
        measured(results, { contender, derived }, 'bits') /
        Math.log2(measured(results, { derived }, 'length')),
    })),
  ];
}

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
    'Question ratios': goalTable(goalsOf(results)),
  };
}
