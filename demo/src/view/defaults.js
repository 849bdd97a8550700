// What the page shows of a dataset until it is told otherwise.

/** @import { Card, Column, Scene, Span, View } from '../types.js' */

import { BY_ROWS } from './ranking.js';
import { suggestTau } from './tau.js';

const MOST_LISTS = 6;
const MOST_HISTOGRAMS = 4;
/** Numbers with no more values than this, or with such a name, are labels rather than amounts. */
const FEW_VALUES = 16;
const LABEL_NAME = /(^|[^a-z])(id|user|status|code|zip|port)$/i;

/**
 * @param {Column} column
 * @returns {Card}
 */
export function cardFor({ name, cardinality, measure }) {
  const isLabel = LABEL_NAME.test(name.replace(/([a-z])([A-Z])/g, '$1 $2'));
  const isAmount = measure && cardinality > FEW_VALUES && !isLabel;
  return { column: name, shape: isAmount ? 'histogram' : 'list' };
}

/**
 * Columns in which all rows are alike, or all differ, have little to show.
 * @param {Scene} scene
 */
export function defaultCards({ dataset, table }) {
  const columns = [...dataset.columns.values()];
  const telling = columns.filter(
    ({ cardinality, measure }) => cardinality > 1 && (measure || cardinality < table.length),
  );
  const cards = (telling.length > 0 ? telling : columns).map(cardFor);
  return [
    ...cards.filter(({ shape }) => shape === 'list').slice(0, MOST_LISTS),
    ...cards.filter(({ shape }) => shape === 'histogram').slice(0, MOST_HISTOGRAMS),
  ];
}

/**
 * @param {Scene} scene
 * @param {string} column For the paper's queries.
 * @param {Span} range
 * @returns {View}
 */
export function defaultView(scene, column, range) {
  const { dataset, table } = scene;
  const index = table.column(column);
  const rows = table.rows(...range);
  return {
    tab: 'dashboard',
    range,
    zoom: dataset.axis.extent,
    cards: defaultCards(scene),
    filters: [],
    rank: BY_ROWS,
    isComparing: false,
    showsRows: false,
    isLive: false,
    column,
    tau: suggestTau(index, ...rows),
    traced: index.mode(...rows)?.value,
  };
}
