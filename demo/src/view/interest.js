/** @import { Frame, Tab } from '../types.js' */

/**
 * @typedef {object} Interest
 * @property {readonly (keyof Frame)[]} keys The parts of a frame that matter.
 * @property {Tab} [tab] Makes it wait while the other tab shows.
 * @property {AbortSignal} [signal] Ends it.
 */

/**
 * Whether a frame has anything new for a panel.
 * @param {Interest} interest
 * @param {Frame} frame
 * @param {Frame | undefined} seen
 */
export function isDue({ keys, tab }, frame, seen) {
  if (tab && tab !== frame.tab) return false;
  return !seen || keys.some((key) => !Object.is(frame[key], seen[key]));
}
