// The headline: how many rows of the range pass the filters, and the ranking's measure of them all.

/** @import { Frame, Row } from '../types.js' */
/** @import { Explorer } from '../view/explorer.js' */

import { drawChange } from '../dashboard/change.js';
import { byId, setText } from '../dom.js';
import { formatAmount } from '../format.js';
import { counted } from '../reader/wording.js';
import { nameOf } from '../view/ranking.js';
import { compared, figuresOf, measuresOf, scopeOf } from '../view/requests.js';

/** @param {Frame} frame */
export function totalsRequest(frame) {
  const { rank } = frame;
  const measures = compared(frame, measuresOf(rank));
  if (rank.by === 'uniques') measures.present = { count: rank.column };
  return { ...scopeOf(frame), measures };
}

/** @param {Explorer} explorer */
export function mountTotals(explorer) {
  explorer.ask({
    keys: ['filters', 'range', 'rank', 'before'],
    requestsOf: (frame) => ({ totals: totalsRequest(frame) }),
    draw,
  });
}

/**
 * @param {Record<string, Row[]>} answers
 * @param {Frame} frame
 */
function draw({ totals: [totals] }, { dataset, rank }) {
  const figures = figuresOf(totals);
  const { rows, rowsBefore, score } = figures;
  setText(byId('range-rows'), counted(rows, dataset.noun));
  drawChange(byId('rows-change'), { score: rows, scoreBefore: rowsBefore, rowsBefore });
  byId('range-measure').toggleAttribute('hidden', rank.by === 'rows');
  if (rank.by === 'rows') return;
  setText(byId('measure-total'), formatAmount(score));
  const aside = totals.present < rows ? ', not counting (missing)' : '';
  setText(byId('measure-name'), nameOf(rank, dataset) + aside);
  drawChange(byId('measure-change'), figures);
}
