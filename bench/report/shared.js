// Tables that several suites share.
import { figure, table, valuesOf, where } from './results.js';

/** @import { Result } from './results.js' */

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
