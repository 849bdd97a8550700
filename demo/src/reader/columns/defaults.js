/** @import { TypedColumn } from '../types.js' */

import { holdsClocks } from '../times/clocks.js';
import { speaksOfTime } from '../times/numbers.js';

/** With fewer values than this, every range has much the same answer. */
const VARIED = 5;

/**
 * The column whose frequencies are likeliest to be worth a look: labels that repeat.
 * @param {TypedColumn[]} columns
 */
export function chooseValueColumn(columns) {
  return firstBest(columns, ({ kind, entries, codes, timeline }) => {
    const distinct = entries.length - Number(entries.includes(null));
    return [
      distinct > 0,
      timeline === undefined,
      distinct > 1,
      distinct < codes.length,
      kind === 'string',
      distinct <= codes.length / 2,
      distinct >= VARIED,
    ];
  });
}

/**
 * Real dates come before numbers that were taken for times, and those that need no question first.
 * @param {TypedColumn[]} columns
 */
export function chooseTimeColumn(columns) {
  const candidates = columns.filter(({ timeline }) => timeline);
  if (candidates.length === 0) return undefined;
  const hasClocks = columns.some(holdsClocks);
  return firstBest(candidates, (column) => {
    const { name, entries, timeline } = column;
    return [
      !holdsClocks(column),
      !timeline?.unit || timeline.unit === 'years' || speaksOfTime(name),
      // A lone date may yet have a clock beside it.
      entries.length > 1 || hasClocks,
      timeline?.unit !== 'years',
      !timeline?.unit,
      (timeline?.ordering?.likely.length ?? 1) === 1,
    ];
  });
}

/**
 * @param {TypedColumn[]} columns
 * @param {(column: TypedColumn) => boolean[]} meritsOf Each merit outweighs all that follow it.
 */
function firstBest(columns, meritsOf) {
  const scores = columns.map((column) =>
    meritsOf(column).reduce((score, merit) => 2 * score + Number(merit), 0),
  );
  return columns[scores.indexOf(Math.max(...scores))];
}
