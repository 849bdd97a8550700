// The results of the tables suite.
import { RELEASED } from '../contenders/released.js';
import { goalTable, measured } from './goals.js';
import { figure, megabytes, table } from './results.js';

/** @import { Goal } from './goals.js' */
/** @import { Result } from './results.js' */

/**
 * @param {Result[]} results
 * @returns {Goal[]}
 */
const goalsOf = (results) => [
  ...['flights', 'log'].flatMap((data) =>
    ['arrays', 'Arrow'].map((source) => ({
      what: `Building ${data} from ${source}: released / ours`,
      least: 2,
      ratio: (/** @type {string} */ contender) =>
        measured(results, { data, source, contender: RELEASED }, 'build') /
        measured(results, { data, source, contender }, 'build'),
    })),
  ),
  {
    what: 'Times of the flights: bits per row',
    most: 3,
    ratio: (contender) => measured(results, { data: 'flights', contender }, 'timeBits'),
  },
];

/** @param {Result[]} results */
export const tableSections = (results) => ({
  'Building a table': table(
    ['table', 'from', 'contender', 'ms', 'MB', 'times, bits per row'],
    results.map(({ data, source, contender, build, byteLength, timeBits }) => [
      data,
      source,
      contender,
      figure(build),
      megabytes(byteLength),
      figure(timeBits),
    ]),
    3,
  ),
  'Table ratios': goalTable(goalsOf(results)),
});
