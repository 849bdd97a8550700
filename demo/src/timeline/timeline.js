/** @import { Explorer } from '../view/explorer.js' */

import { byId, setText } from '../dom.js';
import { counted } from '../reader/wording.js';
import { Brush } from './brush.js';
import { drawChart } from './chart.js';
import { mountGestures } from './gestures.js';
import { ZOOMS } from './keys.js';
import { mountSweep } from './sweep.js';

/** @param {Explorer} explorer */
export function mountTimeline(explorer) {
  const plot = byId('plot', SVGSVGElement);
  const brush = new Brush(explorer);
  let size = plot.getBoundingClientRect();
  brush.resize(size);

  new ResizeObserver(() => {
    size = plot.getBoundingClientRect();
    brush.resize(size);
    if (!explorer.frame) return;
    drawChart(explorer.frame, size);
    brush.draw(explorer.frame);
  }).observe(byId('timeline'));

  explorer.watch(['index', 'zoom', 'traced'], (frame) => drawChart(frame, size));
  explorer.watch(['dataset', 'zoom', 'range'], (frame) => {
    const { dataset, range, start, end } = frame;
    brush.draw(frame);
    setText(byId('range-rows'), counted(end - start, dataset.noun));
    setText(byId('range-span'), dataset.axis.formatSpan(range));
  });

  for (const [name, change] of Object.entries(ZOOMS)) {
    byId(`zoom-${name}`).addEventListener('click', () => explorer.update(change));
  }
  mountGestures(explorer, () => brush.abandon());
  mountSweep(explorer);
}
