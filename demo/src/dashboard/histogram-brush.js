/** @import { RangeFilter } from '../types.js' */
/** @import { Explorer } from '../view/explorer.js' */

import { partOf } from '../dom.js';
import { between, filterOn, withFilter } from '../view/filters.js';
import { clamp } from '../view/spans.js';

/** @param {RangeFilter | undefined} filter */
const boundsOf = (filter) => [filter?.from ?? -Infinity, filter?.to ?? Infinity];

/** The two ways to filter by a histogram: a drag across its bins, and bounds that are typed. */
export class HistogramBrush {
  #explorer;
  #column;
  #band;
  #inputs;
  /** @type {RangeFilter | undefined} */
  #drawn;

  /**
   * @param {HTMLElement} root
   * @param {Explorer} explorer
   * @param {string} column
   * @param {number[]} edges
   * @param {(bin: number | undefined) => void} onHover
   */
  constructor(root, explorer, column, edges, onHover) {
    this.#explorer = explorer;
    this.#column = column;
    this.#band = partOf(root, 'band');
    this.#inputs = ['from', 'to'].map((end) => partOf(root, end, HTMLInputElement));
    for (const input of this.#inputs) input.addEventListener('change', () => this.#readInputs());
    this.#followPointer(partOf(root, 'plot'), edges, onHover);
  }

  /**
   * @param {RangeFilter | undefined} filter
   * @param {(value: number) => number} placeOf
   */
  draw(filter, placeOf) {
    if (filter === this.#drawn) return;
    const [old, bounds] = [this.#drawn, filter].map(boundsOf);
    this.#drawn = filter;
    const [left, right] = bounds.map(placeOf);
    this.#band.hidden = !filter;
    this.#band.style.insetInline = `${100 * left}% ${100 * (1 - right)}%`;
    this.#inputs.forEach((input, end) => {
      // The other end's change must not wipe out what is being typed.
      if (input === document.activeElement && bounds[end] === old[end]) return;
      input.value = Number.isFinite(bounds[end]) ? String(bounds[end]) : '';
      input.setCustomValidity('');
    });
  }

  #readInputs() {
    const [low, high] = this.#inputs;
    const from = low.value === '' ? -Infinity : low.valueAsNumber;
    const to = high.value === '' ? Infinity : high.valueAsNumber;
    high.setCustomValidity(from < to ? '' : `This must be over ${from}.`);
    if (low.reportValidity() && high.reportValidity()) this.#set(from, to);
  }

  /**
   * @param {HTMLElement} plot
   * @param {number[]} edges
   * @param {(bin: number | undefined) => void} onHover
   */
  #followPointer(plot, edges, onHover) {
    /** @type {{ anchor: number, hasMoved: boolean } | undefined} */
    let drag;
    /** @param {PointerEvent} event */
    function binAt({ clientX }) {
      const { left, width } = plot.getBoundingClientRect();
      const binCount = edges.length - 1;
      return clamp(Math.floor((binCount * (clientX - left)) / width), [0, binCount - 1]);
    }

    plot.addEventListener('pointerdown', (event) => {
      if (event.button !== 0) return;
      plot.setPointerCapture(event.pointerId);
      drag = { anchor: binAt(event), hasMoved: false };
    });
    plot.addEventListener('pointermove', (event) => {
      const bin = binAt(event);
      onHover(bin);
      if (!drag || !(drag.hasMoved ||= bin !== drag.anchor)) return;
      this.#set(edges[Math.min(drag.anchor, bin)], edges[Math.max(drag.anchor, bin) + 1]);
    });
    plot.addEventListener('pointerup', () => {
      if (!drag || drag.hasMoved) return;
      // A click picks one bin, or lifts the filter that there is.
      if (this.#drawn) this.#set(-Infinity, Infinity);
      else this.#set(edges[drag.anchor], edges[drag.anchor + 1]);
    });
    plot.addEventListener('lostpointercapture', () => (drag = undefined));
    plot.addEventListener('pointerleave', () => onHover(undefined));
  }

  /**
   * @param {number} from
   * @param {number} to
   */
  #set(from, to) {
    const column = this.#column;
    this.#explorer.update(({ filters }) => {
      const old = filterOn(filters, column);
      const isSame = old && 'from' in old && old.from === from && old.to === to;
      return isSame ? {} : { filters: withFilter(filters, column, between(column, from, to)) };
    });
  }
}
