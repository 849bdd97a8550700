// The tables of the engine suite.
import { LAST_RELEASE } from '../contenders/released.js';
import { figure, table, valuesOf, where } from './results.js';

/** @import { Result } from './results.js' */

/** @param {Result[]} laps */
function speedUp(laps) {
  const logarithms = laps.map(({ ours, release }) => Math.log(release / ours));
  return figure(Math.exp(logarithms.reduce((sum, term) => sum + term, 0) / laps.length));
}

/** @param {Result[]} results */
export function engineSections(results) {
  const [cases, laps] = ['what', 'call'].map((field) => results.filter((one) => field in one));
  /** @param {string} contender */
  const casesOf = (contender) =>
    table(
      ['case', 'held against', contender, 'the other'],
      where(cases, { contender }).map((one) => [
        one.what,
        one.against ?? '',
        ...[one.figure, one.beside].map(figure),
      ]),
      2,
    );
  const histories = valuesOf(laps, 'history');
  /** @type {(label: string, some: Result[]) => string[]} */
  const rowOf = (label, some) => [
    label,
    ...histories.map((history) => speedUp(where(some, { history }))),
    speedUp(some),
  ];
  return {
    'Hard histories': casesOf('fast'),
    'Hard histories in the last release': casesOf(LAST_RELEASE),
    'Times quicker than the last release, in geometric mean': table(
      ['call', ...histories, 'all'],
      laps.length === 0
        ? []
        : [
            ...valuesOf(laps, 'call').map((call) => rowOf(call, where(laps, { call }))),
            rowOf('all calls', laps),
          ],
    ),
  };
}
