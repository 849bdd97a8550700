/** @import { D3BrushEvent } from 'd3-brush' */
/** @import { Frame, Span } from '../types.js' */
/** @import { Explorer } from '../view/explorer.js' */
/** @import { Size } from './chart.js' */

import { brushX } from 'd3-brush';
import { scaleLinear } from 'd3-scale';
import { pointer, select } from 'd3-selection';
import { byId } from '../dom.js';
import { grainOf, middleOf, shifted, snapped } from '../view/spans.js';
import { pressKey } from './keys.js';

/** The parts of the brush that take the keyboard, in the order of the Tab key. */
const PARTS = /** @type {const} */ ([
  { part: 'whole', selector: '.selection', label: 'Range' },
  { part: 'start', selector: '.handle--w', label: 'Start of the range' },
  { part: 'end', selector: '.handle--e', label: 'End of the range' },
]);

/** The range on the timeline, for the mouse, a finger and the keyboard. */
export class Brush {
  #explorer;
  #group = select(byId('brush', SVGGElement));
  #brush = brushX().touchable(true).keyModifiers(false);
  #x = scaleLinear().clamp(true);
  /** @type {{ rangeBefore: Span, isAbandoned: boolean } | undefined} */
  #drag;

  /** @param {Explorer} explorer */
  constructor(explorer) {
    this.#explorer = explorer;
    this.#brush
      .handleSize(matchMedia('(pointer: coarse)').matches ? 28 : 14)
      .on('start brush end', (event) => event.sourceEvent && this.#follow(event));
    this.#keepToOneFinger();
  }

  /** Undoes the drag under way, which turned out to be the start of a pinch. */
  abandon() {
    if (!this.#drag) return;
    this.#drag.isAbandoned = true;
    this.#explorer.update({ range: this.#drag.rangeBefore });
  }

  /** @param {Size} size */
  resize({ width, height }) {
    const isNew = this.#group.select('.overlay').empty();
    this.#x.range([0, width]);
    this.#group.call(
      this.#brush.extent([
        [0, 0],
        [width, height],
      ]),
    );
    select(byId('grips', SVGGElement)).attr('transform', `translate(0,${height / 2})`);
    if (!isNew) return;
    for (const { part, selector, label } of PARTS) {
      const target = this.#group.select(selector).raise().attr('id', `brush-${part}`);
      target.attr('role', 'slider').attr('tabindex', 0).attr('aria-label', label);
      target.attr('aria-describedby', 'timeline-help');
      target.on('keydown', (event) => pressKey(this.#explorer, part, event));
    }
  }

  /** @param {Frame} frame */
  draw({ dataset: { axis }, range, zoom, before }) {
    const [left, right] = range.map(this.#x.domain(zoom));
    if (!this.#drag || this.#drag.isAbandoned) this.#group.call(this.#brush.move, [left, right]);
    // A range that fills the screen has nowhere to go, so a drag inside it draws a new one.
    this.#group.classed('full', range[0] <= zoom[0] && range[1] >= zoom[1]);
    select('#veils')
      .selectChildren()
      .data([
        [0, left],
        [right, this.#x.range()[1]],
      ])
      .attr('x', ([from]) => from)
      .attr('width', ([from, to]) => to - from);
    const from = before ? this.#x(before[0]) : left;
    select('#before')
      .attr('x', from)
      .attr('width', left - from);
    select('#grips')
      .selectChildren()
      .data(range)
      .attr('transform', (position) => `translate(${this.#x(position)},0)`)
      .attr('visibility', (position) =>
        position < zoom[0] || position > zoom[1] ? 'hidden' : null,
      );

    for (const { part } of PARTS) {
      const position = range[part === 'end' ? 1 : 0];
      const text = part === 'whole' ? axis.formatSpan(range) : axis.formatPosition(position);
      select(`#brush-${part}`)
        .attr('aria-valuemin', axis.extent[0])
        .attr('aria-valuemax', axis.extent[1])
        .attr('aria-valuenow', position)
        .attr('aria-valuetext', text);
    }
  }

  /** Two fingers are a pinch, but d3 would take them for a resize. */
  #keepToOneFinger() {
    this.#brush.filter(
      ({ button, ctrlKey, touches }) => !button && !ctrlKey && !(touches?.length > 1),
    );
    // d3 expects to have seen the start of every touch that reaches it.
    for (const type of ['touchmove', 'touchend', 'touchcancel']) {
      byId('timeline').addEventListener(type, (event) => this.#drag ?? event.stopPropagation(), {
        capture: true,
        passive: true,
      });
    }
    // It also misses the end of a drag when the last finger lifts outside the brush.
    addEventListener('touchend', ({ touches }) => {
      if (touches.length > 0 || !this.#drag) return;
      this.#drag = undefined;
      this.#group.attr('pointer-events', 'all');
    });
  }

  /** @param {D3BrushEvent<unknown>} event */
  #follow({ type, selection, sourceEvent }) {
    const { frame } = this.#explorer;
    if (!frame) return;
    const { axis } = frame.dataset;
    const drag = (this.#drag ??= { rangeBefore: frame.range, isAbandoned: false });
    if (type === 'end') this.#drag = undefined;
    /** @param {Span} span */
    const snap = (span) => snapped(axis, span, grainOf(axis, frame.zoom));

    if (type === 'brush' && selection && !drag.isAbandoned) {
      const [low, high] = selection.map((pixel) => this.#x.invert(Number(pixel)));
      const range = snap([low, high]);
      if (range.some((end, i) => end !== frame.range[i])) this.#explorer.update({ range });
    } else if (type === 'end' && !selection && !drag.isAbandoned) {
      // A click beside the range brings it there.
      const [pixel] = pointer(sourceEvent.changedTouches?.[0] ?? sourceEvent, this.#group.node());
      const distance = this.#x.invert(pixel) - middleOf(drag.rangeBefore);
      this.#explorer.update({ range: snap(shifted(drag.rangeBefore, distance, axis.extent)) });
    } else if (type === 'end') {
      this.draw(frame);
    }
  }
}
