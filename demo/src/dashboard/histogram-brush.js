// The two ways to filter by a histogram: a drag across its bins, and bounds that are typed.

/** @import { Filter } from '../types.js' */
/** @import { CardContext } from './cards.js' */

import { partOf, setAttribute } from '../dom.js';
import { followDrags, shareAcross } from '../drag.js';
import { between, filterOn, withFilter } from '../view/filters.js';
import { clamp } from '../view/spans.js';

/** @param {Filter | undefined} filter */
const boundsOf = (filter) =>
  filter && 'from' in filter ? [filter.from, filter.to] : [-Infinity, Infinity];

/**
 * @param {CardContext} context
 * @param {object} histogram
 * @param {number[]} histogram.edges
 * @param {(value: number) => number} histogram.placeOf
 * @param {(bin: number | undefined) => void} histogram.onPoint
 */
export function mountHistogramBrush(
  { root, explorer, column, signal },
  { edges, placeOf, onPoint },
) {
  const plot = partOf(root, 'plot');
  const band = partOf(root, 'band');
  const inputs = ['from', 'to'].map((end) => partOf(root, end, HTMLInputElement));
  const binCount = edges.length - 1;
  let shown = boundsOf(undefined);
  /** @type {number[] | undefined} */
  let typed;

  /** @param {PointerEvent} event */
  const binAt = (event) =>
    clamp(Math.floor(binCount * shareAcross(plot, event)), [0, binCount - 1]);

  /** @type {(bounds: number[], gesture?: unknown) => void} */
  const set = ([from, to], gesture) =>
    explorer.update(
      ({ filters }) => ({ filters: withFilter(filters, column, between(column, from, to)) }),
      gesture,
    );

  /** @param {boolean} isCrossed */
  function showCrossed(isCrossed) {
    for (const input of inputs) setAttribute(input, 'aria-invalid', isCrossed);
    partOf(root, 'fault').hidden = !isCrossed;
  }

  // Bounds that cross may be half typed, so they wait for the other one and leave the focus alone.
  function readInputs() {
    const [from, to] = inputs.map(({ value }, end) =>
      value ? Number(value) : (2 * end - 1) * Infinity,
    );
    showCrossed(from >= to);
    if (from < to) set((typed = [from, to]));
  }
  for (const input of inputs) input.addEventListener('change', readInputs);

  plot.addEventListener('pointermove', (event) => onPoint(binAt(event)));
  // A finger leaves as soon as it lifts, and its reading should stay.
  plot.addEventListener(
    'pointerleave',
    ({ pointerType }) => pointerType === 'touch' || onPoint(undefined),
  );
  plot.addEventListener('pointercancel', () => onPoint(undefined));
  followDrags(plot, {
    signal,
    onDrag(press) {
      const [anchor, filters] = [binAt(press), explorer.frame?.filters];
      return {
        move(event) {
          const bins = [anchor, binAt(event)];
          set([edges[Math.min(...bins)], edges[Math.max(...bins) + 1]], press);
        },
        undo: () => explorer.update({ filters }, press),
      };
    },
    // A tap picks one bin, or lifts the filter if that is just this bin.
    onTap(press) {
      const bin = binAt(press);
      const bounds = edges.slice(bin, bin + 2);
      onPoint(bin);
      set(String(bounds) === String(shown) ? boundsOf(undefined) : bounds);
    },
  });

  explorer.watch(
    ['filters'],
    ({ filters }) => {
      const bounds = boundsOf(filterOn(filters, column));
      if (String(shown) === String(bounds)) return;
      shown = bounds;
      const [left, right] = bounds.map(placeOf);
      band.hidden = !bounds.some(Number.isFinite);
      band.style.insetInline = `${100 * left}% ${100 * (1 - right)}%`;
      // The visitor may be typing the other bound by now.
      if (String(typed) === String(bounds)) return;
      typed = undefined;
      showCrossed(false);
      inputs.forEach(
        (input, end) => (input.value = Number.isFinite(bounds[end]) ? String(bounds[end]) : ''),
      );
    },
    { signal },
  );
}
