// The parts of a request that follow from the page's state, and how their answers are read.

/** @import { Value } from 'rangefreq' */
/** @import { Frame, Rank, Row } from '../types.js' */

import { conditionOf } from './filters.js';
import { needsRows, rankFor, STATISTICS } from './ranking.js';
import { rangeOf } from './spans.js';

/**
 * @typedef {object} Figures
 * @property {Value} value
 * @property {number} rows
 * @property {number | null} score What the ranking measures, which may be the rows.
 * @property {number} [rowsBefore] This and the rest are set while periods are compared.
 * @property {number | null} [scoreBefore]
 * @property {number} [change]
 */

/**
 * The range and the filters.
 * @param {Frame} frame
 * @param {string} [column] Its filter is left out, so that its card still offers the other values.
 * @param {unknown} [condition] Takes that filter's place.
 */
export function scopeOf({ dataset, axis, range, filters }, column, condition) {
  const conditions = filters
    .filter((filter) => filter.column !== column)
    .map((filter) => [filter.column, conditionOf(filter, dataset)]);
  if (condition !== undefined) conditions.push([column, condition]);
  return {
    range: rangeOf(axis, range),
    ...(conditions.length > 0 && { where: Object.fromEntries(conditions) }),
  };
}

/**
 * The name of a measure in an answer, which must differ from that of the column beside it.
 * @param {string} word
 * @param {string} [column]
 */
export const keyFor = (word, column) => (word === column ? `${word}_` : word);

/**
 * The measures `score` and `rows`. A ranking by rows needs only the second.
 * @param {Rank} rank
 * @param {string} [column]
 * @returns {Record<string, object>}
 */
export function measuresOf(rank, column) {
  const score = rank.by !== 'rows' && STATISTICS[rank.by].measureOf(rank.column);
  return {
    ...(score && { [keyFor('score', column)]: score }),
    [keyFor('rows', column)]: { count: true },
  };
}

/**
 * Some measures, and while periods are compared, each of them again for the period before.
 * @param {Frame} frame
 * @param {Record<string, object>} measures
 * @param {string} [column]
 */
export function compared({ axis, before }, measures, column) {
  if (!before) return measures;
  const earlier = Object.entries(measures).map(([name, measure]) => [
    keyFor(`${name.replace(/_$/, '')}Before`, column),
    { ...measure, range: rangeOf(axis, before) },
  ]);
  return { ...measures, ...Object.fromEntries(earlier) };
}

/**
 * All of a column's values, from the highest score down.
 * @param {Frame} frame
 * @param {string} column
 * @param {unknown} [condition] On the column itself.
 */
export function rankingRequest(frame, column, condition) {
  const measures = compared(frame, measuresOf(rankFor(frame.rank, column), column), column);
  return { ...scopeOf(frame, column, condition), by: column, measures };
}

/**
 * The fewest rows that a value needs to be ranked.
 * @param {Frame} frame
 */
export const leastRowsIn = ({ rank, leastRows }) => (needsRows(rank) ? leastRows : 1);

/**
 * @param {Row} row Of an answer to `measuresOf`.
 * @param {string} [column]
 * @returns {Figures}
 */
export function figuresOf(row, column) {
  /** @param {string} word Sums of bigints are bigints. */
  function read(word) {
    const figure = row[keyFor(word, column)];
    return typeof figure === 'bigint' ? Number(figure) : figure;
  }
  const measured = keyFor('score', column) in row ? 'score' : 'rows';
  return {
    value: column === undefined ? null : row[column],
    rows: read('rows'),
    score: read(measured),
    rowsBefore: read('rowsBefore'),
    scoreBefore: read(`${measured}Before`),
    change: read('change'),
  };
}
