/** @import { Choices, ChosenKind, Overrides } from './types.js' */

/** @type {(keyof Choices)[]} */
const ABOUT_THE_TIME = ['timeUnit', 'timeParts', 'dateOrder', 'year', 'zone'];

/** Each of these changes what the later ones refer to. @type {(keyof Choices)[]} */
const STAGES = ['member', 'sheet', 'format', 'delimiter', 'table', 'header', 'timeColumn'];

/**
 * The overrides after one more choice, without those that it makes stale.
 * @param {Overrides} overrides
 * @param {keyof Choices} option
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

/**
 * A column that is to be text or numbers cannot go on ordering the rows.
 * @param {Overrides} overrides
 * @param {string} column As the file names it.
 * @param {ChosenKind | ''} kind An empty one goes back to the guess.
 * @returns {Overrides}
 */
export function overruleKind(overrides, column, kind) {
  const others = Object.entries(overrides.kinds ?? {}).filter(([name]) => name !== column);
  const kinds = Object.fromEntries(kind ? [...others, [column, kind]] : others);
  const kept = { ...overrides, kinds };
  if (!kind || kind === 'time' || overrides.timeColumn !== column) return kept;
  delete kept.timeColumn;
  for (const name of ABOUT_THE_TIME) delete kept[name];
  return kept;
}
