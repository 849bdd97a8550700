import { setAttribute, setText } from '../dom.js';
import { formatAmount, formatChange } from '../format.js';

/**
 * Shows how an amount differs from that of the period before, or nothing if either is lacking.
 * @param {HTMLElement} target
 * @param {number | undefined} before
 * @param {number | undefined} after
 */
export function drawChange(target, before, after) {
  const isKnown = before !== undefined && after !== undefined;
  setText(target, isKnown ? formatChange(before, after) : '');
  setAttribute(target, 'data-sign', String(isKnown ? Math.sign(after - before) : 0));
  setAttribute(target, 'title', isKnown ? `${formatAmount(before)} in the period before` : '');
}
