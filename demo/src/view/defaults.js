// What the page shows of a dataset until it is told otherwise.

/** @import { Card, Column, Dataset, View } from '../types.js' */

import { axisOf } from '../data/axis.js';
import { LAYOUTS } from '../data/columns.js';
import { BY_ROWS } from './ranking.js';

const MOST_LISTS = 6;
const MOST_HISTOGRAMS = 4;
/** Numbers with no more values than this, or with such a name, are labels rather than amounts. */
const FEW_VALUES = 16;
const LABEL_NAME = /(^|[^a-z])(id|user|status|code|zip|port)$/i;
/** A larger table can ask for more rows behind each mean, and still fill its lists. */
const LEAST_ROWS = [3, 10, 30];
const ROWS_PER_LEAST_ROW = 1000;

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
 * @param {Dataset} dataset
 */
function defaultCards({ columns, rowCount }) {
  const telling = [...columns.values()].filter(
    ({ cardinality, measure }) => cardinality > 1 && (measure || cardinality < rowCount),
  );
  const cards = (telling.length > 0 ? telling : [...columns.values()]).map(cardFor);
  return [
    ...cards.filter(({ shape }) => shape === 'list').slice(0, MOST_LISTS),
    ...cards.filter(({ shape }) => shape === 'histogram').slice(0, MOST_HISTOGRAMS),
  ];
}

/**
 * @param {Dataset} dataset
 * @param {string} [column] For the paper's queries.
 * @returns {View}
 */
export function defaultView(dataset, column = dataset.mainColumn) {
  const { zone, openingRange, rowCount, source } = dataset;
  const { extent } = axisOf(dataset, zone);
  const { name, tau, mode } = /** @type {Column} */ (
    dataset.columns.get(column) ?? dataset.columns.get(dataset.mainColumn)
  );
  return {
    tab: 'dashboard',
    range: openingRange ?? extent,
    // A timeline of everything would fetch all of a Parquet file's times, or stretch to year 9999.
    zoom: (source && openingRange) ?? extent,
    zone,
    layout: LAYOUTS[0],
    cards: defaultCards(dataset),
    filters: [],
    rank: BY_ROWS,
    leastRows: LEAST_ROWS.findLast((least) => least * ROWS_PER_LEAST_ROW <= rowCount) ?? 1,
    isComparing: false,
    showsWeek: true,
    showsRows: false,
    isLive: false,
    column: name,
    tau,
    traced: mode,
    sought: undefined,
  };
}
