// Arithmetic on stretches of an axis.

/** @import { TimeRange } from 'rangefreq' */
/** @import { Axis } from '../data/axis.js' */
/** @import { Span } from '../types.js' */

/** The closest zoom shows this many milliseconds, or rows. */
const MIN_ZOOM = 10;
/** The brush stops at round positions, of which the screen holds at least this many. */
const MIN_STOPS = 150;

/** @param {Span} span */
export const widthOf = ([low, high]) => high - low;

/** @param {Span} span */
export const middleOf = ([low, high]) => (low + high) / 2;

/**
 * The period of the same length that ends where this one starts.
 * @param {Span} span
 * @returns {Span}
 */
export const periodBefore = ([low, high]) => [2 * low - high, low];

/**
 * @param {Span} outer
 * @param {Span} inner
 */
export const covers = (outer, inner) => outer[0] <= inner[0] && inner[1] <= outer[1];

/**
 * A span as a request takes it. Numbers would do for times too, but Dates are easier to read.
 * @param {Axis} axis
 * @param {Span} span
 * @returns {TimeRange}
 */
export const rangeOf = ({ isTime }, [low, high]) =>
  isTime ? [new Date(low), new Date(high)] : [low, high];

/**
 * @param {number} position
 * @param {Span} span
 */
export const clamp = (position, [low, high]) => Math.min(Math.max(position, low), high);

/**
 * The span of a width that starts nearest to `low` and lies within the bounds.
 * @param {number} low
 * @param {number} width
 * @param {Span} bounds
 * @returns {Span}
 */
export function placed(low, width, bounds) {
  if (width >= widthOf(bounds)) return bounds;
  const start = clamp(low, [bounds[0], bounds[1] - width]);
  return [start, start + width];
}

/**
 * @param {Span} span
 * @param {number} distance
 * @param {Span} bounds
 */
export function shifted(span, distance, bounds) {
  return placed(span[0] + distance, widthOf(span), bounds);
}

/**
 * Scales the zoom's width, while the anchor keeps its place on screen.
 * @param {Axis} axis
 * @param {Span} zoom
 * @param {number} factor
 * @param {number} anchor
 */
export function scaled({ extent }, zoom, factor, anchor) {
  const width = Math.max(widthOf(zoom) * factor, MIN_ZOOM);
  return placed(anchor - ((anchor - zoom[0]) * width) / widthOf(zoom), width, extent);
}

/**
 * Pans the zoom just far enough to show a position.
 * @param {Span} zoom
 * @param {number} position
 * @param {Span} bounds
 */
export function revealing(zoom, position, bounds) {
  const distance = position - clamp(position, zoom);
  return distance === 0 ? zoom : shifted(zoom, distance, bounds);
}

/**
 * The longest round step that gives the zoom so many stops.
 * @param {Pick<Axis, 'steps'>} axis
 * @param {Span} zoom
 */
export function grainOf({ steps }, zoom, stops = MIN_STOPS) {
  return steps.findLast((step) => step <= widthOf(zoom) / stops) ?? 1;
}

/**
 * The nearest span between stops that is not empty. An end at the end of the axis stays there.
 * @param {Axis} axis
 * @param {Span} span
 * @param {number} grain
 * @returns {Span}
 */
export function snapped({ extent, round }, span, grain) {
  const [low, high] = span.map((position) => {
    const isInside = position > extent[0] && position < extent[1];
    return clamp(isInside ? round(position, grain) : position, extent);
  });
  return low < high ? [low, high] : placed(low, grain, extent);
}
