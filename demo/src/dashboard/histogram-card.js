/** @import { Column, Dataset, Frame } from '../types.js' */
/** @import { Explorer } from '../view/explorer.js' */
/** @import { ShouldPrepare } from '../view/pace.js' */

import { element, partOf, setAttribute, setText } from '../dom.js';
import { formatAmount } from '../format.js';
import { counted } from '../reader/wording.js';
import { filterOn } from '../view/filters.js';
import { clamp } from '../view/spans.js';
import { formatBounds } from './chips.js';
import { HistogramBrush } from './histogram-brush.js';
import { ticksOf } from './histogram-ticks.js';

const PERCENTILES = { median: 0.5, p95: 0.95 };
/** A bin with any rows stays visible. */
const LEAST_HEIGHT = 0.015;

/** @param {number | undefined} percentile */
const format = (percentile) => (percentile === undefined ? '–' : formatAmount(percentile));

/** A column of numbers as bars, with its median and 95th percentile. */
export class HistogramCard {
  #root;
  #column;
  #noun;
  #measure;
  /** The outer bins are open, so every number has one. */
  #edges;
  #brush;
  /** @type {number[]} */
  #counts = [];
  /** @type {number | undefined} */
  #hovered;

  /**
   * @param {HTMLElement} root
   * @param {Explorer} explorer
   * @param {Dataset} dataset
   * @param {string} column
   */
  constructor(root, explorer, dataset, column) {
    this.#root = root;
    this.#column = column;
    this.#noun = dataset.noun;
    this.#measure = /** @type {Required<Column>} */ (dataset.columns.get(column)).measure;
    this.#edges = [-Infinity, ...this.#measure.edges, Infinity];
    this.#brush = new HistogramBrush(root, explorer, column, this.#edges, (bin) => {
      this.#hovered = bin;
      this.#drawReading();
    });
    setText(partOf(root, 'unit'), dataset.units?.[column] ?? '');
    partOf(root, 'bins', SVGSVGElement).setAttribute('viewBox', `0 0 ${this.#edges.length - 1} 1`);
    this.#drawTicks();
  }

  /**
   * @param {Frame} frame
   * @param {ShouldPrepare} shouldPrepare
   */
  draw({ views, filters, range, before }, shouldPrepare) {
    const view = views.ignoring(this.#column);
    const index = view.column(this.#column);
    if (shouldPrepare(this.#column)) index.prepare('quantile');
    const rows = view.rows(...range);
    this.#counts = index.histogram(...rows, this.#edges);
    this.#drawBars();
    this.#drawReading();

    const filter = filterOn(filters, this.#column);
    const bounds = filter && 'from' in filter ? filter : undefined;
    this.#brush.draw(bounds, (value) => this.#placeOf(value));

    const shares = Object.values(PERCENTILES);
    const now = index.quantile(...rows, shares);
    const earlier = before && index.quantile(...view.rows(...before), shares);
    Object.keys(PERCENTILES).forEach((name, i) => {
      const mark = partOf(this.#root, `${name}-mark`);
      mark.toggleAttribute('hidden', now[i] === undefined);
      mark.style.left = `${100 * this.#placeOf(now[i] ?? 0)}%`;
      setText(partOf(this.#root, name), format(now[i]));
      setText(partOf(this.#root, `${name}-before`), earlier ? `was ${format(earlier[i])}` : '');
    });
  }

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
    setText(reading, `${bounds}: ${counted(this.#counts[bin], this.#noun)}`);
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
