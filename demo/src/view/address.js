// Keeps the view of the flights in the address, after the #. What cannot be read gets its default.

/** @import { Axis } from '../data/axis.js' */
/** @import { Card, Column, Dataset, Filter, Frame, View } from '../types.js' */

import { axisOf } from '../data/axis.js';
import { isZone } from '../data/clock.js';
import { LAYOUTS } from '../data/columns.js';
import { formatValue } from '../format.js';
import { defaultView } from './defaults.js';
import { between } from './filters.js';
import { needsRows, ranksOf } from './ranking.js';
import { covers, middleOf, scaled, snapped } from './spans.js';
import { MIN_TAU } from './tau.js';

/** Any of these opens the paper's tab. */
const PAPER_FIELDS = ['column', 'tau', 'value'];
const SWITCHES = /** @type {const} */ ([
  ['compare', 'isComparing'],
  ['week', 'showsWeek'],
  ['rows', 'showsRows'],
  ['live', 'isLive'],
]);

/**
 * @param {Frame} frame
 * @param {View} view Has the dashboard's choices even while the other tab shows.
 */
export function hashOf({ dataset, axis }, view) {
  const { range, zoom, zone, cards, rank, traced } = view;
  const usual = defaultView(dataset);
  const fields = [['range', axis.write(range).join('_')]];
  if (!covers(zoom, axis.extent))
    fields.push(['zoom', axis.write(snapped(axis, zoom, 1)).join('_')]);
  if (zone !== usual.zone) fields.push(['zone', zone]);
  fields.push(...view.filters.flatMap(fieldsOfFilter));
  if (rank.by !== 'rows') fields.push([rank.by, rank.column]);
  if (needsRows(rank)) fields.push(['least', String(view.leastRows)]);
  for (const [field, part] of SWITCHES) {
    if (view[part] !== usual[part]) fields.push([field, view[part] ? '1' : '0']);
  }

  const shown = fieldsOfCards(cards);
  if (String(shown) !== String(fieldsOfCards(usual.cards))) fields.push(...shown);
  for (const { column, search } of cards) if (search) fields.push([`find.${column}`, search]);

  if (view.layout !== usual.layout) fields.push(['layout', view.layout]);
  if (view.tab === 'paper') {
    fields.push(['column', view.column], ['tau', String(view.tau)]);
    fields.push(['value', traced === undefined ? '' : formatValue(traced)]);
  }
  return `#${String(new URLSearchParams(fields)).replace(/%3A|%2F/g, decodeURIComponent)}`;
}

/** @param {Filter} filter */
function fieldsOfFilter(filter) {
  const { column } = filter;
  if ('text' in filter) return [[`has.${column}`, filter.text]];
  if ('values' in filter) {
    const field = `${filter.isExcluded ? 'not' : 'is'}.${column}`;
    return filter.values.map((value) => [field, String(value)]);
  }
  return Object.entries({ from: filter.from, to: filter.to })
    .filter(([, bound]) => Number.isFinite(bound))
    .map(([end, bound]) => [`${end}.${column}`, String(bound)]);
}

/** @param {Card[]} cards */
function fieldsOfCards(cards) {
  return cards.length > 0 ? cards.map(({ shape, column }) => [shape, column]) : [['list', '']];
}

/**
 * @param {string} hash
 * @param {Dataset} dataset
 * @returns {View}
 */
export function viewIn(hash, dataset) {
  const { columns } = dataset;
  const fields = new URLSearchParams(hash.slice(1));
  const view = defaultView(dataset, fields.get('column') ?? undefined);
  const zone = [fields.get('zone')].find((name) => name && isZone(name)) ?? view.zone;
  const axis = axisOf(dataset, zone);
  const zoom = readSpan(fields.get('zoom'), axis) ?? axis.extent;
  const [tau, least] = ['tau', 'least'].map((field) => Number(fields.get(field)));
  const label = fields.get('value') ?? formatValue(view.traced ?? null);
  const filtered = new Set([...fields.keys()].map((field) => columns.get(field.split('.')[1])));
  for (const [field, part] of SWITCHES)
    if (fields.has(field)) view[part] = fields.get(field) === '1';
  return {
    ...view,
    tab: PAPER_FIELDS.some((field) => fields.has(field)) ? 'paper' : 'dashboard',
    range: readSpan(fields.get('range'), axis) ?? view.range,
    zoom: scaled(axis, zoom, 1, middleOf(zoom)),
    zone,
    layout: LAYOUTS.find((name) => name === fields.get('layout')) ?? view.layout,
    cards: (readCards(fields, dataset) ?? view.cards).map((card) => ({
      ...card,
      search: fields.get(`find.${card.column}`) ?? undefined,
    })),
    filters: [...filtered].flatMap((column) => (column && readFilter(fields, column)) ?? []),
    rank:
      ranksOf(dataset).find((rank) => rank.by !== 'rows' && fields.get(rank.by) === rank.column) ??
      view.rank,
    leastRows: Number.isSafeInteger(least) && least > 0 ? least : view.leastRows,
    tau: tau >= MIN_TAU && tau <= 1 ? tau : view.tau,
    traced: columns.get(view.column)?.values?.find((value) => formatValue(value) === label),
  };
}

/**
 * @param {string | null} text
 * @param {Axis} axis
 */
function readSpan(text, axis) {
  const [low, high] = axis.read((text ?? '').split('_'));
  return low < high ? snapped(axis, [low, high], 1) : undefined;
}

/**
 * @param {URLSearchParams} fields
 * @param {Dataset} dataset
 */
function readCards(fields, { columns }) {
  /** @type {Map<string, Card>} */
  const cards = new Map();
  for (const [shape, column] of fields) {
    const known = columns.get(column);
    if (shape === 'list' ? known : shape === 'histogram' && known?.measure) {
      cards.set(column, { column, shape: /** @type {Card['shape']} */ (shape) });
    }
  }
  return cards.size > 0 || fields.get('list') === '' ? [...cards.values()] : undefined;
}

/**
 * The flights hold text and numbers, and no missing values.
 * @param {URLSearchParams} fields
 * @param {Column} column
 * @returns {Filter | undefined}
 */
function readFilter(fields, { name, measure }) {
  const text = fields.get(`has.${name}`)?.trim();
  if (text) return { column: name, text };
  for (const verb of ['is', 'not']) {
    const texts = [...new Set(fields.getAll(`${verb}.${name}`))];
    const values = measure ? texts.map(parseFloat).filter(Number.isFinite) : texts;
    if (values.length > 0) return { column: name, values, isExcluded: verb === 'not' };
  }
  const from = Number(fields.get(`from.${name}`) ?? -Infinity);
  const to = Number(fields.get(`to.${name}`) ?? Infinity);
  return measure && from < to ? between(name, from, to) : undefined;
}
