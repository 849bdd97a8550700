/** @import { Figures } from '../view/requests.js' */

import { setAttribute, setText } from '../dom.js';
import { formatAmount, formatChange } from '../format.js';

/**
 * Shows how a score differs from that of the period before, or nothing if periods are not compared.
 * @param {HTMLElement} target
 * @param {Pick<Figures, 'score' | 'scoreBefore' | 'rowsBefore'>} figures
 */
export function drawChange(target, { score, scoreBefore, rowsBefore }) {
  const isKnown = typeof score === 'number' && typeof scoreBefore === 'number';
  const text = isKnown ? formatChange(scoreBefore, score) : '';
  setText(target, rowsBefore === 0 && score ? 'new' : text);
  setAttribute(target, 'data-sign', String(isKnown ? Math.sign(score - scoreBefore) : 0));
  const title =
    scoreBefore === undefined ? '' : `${formatAmount(scoreBefore)} in the period before`;
  setAttribute(target, 'title', title);
}
