// The headline: how many rows of the range pass the filters, and their sum or uniques.

/** @import { Frame, Rank } from '../types.js' */
/** @import { Explorer } from '../view/explorer.js' */

import { drawChange } from '../dashboard/change.js';
import { byId, setText } from '../dom.js';
import { formatAmount } from '../format.js';
import { counted } from '../reader/wording.js';
import { paced } from '../view/pace.js';
import { BY_ROWS, nameOf, totalOf } from '../view/ranking.js';

/** @param {Explorer} explorer */
export function mountTotals(explorer) {
  const measure = byId('range-measure');
  const drawMeasure = paced(explorer, [measure], (frame, shouldPrepare) => {
    const { dataset, views, range, rank, tab } = frame;
    const isShown = rank.by !== 'rows' && tab === 'dashboard';
    measure.toggleAttribute('hidden', !isShown);
    if (!isShown) return;
    const index = views.matching.column(rank.column);
    const isDistinct = rank.by === 'uniques';
    if (isDistinct && shouldPrepare(rank.column)) index.prepare('countDistinct');
    const hasMissing = isDistinct && index.count(...views.matching.rows(...range), null) > 0;
    setText(byId('measure-total'), formatAmount(compare(frame, rank, byId('measure-change'))));
    setText(
      byId('measure-name'),
      nameOf(rank, dataset) + (hasMissing ? ', not counting (missing)' : ''),
    );
  });

  explorer.watch(['views', 'range', 'rank', 'before', 'tab'], (frame) => {
    const rows = compare(frame, BY_ROWS, byId('rows-change'));
    setText(byId('range-rows'), counted(rows, frame.dataset.noun));
    drawMeasure(frame);
  });
}

/**
 * Gives the range's total, and shows its change since the period before.
 * @param {Frame} frame
 * @param {Rank} rank
 * @param {HTMLElement} change
 */
function compare({ views, range, before }, rank, change) {
  const view = views.matching;
  const total = totalOf(view, rank, view.rows(...range));
  drawChange(change, before && totalOf(view, rank, view.rows(...before)), total);
  return total;
}
