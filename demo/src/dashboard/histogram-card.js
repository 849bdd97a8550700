/** @import { Column, Frame, Row } from '../types.js' */
/** @import { CardContext } from './cards.js' */

import { element, partOf, setAttribute, setText } from '../dom.js';
import { formatAmount } from '../format.js';
import { counted } from '../reader/wording.js';
import { compared, scopeOf } from '../view/requests.js';
import { clamp } from '../view/spans.js';
import { formatBounds } from './chips.js';
import { mountHistogramBrush } from './histogram-brush.js';
import { ticksOf } from './histogram-ticks.js';

const PERCENTILES = { median: 0.5, p95: 0.95 };
/** A bin with any rows stays visible. */
const LEAST_HEIGHT = 0.015;

/** A column of numbers as bars, with its median and 95th percentile. */
export class HistogramCard {
  #root;
  #column;
  #noun;
  #measure;
  /** The outer bins are open, so every number has one. */
  #edges;
  /** @type {number[]} */
  #counts = [];
  /** @type {number | undefined} */
  #hovered;

  /** @param {CardContext} context */
  constructor(context) {
    const { root, dataset, column } = context;
    this.#root = root;
    this.#column = column;
    this.#noun = dataset.noun;
    this.#measure = /** @type {Required<Column>} */ (dataset.columns.get(column)).measure;
    this.#edges = [-Infinity, ...this.#measure.edges, Infinity];
    mountHistogramBrush(context, {
      edges: this.#edges,
      placeOf: (value) => this.#placeOf(value),
      onPoint: (bin) => {
        this.#hovered = bin;
        this.#drawReading();
      },
    });
    setText(partOf(root, 'unit'), dataset.units?.[column] ?? '');
    partOf(root, 'bins', SVGSVGElement).setAttribute('viewBox', `0 0 ${this.#edges.length - 1} 1`);
    this.#drawTicks();
  }

  /** @param {Frame} frame */
  requestsOf = (frame) => {
    const column = this.#column;
    const scope = scopeOf(frame, column);
    const measures = Object.entries(PERCENTILES).map(([name, p]) => [
      name,
      { quantile: column, p },
    ]);
    return {
      bins: { ...scope, by: { bin: column, edges: this.#edges, as: 'from' } },
      percentiles: { ...scope, measures: compared(frame, Object.fromEntries(measures)) },
    };
  };

  /**
   * @param {Record<string, Row[]>} answers
   * @param {Frame} frame
   */
  draw = ({ bins, percentiles: [percentiles] }, { before }) => {
    this.#counts = bins.map(({ count }) => count);
    this.#drawBars();
    this.#drawReading();
    /** @param {string} name The percentiles of bigints are bigints. */
    const read = (name) => (percentiles[name] === null ? null : Number(percentiles[name]));
    for (const name of Object.keys(PERCENTILES)) {
      const mark = partOf(this.#root, `${name}-mark`);
      mark.toggleAttribute('hidden', read(name) === null);
      mark.style.left = `${100 * this.#placeOf(read(name) ?? 0)}%`;
      setText(partOf(this.#root, name), formatAmount(read(name)));
      const earlier = before ? `was ${formatAmount(read(`${name}Before`))}` : '';
      setText(partOf(this.#root, `${name}-before`), earlier);
    }
  };

  #drawBars() {
    const most = Math.max(...this.#counts);
    const bars = this.#counts.map((count, bin) => {
      const top = 1 - Math.max(count / most, LEAST_HEIGHT);
      return count > 0 ? `M${bin + 0.07},1V${top.toFixed(3)}h.86V1` : '';
    });
    setAttribute(partOf(this.#root, 'bars', SVGPathElement), 'd', bars.join(''));
  }

  #drawReading() {
    const bin = this.#hovered;
    const reading = partOf(this.#root, 'reading');
    if (bin === undefined) return setText(reading, '');
    const bounds = formatBounds({ from: this.#edges[bin], to: this.#edges[bin + 1] });
    setText(reading, `${bounds}: ${counted(this.#counts[bin] ?? 0, this.#noun)}`);
  }

  #drawTicks() {
    for (const { edge, label } of ticksOf(this.#measure.edges)) {
      const tick = element('span', '', label);
      tick.style.left = `${100 * this.#placeOf(edge)}%`;
      partOf(this.#root, 'ticks').append(tick);
    }
  }

  /**
   * How far across a number lies, from 0 to 1. All bins are drawn equally wide.
   * @param {number} value
   */
  #placeOf(value) {
    const { edges, least, most } = this.#measure;
    if (value > most) return 1;
    const bin = edges.findLastIndex((edge) => edge <= value) + 1;
    const [low, high] = [edges[bin - 1] ?? least, edges[bin] ?? most];
    return (bin + clamp((value - low) / (high - low) || 0, [0, 1])) / (edges.length + 1);
  }
}
