// The Live button. It feeds the rows, as if they were just arriving, to a table that starts empty
// and forgets the old ones. The panels query that table as they would any other.

/** @import { Events, Frame, Span } from '../types.js' */
/** @import { Explorer } from '../view/explorer.js' */

import { FrequencyTable } from 'rangefreq';
import { eventsOf, TIME } from '../data/rows.js';
import { byId, setAttribute } from '../dom.js';
import { roundWidth } from '../timeline/calendar.js';
import { grainOf, widthOf } from '../view/spans.js';

const MILLISECONDS_PER_WINDOW = 6000;
/** More than there are frames, so that each frame brings new rows. */
const STOPS_PER_WINDOW = 720;
/** The window is the range, unless that has more rows than this, or leaves little to replay. */
const MOST_WINDOW_ROWS = 30_000;
const LEAST_WINDOWS = 6;
/** More would cost frames, so the clock waits for a burst instead. */
const MOST_CELLS_PER_FRAME = 25_000;
/** After a longer gap, as when the tab was hidden, the replay goes on from where it was. */
const LONGEST_FRAME_MILLISECONDS = 100;

/** @param {Explorer} explorer */
export function mountReplay(explorer) {
  const button = byId('live');
  /** @type {(() => void) | undefined} */
  let stop;

  button.addEventListener('click', () => explorer.update(({ isLive }) => ({ isLive: !isLive })));
  explorer.watch(['dataset', 'isLive', 'replayed'], (frame) => {
    setAttribute(button, 'aria-pressed', frame.isLive);
    if (frame.isLive && frame.replayed) return;
    stop?.();
    stop = frame.isLive ? replay(explorer, frame) : undefined;
  });
}

/**
 * @param {Explorer} explorer
 * @param {Frame} frame
 * @returns {() => void} Stops it.
 */
function replay(explorer, { dataset: { axis }, table: { length, columns }, range }) {
  const { extent } = axis;
  const share = Math.min(MOST_WINDOW_ROWS / length, 1 / LEAST_WINDOWS);
  const width = Math.min(widthOf(range), roundWidth(axis, share * widthOf(extent)));
  const grain = grainOf(axis, [0, width], STOPS_PER_WINDOW);
  const rowsPerFrame = Math.ceil(MOST_CELLS_PER_FRAME / columns.length);
  /** @type {Events} */
  const replayed = FrequencyTable.from([], { orderBy: TIME, columns });

  // Two windows are kept: the range, and the period before it for comparing.
  const hasRoom = range[0] + 2 * width <= extent[1];
  let clock = hasRoom ? range[0] : extent[0];
  let nextRow = /** @type {Frame} */ (explorer.frame).table.rows(clock - width, Infinity)[0];
  let request = 0;
  let last = performance.now();
  clock += width;

  function advance() {
    const { frame } = explorer;
    if (frame?.isLive) step(frame);
    // After the step, so that the next frame draws it before taking another.
    request = requestAnimationFrame(advance);
  }

  /** @param {Frame} frame */
  function step(frame) {
    const now = Math.min(Math.floor(clock / grain) * grain, extent[1]);
    const due = frame.table.rows(-Infinity, now)[1];
    const end = Math.min(due, nextRow + rowsPerFrame);
    if (nextRow < end) replayed.append(eventsOf(frame.table, nextRow, end));
    nextRow = Math.max(nextRow, end);
    replayed.dropBefore(now - 2 * width);

    const elapsed = Math.min(performance.now() - last, LONGEST_FRAME_MILLISECONDS);
    last = performance.now();
    if (end === due) clock += (width * elapsed) / MILLISECONDS_PER_WINDOW;
    /** @type {(windows: number) => Span} */
    const latest = (windows) => [Math.max(now - windows * width, extent[0]), now];
    const isOver = now === extent[1] && end === due;
    explorer.update({ replayed, range: latest(1), zoom: latest(2), isLive: !isOver });
  }
  advance();

  return () => {
    cancelAnimationFrame(request);
    explorer.update({ replayed: undefined });
    replayed.free();
  };
}
