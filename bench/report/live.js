// The tables of the live suite.
import { RELEASED } from '../contenders/released.js';
import { goalTable, measured, timesSlower } from './goals.js';
import { figure, megabytes, rowsLabel, table, valuesOf, where } from './results.js';

/** @import { Goal } from './goals.js' */
/** @import { Result } from './results.js' */

// Two times count as the same within the noise of a shared machine, and two sizes within less.
const SAME_TIME = 1.25;
const SAME_SIZE = 1.1;
const [SMALL, LARGE] = [1e6, 1e7];
const STATES = ['scan', 'appended', 'optimized', 'fresh'];

/**
 * @param {Result[]} results
 * @returns {Goal[]}
 */
function goalsOf(results) {
  /** @type {(field: string) => Goal['ratio']} */
  const overFrom = (field) => (contender) => {
    const fields = { contender, held: LARGE, call: 'append' };
    return measured(results, fields, field) / measured(results, fields, 'from');
  };
  /** @type {(call: string, field: string) => Goal['ratio']} */
  const largeOverSmall = (call, field) => (contender) =>
    measured(results, { contender, call, held: LARGE }, field) /
    measured(results, { contender, call, held: SMALL }, field);
  /** @type {(over: string, under: string) => Goal['ratio']} */
  const states = (over, under) => (contender) =>
    measured(results, { contender, held: LARGE, state: over }) /
    measured(results, { contender, held: LARGE, state: under });
  /** @type {(field: string) => Goal['ratio']} The first stage fills the window, and is left out. */
  const lateOverEarly = (field) => (contender) => {
    const stages = where(results, { contender }).filter(({ rolled }) => rolled);
    /** @param {Result[]} some */
    const sum = (some) => some.reduce((total, stage) => total + stage[field], 0);
    return sum(stages.slice(-3)) / sum(stages.slice(1, 4));
  };
  return [
    { what: 'All appends / from', most: 6, ratio: overFrom('total') },
    { what: 'Slowest append / from', most: 0.1, ratio: overFrom('slowest') },
    {
      what: 'Median append: 1e7 / 1e6 held',
      most: SAME_TIME,
      ratio: largeOverSmall('append', 'median'),
    },
    {
      what: 'All appends: 1e7 / 1e6 held',
      most: SAME_TIME,
      ratio: largeOverSmall('append', 'total'),
    },
    {
      what: 'Next query on a view: 1e7 / 1e6 held',
      most: SAME_TIME,
      ratio: largeOverSmall('view', 'median'),
    },
    { what: 'Top 10: scan / appended', least: 20, ratio: states('scan', 'appended') },
    { what: 'Top 10: optimized / fresh', most: SAME_TIME, ratio: states('optimized', 'fresh') },
    {
      what: 'Window: late / early resident memory',
      most: SAME_SIZE,
      ratio: lateOverEarly('resident'),
    },
    {
      what: 'Window: late / early byteLength',
      most: SAME_SIZE,
      ratio: lateOverEarly('byteLength'),
    },
    { what: 'Window: late / early median call', most: SAME_TIME, ratio: lateOverEarly('median') },
    { what: 'Window: late / early query', most: SAME_TIME, ratio: lateOverEarly('query') },
    ...where(results, { contender: RELEASED }).map(({ question }) => ({
      what: `No appends, ${question}: ours / ${RELEASED}`,
      most: SAME_TIME,
      ratio: (/** @type {string} */ layout) => timesSlower(results, { question }, layout, RELEASED),
    })),
  ];
}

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
    'A table that never appends: median µs': table(
      ['call', 'fast', RELEASED],
      valuesOf(where(results, { contender: RELEASED }), 'question').map((question) => [
        question,
        ...['fast', RELEASED].map((contender) =>
          figure(measured(results, { contender, question })),
        ),
      ]),
    ),
    'Live ratios': goalTable(goalsOf(results)),
  };
}
