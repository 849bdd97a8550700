// Keeps the view of the flights in the address, after the #. What cannot be read gets its default.

/** @import { Layout } from 'rangefreq' */
/** @import { Axis } from '../data/axis.js' */
/** @import { Dataset, Frame, Scene, Span, View } from '../types.js' */

import { LAYOUTS } from '../data/columns.js';
import { formatIso, formatValue } from '../format.js';
import { findValue, parseIso } from './find-value.js';
import { middleOf, scaled, snapped } from './spans.js';
import { MIN_TAU, suggestTau } from './tau.js';

/** @type {Span} */
const OPENING_RANGE = [Date.UTC(2001, 1, 1), Date.UTC(2001, 3, 1)];

/** @param {Frame} frame */
export function hashOf({ dataset, column, layout, tau, range, zoom, traced }) {
  /** @param {Span} span */
  const write = (span) => span.map((time) => formatIso(new Date(time))).join('_');
  const { axis } = dataset;
  const fields = new URLSearchParams({ column, layout, tau: String(tau), range: write(range) });
  if (zoom !== axis.extent) fields.set('zoom', write(snapped(axis, zoom, axis.units[0])));
  fields.set('value', traced === undefined ? '' : formatValue(traced));
  return `#${String(fields).replaceAll('%3A', ':')}`;
}

/**
 * @param {string} hash
 * @param {Dataset} dataset
 * @returns {{ column: string, layout: Layout }}
 */
export function choiceIn(hash, { columns }) {
  const fields = new URLSearchParams(hash.slice(1));
  return {
    column: columns.find((name) => name === fields.get('column')) ?? columns[0],
    layout: LAYOUTS.find((name) => name === fields.get('layout')) ?? LAYOUTS[0],
  };
}

/**
 * @param {string} hash
 * @param {Scene} scene
 * @returns {View}
 */
export function viewIn(hash, { dataset: { axis }, index }) {
  const fields = new URLSearchParams(hash.slice(1));
  const range = readSpan(fields.get('range'), axis) ?? OPENING_RANGE;
  const zoom = readSpan(fields.get('zoom'), axis) ?? axis.extent;
  const tau = Number(fields.get('tau'));
  const value = fields.get('value');
  return {
    range,
    zoom: scaled(axis, zoom, 1, middleOf(zoom)),
    tau: tau >= MIN_TAU && tau <= 1 ? tau : suggestTau(index, ...axis.rows(range)),
    traced: value === null ? index.mode(0, index.length)?.value : findValue(index, value),
  };
}

/**
 * @param {string | null} text
 * @param {Axis} axis
 */
function readSpan(text, axis) {
  const [low, high] = (text ?? '').split('_').map((time) => parseIso(time).getTime());
  return low < high ? snapped(axis, [low, high], axis.units[0]) : undefined;
}
