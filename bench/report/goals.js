// Tables that the dashboard, questions and live suites share.
import { figure, table, valuesOf, where } from './results.js';

/** @import { Result } from './results.js' */

/**
 * A ratio, and the least or the most that it should be in `fast`.
 * @typedef {{ what: string, least?: number, most?: number, ratio: (layout: string) => number }} Goal
 */

const LAYOUTS = ['fast', 'compact'];

/**
 * A field of the first result that has the given ones; NaN if there is none.
 * @param {Result[]} results
 * @param {Result} fields
 * @param {string} [field]
 * @returns {number}
 */
export const measured = (results, fields, field = 'median') =>
  where(results, fields)[0]?.[field] ?? NaN;

/**
 * One contender's median over another's, on the same question.
 * @param {Result[]} laps
 * @param {Result} fields
 * @param {string} over
 * @param {string} under
 */
export const timesSlower = (laps, fields, over, under) =>
  measured(laps, { ...fields, contender: over }) / measured(laps, { ...fields, contender: under });

/**
 * The first call that derives something, over the build of its column.
 * @type {(results: Result[], derived: unknown) => Goal['ratio']}
 */
export const firstOverBuild = (results, derived) => (contender) =>
  measured(results, { contender, derived }, 'first') /
  measured(results, { contender, derived }, 'build');

/**
 * The goals that were measured.
 * @param {Goal[]} goals
 */
export function goalTable(goals) {
  const rows = goals.flatMap(({ what, least, most, ratio }) => {
    const ratios = LAYOUTS.map(ratio);
    if (ratios.every(Number.isNaN)) return [];
    const goal = least ? `≥ ${figure(least)}` : most ? `≤ ${figure(most)}` : '';
    const met = ratios[0] >= (least ?? -Infinity) && ratios[0] <= (most ?? Infinity);
    const verdict = !goal || Number.isNaN(ratios[0]) ? '' : met ? 'yes' : 'no';
    return [[what, goal, verdict, ...ratios.map(figure)]];
  });
  return table(['Ratio', 'Goal', 'Met', ...LAYOUTS], rows, 3);
}

/**
 * Medians, with a row for each contender and a column for each value of a field.
 * @param {Result[]} laps
 * @param {string} field
 */
export function medianTable(laps, field) {
  const columns = valuesOf(laps, field);
  const rows = valuesOf(laps, 'contender').map((contender) => [
    contender,
    ...columns.map((value) => figure(measured(laps, { contender, [field]: value }))),
  ]);
  return table(['contender', ...columns], rows);
}

/**
 * What is derived on first use, beside the build of its column.
 * @param {Result[]} results
 */
export const firstCallTable = (results) =>
  table(
    ['what', 'layout', 'first call ms', 'column build ms', 'bits per row'],
    results
      .filter(({ derived }) => derived)
      .map(({ derived, contender, first, build, bits }) => [
        derived,
        contender,
        ...[first, build, bits].map(figure),
      ]),
    2,
  );
