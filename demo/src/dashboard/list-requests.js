// What a list asks of the table, for the page and for its CSV.

/** @import { Export } from '../table/csv.js' */
/** @import { Frame } from '../types.js' */

import { filterOn } from '../view/filters.js';
import { BY_ROWS, hasShares, nameOf, needsRows, rankFor } from '../view/ranking.js';
import { keyFor, leastRowsIn, measuresOf, rankingRequest, scopeOf } from '../view/requests.js';
import { containing } from '../view/search.js';

export const LIST_LENGTH = 10;

/**
 * The text in a list's search box.
 * @param {Frame} frame
 * @param {string} column
 */
export const searchIn = ({ cards }, column) =>
  cards.find((card) => card.column === column)?.search?.trim() ?? '';

/**
 * The values that a column's filter keeps, which its list shows however rare they are.
 * @param {Frame} frame
 * @param {string} column
 */
export function keptIn(frame, column) {
  const filter = filterOn(frame.filters, column);
  const keeps = filter && 'values' in filter && !filter.isExcluded && !searchIn(frame, column);
  return keeps ? filter.values : [];
}

/**
 * @param {Frame} frame
 * @param {string} column
 */
function foundRequest(frame, column) {
  const text = searchIn(frame, column);
  return rankingRequest(frame, column, text ? containing(frame.dataset, column, text) : undefined);
}

/**
 * @param {Frame} frame
 * @param {string} column
 */
const havingEnoughRows = (frame, column) => ({
  having: { [keyFor('rows', column)]: { from: leastRowsIn(frame) } },
});

/**
 * @param {Frame} frame
 * @param {string} column
 */
export function listRequests(frame, column) {
  const rank = rankFor(frame.rank, column);
  const kept = keptIn(frame, column);
  const showsShares = !frame.before && hasShares(rank, frame.dataset);
  return {
    top: {
      ...foundRequest(frame, column),
      // While comparing, the answer would also have the values that occur only in the period before.
      ...((frame.before || needsRows(rank)) && havingEnoughRows(frame, column)),
      limit: LIST_LENGTH,
    },
    ...(kept.length > 0 && { kept: rankingRequest(frame, column, kept) }),
    totals: {
      ...scopeOf(frame, column),
      measures: {
        ...measuresOf(showsShares ? rank : BY_ROWS),
        present: { count: column },
        distinct: { uniques: column },
      },
    },
  };
}

/**
 * The whole list, with the values that have stopped, so that the earlier figures add up too.
 * @param {Frame} frame
 * @param {string} column
 * @returns {Export}
 */
export function listExport(frame, column) {
  const { dataset, before } = frame;
  const rank = rankFor(frame.rank, column);
  const measured = rank.by === 'rows' ? 'rows' : 'score';
  const titles = [[measured, nameOf(rank, dataset)]];
  if (before) titles.push([`${measured}Before`, `${nameOf(rank, dataset)} in the period before`]);
  if (rank.by !== 'rows') titles.push(['rows', nameOf(BY_ROWS, dataset)]);
  return {
    method: 'query',
    request: {
      ...foundRequest(frame, column),
      ...(needsRows(rank) && havingEnoughRows(frame, column)),
    },
    fields: [[column, column], ...titles.map(([word, title]) => [keyFor(word, column), title])],
  };
}
