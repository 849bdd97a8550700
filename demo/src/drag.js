// Tells a drag from a tap, a swipe up the page and a pinch. The element needs `touch-action: pan-y`.

/**
 * @typedef {object} Drag
 * @property {(event: PointerEvent) => void} move
 * @property {() => void} [undo] Called if the browser or a second finger takes the gesture over.
 */

/** A press that moves less than this is a tap. */
const SLOP_PIXELS = { touch: 6, other: 2 };

/**
 * @param {HTMLElement | SVGElement} target
 * @param {object} handlers
 * @param {(press: PointerEvent) => Drag | undefined} handlers.onDrag
 * @param {(press: PointerEvent) => void} [handlers.onTap]
 * @param {AbortSignal} [handlers.signal]
 */
export function followDrags(target, { onDrag, onTap, signal }) {
  /** @type {{ press: PointerEvent, hasMoved?: boolean, drag?: Drag } | undefined} */
  let held;

  function abandon() {
    held?.drag?.undo?.();
    held = undefined;
  }

  /** @param {PointerEvent} press The second finger of a pinch may land anywhere. */
  function start(press) {
    if (!press.isPrimary) return abandon();
    if (press.button === 0 && !press.ctrlKey && press.composedPath().includes(target))
      held = { press };
  }

  /** @param {PointerEvent} event */
  function move(event) {
    if (!held || event.pointerId !== held.press.pointerId) return;
    if (!held.hasMoved) {
      const across = Math.abs(event.clientX - held.press.clientX);
      const down = Math.abs(event.clientY - held.press.clientY);
      const isTouch = event.pointerType === 'touch';
      if (Math.max(across, down) < SLOP_PIXELS[isTouch ? 'touch' : 'other']) return;
      if (isTouch && down > across) return abandon();
      held.hasMoved = true;
      held.drag = onDrag(held.press);
    }
    held.drag?.move(event);
  }

  function end() {
    if (held && !held.hasMoved) onTap?.(held.press);
    held = undefined;
  }

  addEventListener('pointerdown', start, { signal });
  addEventListener('pointermove', move, { signal });
  addEventListener('pointerup', end, { signal });
  addEventListener('pointercancel', abandon, { signal });
}

/**
 * How far across an element a pointer is, from 0 at its left edge to 1 at its right.
 * @param {Element} target
 * @param {{ clientX: number }} event
 */
export function shareAcross(target, { clientX }) {
  const { left, width } = target.getBoundingClientRect();
  return (clientX - left) / width;
}
