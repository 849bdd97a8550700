// Keeps the view of the flights in the address, after the #. What cannot be read gets its default.

/** @import { Layout } from 'rangefreq' */
/** @import { Axis } from '../data/axis.js' */
/** @import { Card, Column, Dataset, Filter, Frame, Scene, View } from '../types.js' */

import { LAYOUTS } from '../data/columns.js';
import { OPENING_RANGE } from '../data/opening.js';
import { formatValue } from '../format.js';
import { defaultCards, defaultView } from './defaults.js';
import { between } from './filters.js';
import { findValue } from './find-value.js';
import { ranksOf } from './ranking.js';
import { covers, middleOf, scaled, snapped } from './spans.js';
import { MIN_TAU } from './tau.js';

/** Any of these opens the paper's tab. */
const PAPER_FIELDS = ['column', 'tau', 'value'];
const SWITCHES = /** @type {const} */ ([
  ['compare', 'isComparing'],
  ['rows', 'showsRows'],
  ['live', 'isLive'],
]);

/** @param {string} hash */
const fieldsIn = (hash) => new URLSearchParams(hash.slice(1));

/** @param {Frame} frame */
export function hashOf(frame) {
  const { dataset, range, zoom, cards, rank, traced } = frame;
  const { axis } = dataset;
  const fields = [['range', axis.write(range).join('_')]];
  if (!covers(zoom, axis.extent))
    fields.push(['zoom', axis.write(snapped(axis, zoom, 1)).join('_')]);
  fields.push(...frame.filters.flatMap(fieldsOfFilter));
  if (rank.by !== 'rows') fields.push([rank.by, rank.column]);
  for (const [field, part] of SWITCHES) if (frame[part]) fields.push([field, '1']);

  const shown = fieldsOfCards(cards);
  if (String(shown) !== String(fieldsOfCards(defaultCards(frame)))) fields.push(...shown);
  for (const { column, search } of cards) if (search) fields.push([`find.${column}`, search]);

  if (frame.layout !== LAYOUTS[0]) fields.push(['layout', frame.layout]);
  if (frame.tab === 'paper') {
    fields.push(['column', frame.column], ['tau', String(frame.tau)]);
    fields.push(['value', traced === undefined ? '' : formatValue(traced)]);
  }
  return `#${String(new URLSearchParams(fields)).replaceAll('%3A', ':')}`;
}

/** @param {Filter} filter */
function fieldsOfFilter(filter) {
  const { column } = filter;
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
 * @returns {Layout}
 */
export function layoutIn(hash) {
  return LAYOUTS.find((name) => name === fieldsIn(hash).get('layout')) ?? LAYOUTS[0];
}

/**
 * Whether the rows of the opening range are enough for all the answers that an address asks for.
 * @param {string} hash
 * @param {Dataset} dataset
 */
export function fitsOpening(hash, { axis }) {
  const fields = fieldsIn(hash);
  const needsMore = ['compare', 'live', ...PAPER_FIELDS].some((field) => fields.has(field));
  return !needsMore && covers(OPENING_RANGE, readSpan(fields.get('range'), axis) ?? OPENING_RANGE);
}

/**
 * @param {string} hash
 * @param {Scene} scene
 * @returns {View}
 */
export function viewIn(hash, scene) {
  const { dataset, table } = scene;
  const { axis, columns } = dataset;
  const fields = fieldsIn(hash);
  const column = columns.get(fields.get('column') ?? '')?.name ?? table.columns[0];
  const view = defaultView(scene, column, readSpan(fields.get('range'), axis) ?? OPENING_RANGE);
  const zoom = readSpan(fields.get('zoom'), axis) ?? view.zoom;
  const tau = Number(fields.get('tau'));
  const value = fields.get('value');
  const filtered = new Set([...fields.keys()].map((field) => columns.get(field.split('.')[1])));
  for (const [field, part] of SWITCHES) view[part] = fields.get(field) === '1';
  return {
    ...view,
    tab: PAPER_FIELDS.some((field) => fields.has(field)) ? 'paper' : 'dashboard',
    zoom: scaled(axis, zoom, 1, middleOf(zoom)),
    cards: (readCards(fields, dataset) ?? view.cards).map((card) => ({
      ...card,
      search: fields.get(`find.${card.column}`) ?? undefined,
    })),
    filters: [...filtered].flatMap((column) => (column && readFilter(fields, column)) ?? []),
    rank:
      ranksOf(dataset).find((rank) => rank.by !== 'rows' && fields.get(rank.by) === rank.column) ??
      view.rank,
    tau: tau >= MIN_TAU && tau <= 1 ? tau : view.tau,
    traced: value === null ? view.traced : findValue(table.column(column), value),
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
  for (const verb of ['is', 'not']) {
    const texts = [...new Set(fields.getAll(`${verb}.${name}`))];
    const values = measure ? texts.map(parseFloat).filter(Number.isFinite) : texts;
    if (values.length > 0) return { column: name, values, isExcluded: verb === 'not' };
  }
  const from = Number(fields.get(`from.${name}`) ?? -Infinity);
  const to = Number(fields.get(`to.${name}`) ?? Infinity);
  return measure && from < to ? between(name, from, to) : undefined;
}
