// Keeps what still applies of a view, when its file is read another way.

/** @import { Column, Dataset, Filter, View } from '../types.js' */

import { dequal } from 'dequal';
import { isSameValue } from '../data/columns.js';
import { defaultView } from './defaults.js';
import { ranksOf } from './ranking.js';

/**
 * @param {View} view
 * @param {Dataset} old The view's own.
 * @param {Dataset} dataset
 * @returns {View}
 */
export function carriedOver(view, old, dataset) {
  const byNameInFile = new Map(
    [...dataset.columns.values()].map((column) => [nameInFile(dataset, column.name), column]),
  );
  /** @param {string} name What a column has become, even if it was renamed. */
  const successorOf = (name) => byNameInFile.get(nameInFile(old, name));
  /** @param {string} name */
  const isSameKind = (name) => successorOf(name)?.kind === old.columns.get(name)?.kind;
  /** @type {<Part extends { column: string }>(part: Part) => Part} */
  const renamed = (part) => ({ ...part, column: successorOf(part.column)?.name ?? '' });

  const usual = defaultView(dataset, successorOf(view.column)?.name);
  const rank = view.rank.by === 'rows' ? view.rank : renamed(view.rank);
  const filters = view.filters
    .filter(({ column }) => isSameKind(column))
    .flatMap((filter) => applicable(renamed(filter), successorOf(filter.column)) ?? []);

  // A column that is new, or of a new kind, gets the card that it would have had at the start.
  const unchanged = new Set(
    [...old.columns.keys()].filter(isSameKind).map((name) => successorOf(name)?.name),
  );
  const cards = [
    ...view.cards
      .filter(
        ({ column, shape }) =>
          isSameKind(column) && (shape === 'list' || successorOf(column)?.measure),
      )
      .map(renamed),
    ...usual.cards.filter(({ column }) => !unchanged.has(column)),
  ];

  const hasSameAxis = dequal(
    [old.order, old.span, old.zone],
    [dataset.order, dataset.span, dataset.zone],
  );
  const { tab, leastRows, showsWeek, showsRows, range, zoom, zone, isComparing } = view;
  return {
    ...usual,
    ...(hasSameAxis && { range, zoom, zone, isComparing }),
    tab,
    cards,
    filters,
    rank: ranksOf(dataset).find((other) => dequal(other, rank)) ?? usual.rank,
    leastRows,
    showsWeek,
    showsRows,
  };
}

/** @type {(dataset: Dataset, name: string) => string} */
function nameInFile({ source }, name) {
  return source?.columns.find((column) => column.name === name)?.nameInFile ?? name;
}

/** @type {(filter: Filter, column: Column | undefined) => Filter | undefined} */
function applicable(filter, column) {
  if ('from' in filter) return column?.measure && filter;
  const known = column?.values;
  if (!('values' in filter) || !known) return filter;
  const values = filter.values.filter((value) => known.some((other) => isSameValue(other, value)));
  return values.length > 0 ? { ...filter, values } : undefined;
}
