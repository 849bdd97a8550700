// The tables of the live suite.
import { figure, megabytes, rowsLabel, table, where } from './results.js';
import { measured } from './shared.js';

/** @import { Result } from './results.js' */

const STATES = ['scan', 'appended', 'optimized', 'fresh'];

/** @param {Result[]} results */
export function liveSections(results) {
  /** @type {(result: Result) => string[]} */
  const labels = ({ contender, held }) => [contender, rowsLabel(held)];
  return {
    'Appending batches of 1,000 rows: ms': table(
      ['contender', 'rows held', 'calls', 'median', 'slowest', 'all', 'one from'],
      where(results, { call: 'append' }).map((result) => [
        ...labels(result),
        ...['calls', 'median', 'slowest', 'total', 'from'].map((field) => figure(result[field])),
      ]),
      2,
    ),
    'The next top 10 on a live view: µs': table(
      ['layout', 'rows held', 'median', 'slowest'],
      where(results, { call: 'view' }).map((result) => [
        ...labels(result),
        ...[result.median, result.slowest].map((milliseconds) => figure(1000 * milliseconds)),
      ]),
      2,
    ),
    'Top 10 of the appended rows: median µs': table(
      ['layout', 'rows held', ...STATES, 'optimize() ms'],
      where(results, { call: 'optimize' }).map(({ contender, held, total }) => [
        ...labels({ contender, held }),
        ...STATES.map((state) => figure(measured(results, { contender, held, state }))),
        figure(total),
      ]),
      2,
    ),
    'A rolling window of a million rows': table(
      [
        'layout',
        'million rows',
        'median ms',
        'slowest ms',
        'query ms',
        'byteLength MB',
        'resident MB',
      ],
      results
        .filter(({ rolled }) => rolled)
        .map(({ contender, rolled, median, slowest, query, byteLength, resident }) => [
          contender,
          ...[rolled / 1e6, median, slowest, query].map(figure),
          ...[byteLength, resident].map(megabytes),
        ]),
    ),
  };
}
