// The timeline's picture: rows per bin as bars, and the traced value's share of them as a line.

/** @import { Frame } from '../types.js' */
/** @import { Bin } from './bins.js' */

import { axisBottom, axisLeft, axisRight } from 'd3-axis';
import { scaleLinear, scaleUtc } from 'd3-scale';
import { select } from 'd3-selection';
import { line } from 'd3-shape';
import { byId, setText } from '../dom.js';
import { formatCount, formatPercent, formatValue } from '../format.js';
import { clamp, middleOf, widthOf } from '../view/spans.js';
import { binsOf } from './bins.js';
import { formatPeriod, formatTick } from './calendar.js';

/** @typedef {{ width: number, height: number }} Size */

const PIXELS_PER_BIN = 5;
const PIXELS_PER_TICK = 110;
const MIN_TICKS = 3.5;
/** The bars stay low, to leave the line some room of its own. */
const BAR_HEIGHT_SHARE = 0.62;
/** Shares of bins this much emptier than the fullest are noise, and do not set the scale. */
const THIN_BIN = 0.05;

const COMPACT = new Intl.NumberFormat('en-US', { notation: 'compact' });

/** @param {string} id */
const group = (id) => select(byId(id, SVGGElement));

/**
 * @param {Frame} frame
 * @param {Size} size
 */
export function drawChart(frame, size) {
  const { dataset, zoom, traced } = frame;
  const { axis } = dataset;
  const bins = binsOf(frame, size.width / PIXELS_PER_BIN);
  const x = scaleLinear(zoom, [0, size.width]);
  drawBars(bins, x, size);
  // A bin that the data barely enters says little about shares.
  const covered = bins.filter(({ span }) => clamp(middleOf(span), axis.extent) === middleOf(span));
  drawTrace(traced === undefined ? [] : covered, x, size);

  const tickCount = Math.max(MIN_TICKS, size.width / PIXELS_PER_TICK);
  const positions = (axis.isTime ? scaleUtc().domain(zoom) : x).ticks(tickCount).map(Number);
  const formatPosition = axis.isTime ? formatTick : formatCount;
  const ticks = axisBottom(x)
    .tickValues(positions.filter(Number.isInteger))
    .tickFormat((position) => formatPosition(Number(position)));
  group('position-axis').attr('transform', `translate(0,${size.height})`).call(ticks);

  const period = axis.isTime ? formatPeriod(widthOf(bins[0].span)) : 'bar';
  setText(byId('bars-legend'), `${dataset.noun}s per ${period}`);
  byId('trace-legend').hidden = traced === undefined;
  if (traced !== undefined) setText(byId('trace-name'), formatValue(traced));
}

/**
 * @param {Bin[]} bins
 * @param {(position: number) => number} x
 * @param {Size} size
 */
function drawBars(bins, x, { height }) {
  const most = Math.max(1, ...bins.map(({ rows }) => rows));
  const y = scaleLinear([0, most], [height, height * (1 - BAR_HEIGHT_SHARE)]);
  const bars = bins.map(({ span, rows }) => {
    const [left, right] = span.map((position) => Math.round(x(position)));
    return rows === 0
      ? ''
      : `M${left},${height}V${Math.min(y(rows), height - 1)}H${right - 1}V${height}`;
  });
  byId('bars', SVGPathElement).setAttribute('d', bars.join(''));
  const ticks = axisLeft(y).tickValues(y.ticks(2).filter(Number.isInteger)).tickSize(0);
  group('rows-axis').call(ticks.tickPadding(8).tickFormat((rows) => COMPACT.format(Number(rows))));
}

/**
 * @param {Bin[]} bins
 * @param {(position: number) => number} x
 * @param {Size} size
 */
function drawTrace(bins, x, { width, height }) {
  const filled = bins.filter(({ rows }) => rows > 0);
  const thin = THIN_BIN * Math.max(...filled.map(({ rows }) => rows));
  /** @param {Bin[]} some */
  const highestShare = (some) => Math.max(0, ...some.map(({ traced, rows }) => traced / rows));
  const top = highestShare(filled.filter(({ rows }) => rows >= thin)) || highestShare(filled) || 1;
  const y = scaleLinear([0, top], [height - 1, 6]);

  /** @type {[number, number][]} */
  const points = bins.map(({ span, traced, rows }) => [x(middleOf(span)), y(traced / rows)]);
  const path = line().defined((_, i) => bins[i].rows > 0);
  byId('trace', SVGPathElement).setAttribute('d', path(points) ?? '');
  const ticks = axisRight(y)
    .tickValues(points.length > 0 ? y.ticks(3) : [])
    .tickSize(0);
  group('share-axis')
    .attr('transform', `translate(${width},0)`)
    .call(ticks.tickPadding(8).tickFormat((share) => formatPercent(Number(share))));
}
