// Zooming and panning the timeline: the wheel, a pinch anywhere on it, and a drag on its axis.

/** @import { Explorer } from '../view/explorer.js' */

import { byId } from '../dom.js';
import { followDrags } from '../drag.js';
import { scaled, shifted, widthOf } from '../view/spans.js';

const WHEEL_PIXELS_PER_DOUBLING = 300;
const PIXELS_PER_WHEEL_LINE = 20;
/** A pinch on a trackpad comes as a wheel with the Ctrl key, in much smaller steps. */
const TRACKPAD_PINCH_GAIN = 5;

/** @param {Explorer} explorer */
export function mountGestures(explorer) {
  const timeline = byId('timeline');
  const plot = byId('plot', SVGSVGElement);
  /** @type {Map<number, number>} Where each pointer that is down was last seen. */
  const pixelsByPointer = new Map();

  /**
   * Scales the zoom about one place on the screen, and carries that place to another.
   * @param {number} factor
   * @param {number} from
   * @param {number} to
   * @returns {boolean} Whether anything moved.
   */
  function transform(factor, from, to) {
    if (!explorer.frame || explorer.frame.isLive) return false;
    const { axis, zoom: before } = explorer.frame;
    const { left, width } = plot.getBoundingClientRect();
    const anchor = before[0] + ((from - left) / width) * widthOf(before);
    const resized = scaled(axis, before, factor, anchor);
    const zoom = shifted(resized, ((from - to) / width) * widthOf(resized), axis.extent);
    explorer.update({ zoom }, 'zoom');
    return explorer.frame.zoom !== before;
  }

  /** @param {WheelEvent} event */
  function onWheel(event) {
    const { clientX, deltaX, deltaY, deltaMode, ctrlKey } = event;
    const gain = (deltaMode ? PIXELS_PER_WHEEL_LINE : 1) * (ctrlKey ? TRACKPAD_PINCH_GAIN : 1);
    const hasMoved =
      Math.abs(deltaX) > Math.abs(deltaY)
        ? transform(1, clientX, clientX - deltaX * gain)
        : transform(2 ** ((deltaY * gain) / WHEEL_PIXELS_PER_DOUBLING), clientX, clientX);
    // Once the whole axis shows, the wheel scrolls the page as usual.
    if (hasMoved) event.preventDefault();
  }

  timeline.addEventListener('wheel', onWheel, { passive: false });

  timeline.addEventListener('pointerdown', ({ pointerId, clientX, button }) => {
    if (button === 0) pixelsByPointer.set(pointerId, clientX);
  });

  addEventListener('pointermove', ({ pointerId, clientX }) => {
    const from = pixelsByPointer.get(pointerId);
    if (from === undefined) return;
    pixelsByPointer.set(pointerId, clientX);
    const other = [...pixelsByPointer].find(([id]) => id !== pointerId)?.[1];
    if (other === undefined) return;
    const gap = (/** @type {number} */ pixel) => Math.max(Math.abs(pixel - other), 1);
    transform(gap(from) / gap(clientX), other, other);
  });

  followDrags(timeline, {
    onDrag({ clientX: from, clientY }) {
      if (clientY <= plot.getBoundingClientRect().bottom) return undefined;
      return { move: ({ clientX }) => transform(1, from, (from = clientX)) };
    },
  });

  for (const type of /** @type {const} */ (['pointerup', 'pointercancel'])) {
    addEventListener(type, ({ pointerId }) => pixelsByPointer.delete(pointerId));
  }
}
