// The Live button. It moves the range along as a clock would, and the worker feeds the rows that
// fall due to a table that starts empty. The panels query that table as they would any other.

/** @import { Frame, Span } from '../types.js' */
/** @import { Explorer } from '../view/explorer.js' */

import { byId, setAttribute } from '../dom.js';
import { roundWidth } from '../timeline/calendar.js';
import { AUTOMATIC } from '../view/history.js';
import { grainOf, widthOf } from '../view/spans.js';

const MILLISECONDS_PER_WINDOW = 6000;
/** More than there are frames, so that each frame brings new rows. */
const STOPS_PER_WINDOW = 720;
/** The window is the range, unless that has more rows than this, or leaves little to replay. */
const MOST_WINDOW_ROWS = 30_000;
const LEAST_WINDOWS = 6;
/** After a longer gap, as when the tab was hidden, the replay goes on from where it was. */
const LONGEST_FRAME_MILLISECONDS = 100;

/** @param {Explorer} explorer */
export function mountReplay(explorer) {
  const button = byId('live');
  let request = 0;
  let last = 0;
  /** The time that has passed since the range last moved, on the axis. */
  let ahead = 0;

  function advance() {
    const { frame } = explorer;
    if (!frame?.isLive) return;
    const { axis, range } = frame;
    const width = windowOf(frame);
    const elapsed = Math.min(performance.now() - last, LONGEST_FRAME_MILLISECONDS);
    last = performance.now();
    ahead += (width * elapsed) / MILLISECONDS_PER_WINDOW;
    const grain = grainOf(axis, [0, width], STOPS_PER_WINDOW);
    const distance = Math.floor(ahead / grain) * grain;
    ahead -= distance;
    // Going on from the range itself lets Back and a pasted address move a running replay.
    explorer.update(liveAt(frame, range[0] + width + distance), AUTOMATIC);
    request = requestAnimationFrame(advance);
  }

  button.addEventListener('click', () =>
    explorer.update((frame) => {
      const { axis, range, isLive } = frame;
      const width = windowOf(frame);
      const hasRoom = range[0] + 2 * width <= axis.extent[1];
      return isLive
        ? { isLive: false }
        : liveAt(frame, (hasRoom ? range[0] : axis.extent[0]) + width);
    }),
  );
  explorer.watch(['isLive'], ({ isLive }) => {
    setAttribute(button, 'aria-pressed', isLive);
    cancelAnimationFrame(request);
    [last, ahead] = [performance.now(), 0];
    if (isLive) request = requestAnimationFrame(advance);
  });
}

/** @param {Frame} frame */
function windowOf({ dataset, axis, range }) {
  const share = Math.min(MOST_WINDOW_ROWS / dataset.rowCount, 1 / LEAST_WINDOWS);
  return Math.min(widthOf(range), roundWidth(axis, share * widthOf(axis.extent)));
}

/**
 * The view at some time of a replay, which ends with the data.
 * @param {Frame} frame
 * @param {number} time
 */
function liveAt(frame, time) {
  const [first, end] = frame.axis.extent;
  const now = Math.min(time, end);
  /** @type {(windows: number) => Span} */
  const latest = (windows) => [Math.max(now - windows * windowOf(frame), first), now];
  return { range: latest(1), zoom: latest(2), isLive: now < end };
}
