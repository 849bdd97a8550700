/** @import { Overrides } from './types.js' */

/** @type {(keyof Overrides)[]} */
const ABOUT_THE_TIME = ['timeUnit', 'timeParts', 'dateOrder', 'year', 'zone'];

/** Each of these changes what the later ones refer to. @type {(keyof Overrides)[]} */
const STAGES = ['member', 'sheet', 'format', 'delimiter', 'table', 'header', 'timeColumn'];

/**
 * The overrides after one more choice, without those that it makes stale.
 * @param {Overrides} overrides
 * @param {keyof Overrides} option
 * @param {string} value
 * @returns {Overrides}
 */
export function overrule(overrides, option, value) {
  const stage = STAGES.indexOf(option);
  const stale = stage < 0 ? [] : [...STAGES.slice(stage + 1), ...ABOUT_THE_TIME];
  const kept = { ...overrides, [option]: value };
  for (const name of stale) delete kept[name];
  return kept;
}
