/** @import { Frame } from '../types.js' */
/** @import { Explorer } from '../view/explorer.js' */

import { byId } from '../dom.js';
import { Brush } from './brush.js';
import { drawChart } from './chart.js';
import { mountGestures } from './gestures.js';
import { ZOOMS } from './keys.js';
import { mountRangeForm } from './range-form.js';
import { ReadOut } from './read-out.js';
import { mountSweep } from './sweep.js';
import { mountTotals } from './totals.js';

/** @param {Explorer} explorer */
export function mountTimeline(explorer) {
  const plot = byId('plot', SVGSVGElement);
  const brush = new Brush(explorer);
  const readOut = new ReadOut();
  let size = plot.getBoundingClientRect();
  brush.resize(size);

  /** @param {Frame} frame */
  const draw = (frame) => readOut.follow(frame, drawChart(frame, size));

  new ResizeObserver(() => {
    size = plot.getBoundingClientRect();
    brush.resize(size);
    if (!explorer.frame) return;
    draw(explorer.frame);
    brush.draw(explorer.frame);
  }).observe(byId('timeline'));

  explorer.watch(['views', 'zoom', 'rank', 'tab', 'index', 'traced'], draw);
  explorer.watch(['dataset', 'zoom', 'range', 'before'], (frame) => brush.draw(frame));

  for (const [name, change] of Object.entries(ZOOMS)) {
    byId(`zoom-${name}`).addEventListener('click', () =>
      explorer.update((frame) => ({ ...change(frame), isLive: false })),
    );
  }
  // A replay moves the range and the zoom, so it gives way to whoever takes hold of them.
  for (const type of ['pointerdown', 'keydown']) {
    byId('timeline').addEventListener(type, (event) => {
      const isPassing = event instanceof KeyboardEvent && ['Tab', 'Shift'].includes(event.key);
      if (explorer.frame?.isLive && !isPassing) explorer.update({ isLive: false });
    });
  }
  mountTotals(explorer);
  mountRangeForm(explorer);
  mountGestures(explorer, () => brush.abandon());
  mountSweep(explorer);
}
