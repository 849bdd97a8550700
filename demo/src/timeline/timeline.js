/** @import { Frame, Row } from '../types.js' */
/** @import { Explorer } from '../view/explorer.js' */

import { offerCode } from '../dashboard/code-dialog.js';
import { byId, setText } from '../dom.js';
import { nameOf } from '../view/ranking.js';
import { binsOf, binsRequest, periodOf } from './bins.js';
import { Brush } from './brush.js';
import { drawChart } from './chart.js';
import { mountGestures } from './gestures.js';
import { ZOOMS } from './keys.js';
import { mountRangeForm } from './range-form.js';
import { ReadOut } from './read-out.js';
import { mountSweep } from './sweep.js';
import { mountTotals, totalsRequest } from './totals.js';
import { mountZonePicker } from './zone-picker.js';

const PIXELS_PER_BAR = 5;

/** @param {Explorer} explorer */
export function mountTimeline(explorer) {
  const plot = byId('plot', SVGSVGElement);
  const brush = new Brush(explorer);
  const readOut = new ReadOut();
  let size = { width: 0, height: 0 };
  let asking = new AbortController();

  /** @param {Frame} frame */
  const periodIn = (frame) => periodOf(frame, Math.max(size.width / PIXELS_PER_BAR, 1));
  /** @param {Frame} frame */
  const requestsOf = (frame) => ({ timeline: binsRequest(frame, periodIn(frame)) });

  /**
   * @param {Record<string, Row[]>} answers
   * @param {Frame} frame
   */
  function draw({ timeline }, frame) {
    const bins = binsOf(timeline, frame.zoom);
    drawChart(frame, bins, size);
    readOut.follow(frame, bins);
    const { rank, dataset } = frame;
    setText(byId('bars-legend'), `${nameOf(rank, dataset)} per ${periodIn(frame).name}`);
  }

  // Another width needs other bars, so the panel starts afresh.
  new ResizeObserver(() => {
    size = plot.getBoundingClientRect();
    asking.abort();
    const { signal } = (asking = new AbortController());
    const keys = /** @type {const} */ (['filters', 'zoom', 'rank', 'tab', 'column', 'traced']);
    explorer.ask({ keys, requestsOf, draw, signal });
    if (explorer.frame) brush.draw(explorer.frame, size.width);
  }).observe(byId('timeline'));
  explorer.watch(['axis', 'zoom', 'range', 'before'], (frame) => brush.draw(frame, size.width));

  for (const [name, change] of Object.entries(ZOOMS)) {
    byId(`zoom-${name}`).addEventListener('click', () =>
      explorer.update((frame) => ({ ...change(frame), isLive: false })),
    );
  }
  offerCode(byId('timeline-code'), explorer, (frame) => ({
    totals: totalsRequest(frame),
    ...requestsOf(frame),
  }));
  mountTotals(explorer);
  mountRangeForm(explorer);
  mountZonePicker(explorer);
  mountGestures(explorer);
  mountSweep(explorer);
}
