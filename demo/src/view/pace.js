/** @import { Frame } from '../types.js' */
/** @import { Explorer } from './explorer.js' */

import { setBusy } from '../dom.js';

/** @typedef {(column: string) => boolean} ShouldPrepare Whether `prepare` would pay off now. */

/** Several panels share a frame, so one that takes longer than this costs frames. */
const BUDGET_MILLISECONDS = 8;
/** One slow drawing proves nothing: a first query builds what the later ones use. */
const SLOW_STREAK = 3;
/** While the range moves, a slow panel waits this many times as long as it last took. */
const WAIT_RATIO = 12;
const REST_MILLISECONDS = 120;
/** With fewer values than this, preparing a query saves less than it costs. */
const MANY_VALUES = 10_000;
/** Once a click's frame has taken this long, it is shown, and the other panels follow. */
const PATIENCE_MILLISECONDS = 50;

/**
 * Lets a panel that cannot keep up with a moving range skip frames, as a top list of a flat column
 * with many values must. It is marked busy until it has caught up.
 * @param {Explorer} explorer
 * @param {HTMLElement[]} panels
 * @param {(frame: Frame, shouldPrepare: ShouldPrepare) => void} draw
 * @returns {(frame: Frame) => void}
 */
export function paced(explorer, panels, draw) {
  /** @type {Frame | undefined} */
  let drawn;
  let streak = 0;
  let dueAt = 0;
  let timer = 0;

  /** @param {Frame} frame */
  function run(frame) {
    const started = performance.now();
    const isSlow = streak >= SLOW_STREAK && !frame.isLive;
    draw(
      frame,
      (column) => isSlow && Number(frame.dataset.columns.get(column)?.cardinality) > MANY_VALUES,
    );
    const elapsed = performance.now() - started;
    streak = elapsed > BUDGET_MILLISECONDS ? streak + 1 : 0;
    dueAt = streak >= SLOW_STREAK ? performance.now() + WAIT_RATIO * elapsed : 0;
    drawn = frame;
    for (const panel of panels) setBusy(panel, false);
  }

  function catchUp() {
    const { frame } = explorer;
    if (frame && frame.dataset === drawn?.dataset && panels[0].isConnected) run(frame);
  }

  return (frame) => {
    clearTimeout(timer);
    const isNewQuestion = frame.views !== drawn?.views || frame.range === drawn.range;
    if (isNewQuestion) streak = dueAt = 0;
    const now = performance.now();
    const isLate =
      frame.dataset === drawn?.dataset && now - explorer.drawingSince > PATIENCE_MILLISECONDS;
    if (isNewQuestion ? !isLate : now >= dueAt) return run(frame);
    for (const panel of panels) setBusy(panel, true);
    timer = window.setTimeout(catchUp, isNewQuestion ? 0 : REST_MILLISECONDS);
  };
}
