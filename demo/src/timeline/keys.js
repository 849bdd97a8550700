// What the keyboard does to the brush, and what it and the buttons do to the zoom.

/** @import { Frame, Span, View } from '../types.js' */
/** @import { Explorer } from '../view/explorer.js' */

import { clamp, grainOf, middleOf, revealing, scaled, shifted, widthOf } from '../view/spans.js';
import { roundWidth } from './calendar.js';

/** @typedef {'whole' | 'start' | 'end'} Part */
/** @typedef {(frame: Frame) => Partial<View>} Change */

/** A step is a round distance, of which the screen holds between these many. */
const LEAST_STEPS = 60;
const MOST_STEPS = 400;
const SHIFT_STEPS = 10;
/** When the zoom fits the range, the range takes this share of the screen. */
const FITTED_SHARE = 0.6;

/** @type {Record<string, number>} */
const STEPS_BY_KEY = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
  PageDown: -SHIFT_STEPS,
  PageUp: SHIFT_STEPS,
  Home: -Infinity,
  End: Infinity,
};

/**
 * @param {number} factor
 * @returns {Change}
 */
function zoomBy(factor) {
  return ({ axis, zoom, range }) => ({
    zoom: scaled(axis, zoom, factor, clamp(middleOf(range), zoom)),
  });
}

/** @satisfies {Record<string, Change>} */
export const ZOOMS = {
  in: zoomBy(1 / 2),
  out: zoomBy(2),
  range: ({ axis, range }) => ({
    zoom: scaled(axis, range, 1 / FITTED_SHARE, middleOf(range)),
  }),
  all: ({ axis }) => ({ zoom: axis.extent }),
};

/** @type {Record<string, Change>} */
const ZOOMS_BY_KEY = {
  '+': ZOOMS.in,
  '=': ZOOMS.in,
  '-': ZOOMS.out,
  Enter: ZOOMS.range,
  0: ZOOMS.all,
};

/**
 * @param {Part} part
 * @param {number} steps
 * @returns {Change}
 */
function moveBy(part, steps) {
  return ({ axis, range: before, zoom }) => {
    const { extent } = axis;
    const step = roundWidth(
      axis,
      Math.max(grainOf(axis, zoom, LEAST_STEPS), widthOf(zoom) / MOST_STEPS),
    );
    /** @type {(position: number, steps: number) => number} A first step may be a short one. */
    const stepFrom = (position, steps) =>
      axis.round(position, step, (count) => Math[steps > 0 ? 'floor' : 'ceil'](count) + steps);
    /** @param {number} position */
    const stepped = (position) => (Number.isFinite(steps) ? stepFrom(position, steps) : steps);
    const [low, high] = before;
    const [lowest, highest] = [stepped(low), stepped(high)];
    /** @type {Record<Part, Span>} */
    const moved = {
      whole: shifted(before, lowest - low, extent),
      start: [clamp(lowest, [extent[0], Math.max(low, stepFrom(high, -1))]), high],
      end: [low, clamp(highest, [Math.min(high, stepFrom(low, 1)), extent[1]])],
    };
    const range = moved[part];
    const followed = { whole: middleOf(range), start: range[0], end: range[1] }[part];
    return { range, zoom: revealing(zoom, followed, extent) };
  };
}

/**
 * @param {Explorer} explorer
 * @param {Part} part The part of the brush that has the focus.
 * @param {KeyboardEvent} event
 */
export function pressKey(explorer, part, event) {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const steps = STEPS_BY_KEY[event.key] * (event.shiftKey ? SHIFT_STEPS : 1);
  const change = steps ? moveBy(part, steps) : ZOOMS_BY_KEY[event.key];
  if (!change) return;
  event.preventDefault();
  explorer.update((frame) => ({ ...change(frame), isLive: false }), steps ? part : 'zoom');
}
