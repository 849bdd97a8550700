/** @import { Drag } from '../drag.js' */
/** @import { Frame, Span } from '../types.js' */
/** @import { Explorer } from '../view/explorer.js' */
/** @import { Part } from './keys.js' */

import { scaleLinear } from 'd3-scale';
import { byId, setAttribute } from '../dom.js';
import { followDrags, shareAcross } from '../drag.js';
import { clamp, covers, grainOf, middleOf, placed, snapped, widthOf } from '../view/spans.js';
import { pressKey } from './keys.js';

/** @type {Part[]} */
const PARTS = ['start', 'end', 'whole'];
/** In pixels: the least width of the range's middle, and the width that takes hold of an end. */
const TARGETS = matchMedia('(pointer: coarse)').matches
  ? { middle: 28, end: 32 }
  : { middle: 12, end: 14 };
const GRIP_PIXELS = 8;

/**
 * @param {string} id
 * @param {Span} pixels
 */
function place(id, [left, right]) {
  const target = byId(id, SVGRectElement);
  setAttribute(target, 'x', String(left));
  setAttribute(target, 'width', String(Math.max(right - left, 0)));
  return target;
}

/** The range on the timeline, for the mouse, a finger and the keyboard. */
export class Brush {
  #explorer;
  #plot = byId('plot', SVGSVGElement);
  /** @type {Partial<Record<Part, Span>>} The pixels at which each part can be taken hold of. */
  #targets = {};
  #width = 0;

  /** @param {Explorer} explorer */
  constructor(explorer) {
    this.#explorer = explorer;
    for (const part of PARTS) {
      byId(`brush-${part}`, SVGRectElement).addEventListener('keydown', (event) =>
        pressKey(explorer, part, event),
      );
    }
    followDrags(this.#plot, {
      onDrag: (press) => explorer.frame && this.#drag(explorer.frame, press),
      onTap: (press) => explorer.frame && this.#tap(explorer.frame, press),
    });
  }

  /**
   * @param {Frame} frame
   * @param {number} width
   */
  draw({ axis, range, zoom, before }, width) {
    const x = scaleLinear(zoom, [0, width]).clamp(true);
    const [left, right] = range.map((position) => x(position));
    place('veil-start', [0, left]);
    place('veil-end', [right, width]);
    place('before', [before ? x(before[0]) : left, left]);
    place('outline', [left, right]);

    // The ends of a narrow range stand off from it, which leaves room to move it by its middle.
    const centre = middleOf([left, right]);
    const reach = Math.max((right - left - TARGETS.end) / 2, TARGETS.middle / 2);
    const gripReach = Math.max((right - left) / 2, (TARGETS.middle + GRIP_PIXELS) / 2);
    this.#width = width;
    // A range that fills the screen has nowhere to go, so a drag inside it draws a new one.
    const canMove = !covers(range, zoom) && range[1] > zoom[0] && range[0] < zoom[1];
    this.#targets = canMove ? { whole: [centre - reach, centre + reach] } : {};
    /** @type {const} */ (['start', 'end']).forEach((part, end) => {
      const side = 2 * end - 1;
      const [grip, near] = [gripReach, reach].map((distance) => centre + side * distance);
      const far = near + side * TARGETS.end;
      const isInSight = clamp(range[end], zoom) === range[end];
      if (isInSight) this.#targets[part] = [Math.min(near, far), Math.max(near, far)];
      const half = isInSight ? GRIP_PIXELS / 2 : 0;
      place(`grip-${part}`, [grip - half, grip + half]);
    });

    for (const part of PARTS) {
      const position = range[part === 'end' ? 1 : 0];
      const text = part === 'whole' ? axis.formatSpan(range) : axis.formatPosition(position);
      const target = place(`brush-${part}`, this.#targets[part] ?? [left, right]);
      setAttribute(target, 'data-free', part in this.#targets);
      setAttribute(target, 'aria-valuemin', String(axis.extent[0]));
      setAttribute(target, 'aria-valuemax', String(axis.extent[1]));
      setAttribute(target, 'aria-valuenow', String(position));
      setAttribute(target, 'aria-valuetext', text);
    }
  }

  /** @param {PointerEvent} press */
  #partAt(press) {
    const pixel = shareAcross(this.#plot, press) * this.#width;
    return PARTS.find((part) => clamp(pixel, this.#targets[part] ?? [NaN, NaN]) === pixel);
  }

  /**
   * Works in positions and not in pixels, so an end that is off the screen stays where it is.
   * @param {Frame} frame
   * @param {PointerEvent} press
   * @returns {Drag}
   */
  #drag(frame, press) {
    const { axis, range: first, zoom } = frame;
    const part = this.#partAt(press);
    const grain = grainOf(axis, zoom);
    /** @param {PointerEvent} event */
    const positionOf = (event) => zoom[0] + shareAcross(this.#plot, event) * widthOf(zoom);
    /** @param {number} position */
    const stopNear = (position) => clamp(axis.round(clamp(position, zoom), grain), axis.extent);
    const origin = positionOf(press);
    const [fixed, held] = { start: [first[1], first[0]], end: first, whole: first }[
      part ?? 'whole'
    ];

    /** @param {number} distance */
    function rangeAfter(distance) {
      if (part === 'whole') return moved(frame, first[0] + distance);
      const ends = part
        ? [fixed, stopNear(held + distance)]
        : [stopNear(origin), stopNear(origin + distance)];
      return ends[0] === ends[1]
        ? undefined
        : snapped(axis, [Math.min(...ends), Math.max(...ends)], 1);
    }
    return {
      move: (event) => {
        const range = rangeAfter(positionOf(event) - origin);
        if (range) this.#explorer.update({ range, isLive: false }, press);
      },
      undo: () => this.#explorer.update({ range: first }, press),
    };
  }

  /**
   * A tap beside the range brings it there. Any tap stops a replay.
   * @param {Frame} frame
   * @param {PointerEvent} press
   */
  #tap(frame, press) {
    const { range, zoom, isLive } = frame;
    if (isLive) return this.#explorer.update({ isLive: false });
    const position = zoom[0] + shareAcross(this.#plot, press) * widthOf(zoom);
    if (this.#partAt(press) || clamp(position, range) === position) return;
    this.#explorer.update({ range: moved(frame, position - widthOf(range) / 2) });
  }
}

/**
 * The range, starting at the stop nearest to a position. If it ended at a stop it still does, even
 * across a change of the clocks.
 * @param {Frame} frame
 * @param {number} position
 * @returns {Span}
 */
function moved({ axis, range, zoom }, position) {
  const grain = grainOf(axis, zoom);
  const span = placed(axis.round(position, grain), widthOf(range), axis.extent);
  const isRound = range.every((end) => axis.round(end, grain) === end);
  return isRound ? snapped(axis, span, grain) : span;
}
