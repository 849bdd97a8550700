// What the bar under the pointer stands for.

/** @import { Frame } from '../types.js' */
/** @import { Bin } from './bins.js' */

import { byId, setText } from '../dom.js';
import { shareAcross } from '../drag.js';
import { formatAmount, formatShare, formatValue } from '../format.js';
import { counted } from '../reader/wording.js';
import { nameOf } from '../view/ranking.js';
import { widthOf } from '../view/spans.js';
import { tracedIn } from './bins.js';
import { formatBin } from './calendar.js';

export class ReadOut {
  #box = byId('read-out');
  /** @type {{ frame: Frame, bins: Bin[] } | undefined} */
  #chart;
  /** @type {number | undefined} How far across the pointer is, from 0 to 1. */
  #place;

  constructor() {
    const plot = byId('plot', SVGSVGElement);
    plot.addEventListener('pointermove', (event) =>
      this.#moveTo(event.buttons ? undefined : shareAcross(plot, event)),
    );
    plot.addEventListener('pointerleave', () => this.#moveTo(undefined));
  }

  /**
   * @param {Frame} frame
   * @param {Bin[]} bins
   */
  follow(frame, bins) {
    this.#chart = { frame, bins };
    this.#moveTo(this.#place);
  }

  /** @param {number | undefined} place */
  #moveTo(place) {
    this.#place = place;
    if (!this.#chart) return;
    const { frame, bins } = this.#chart;
    const { dataset, axis, rank, zoom } = frame;
    const position = zoom[0] + (place ?? NaN) * widthOf(zoom);
    const bin = bins.find(({ span }) => span[0] <= position && position < span[1]);
    this.#box.toggleAttribute('hidden', !bin);
    if (!bin || place === undefined) return;

    const traced = tracedIn(frame);
    const facts = [counted(bin.rows, dataset.noun)];
    if (rank.by !== 'rows') facts.push(`${nameOf(rank, dataset)} ${formatAmount(bin.height)}`);
    if (traced !== undefined && bin.rows > 0) {
      facts.push(`${formatValue(traced)} ${formatShare(bin.traced / bin.rows)}`);
    }
    setText(byId('read-out-when'), formatBin(axis, bin.span));
    setText(byId('read-out-facts'), facts.join(' · '));
    this.#box.style.left = `${100 * place}%`;
    this.#box.classList.toggle('flipped', place > 0.5);
  }
}
