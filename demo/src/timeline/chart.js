// The timeline's picture: the ranking's measure as bars, and the traced value's share of rows as a line.

/** @import { Frame } from '../types.js' */
/** @import { Bin } from './bins.js' */

import { axisBottom, axisLeft, axisRight } from 'd3-axis';
import { scaleLinear, scaleUtc } from 'd3-scale';
import { select } from 'd3-selection';
import { line } from 'd3-shape';
import { byId, setText } from '../dom.js';
import { formatCount, formatPercent, formatShort, formatValue } from '../format.js';
import { clamp, middleOf } from '../view/spans.js';
import { tracedIn } from './bins.js';
import { formatTick } from './calendar.js';

/** @typedef {{ width: number, height: number }} Size */

const PIXELS_PER_TICK = 100;
const MIN_TICKS = 4;
/** Round ticks can lie much closer than was asked for. Labels need this much room. */
const PIXELS_PER_LABEL = 72;
/** Under a line the bars stay low, to leave it some room of its own. */
const BAR_HEIGHT_SHARES = { alone: 0.94, underLine: 0.62 };
/** Shares of bins this much emptier than the fullest are noise, and do not set the scale. */
const THIN_BIN = 0.05;

/** @param {string} id */
const group = (id) => select(byId(id, SVGGElement));

/**
 * @param {Frame} frame
 * @param {Bin[]} bins
 * @param {Size} size
 */
export function drawChart(frame, bins, size) {
  const { axis, zoom } = frame;
  const traced = tracedIn(frame);
  const x = scaleLinear(zoom, [0, size.width]);
  drawBars(bins, x, size, BAR_HEIGHT_SHARES[traced === undefined ? 'alone' : 'underLine']);
  // A bin that the data barely enters says little about shares.
  const covered = bins.filter(({ span }) => clamp(middleOf(span), axis.extent) === middleOf(span));
  drawTrace(traced === undefined ? [] : covered, x, size);

  const tickCount = Math.max(MIN_TICKS, size.width / PIXELS_PER_TICK);
  const positions = (axis.isTime ? scaleUtc().domain(zoom.map(axis.toWall)) : x)
    .ticks(tickCount)
    .map((wall) => axis.fromWall(Number(wall)));
  const formatPosition = axis.isTime
    ? (/** @type {number} */ time) => formatTick(axis.toWall(time), zoom)
    : formatCount;
  const stride = Math.ceil(PIXELS_PER_LABEL / (x(positions[1]) - x(positions[0]))) || 1;
  const ticks = axisBottom(x)
    .tickValues(positions.filter((position, i) => i % stride === 0 && Number.isInteger(position)))
    .tickFormat((position) => formatPosition(Number(position)));
  group('position-axis').attr('transform', `translate(0,${size.height})`).call(ticks);

  byId('trace-legend').hidden = traced === undefined;
  if (traced !== undefined) setText(byId('trace-name'), formatValue(traced));
}

/**
 * @param {Bin[]} bins
 * @param {(position: number) => number} x
 * @param {Size} size
 * @param {number} heightShare
 */
function drawBars(bins, x, size, heightShare) {
  const heights = bins.map(({ height }) => height ?? 0);
  const [least, most] = [Math.min(0, ...heights), Math.max(0, ...heights)];
  const y = scaleLinear(
    [least, least < most ? most : 1],
    [size.height, size.height * (1 - heightShare)],
  );
  const base = y(0);
  const bars = bins.map(({ span }, place) => {
    const height = heights[place];
    const [left, right] = span.map((position) => Math.round(x(position)));
    const top = height > 0 ? Math.min(y(height), base - 1) : Math.max(y(height), base + 1);
    return height === 0 ? '' : `M${left},${base}V${top}H${right - 1}V${base}`;
  });
  byId('bars', SVGPathElement).setAttribute('d', bars.join(''));
  const isWhole = heights.every(Number.isInteger);
  const ticks = axisLeft(y).tickValues(
    y.ticks(2).filter((tick) => !isWhole || Number.isInteger(tick)),
  );
  group('rows-axis').call(
    ticks
      .tickSize(0)
      .tickPadding(8)
      .tickFormat((tick) => formatShort(Number(tick))),
  );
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
