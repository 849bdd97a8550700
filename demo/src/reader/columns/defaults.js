/** @import { TypedColumn } from '../types.js' */

import { holdsClocks } from '../times/clocks.js';
import { speaksOfTime } from '../times/numbers.js';

/** With fewer values than this, every range has much the same answer. */
const VARIED = 5;

/** A few empty cells do not count against a column of times. */
const NEARLY_ALL = 0.95;

/**
 * The column whose frequencies are likeliest to be worth a look: labels that repeat.
 * @param {TypedColumn[]} columns
 */
export function chooseValueColumn(columns) {
  return firstBest(columns, ({ kind, entries, codes, timeline, holdsFileNames }) => {
    const distinct = entries.reduce(
      (/** @type {number} */ count, entry) => count + Number(entry !== null),
      0,
    );
    return [
      distinct > 0,
      timeline === undefined,
      !holdsFileNames,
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
  if (candidates.length === 1) return candidates[0];
  const hasClocks = columns.some(holdsClocks);
  const counts = new Map(candidates.map((column) => [column, countTimed(column)]));
  const most = Math.max(...counts.values());
  return firstBest(candidates, (column) => {
    const { name, entries, timeline } = column;
    return [
      !holdsClocks(column),
      !timeline?.unit || timeline.unit === 'years' || speaksOfTime(name),
      // Rows without a time are left out.
      Number(counts.get(column)) > most / 2,
      // A lone date may yet have a clock beside it.
      entries.length > 1 || hasClocks,
      timeline?.unit !== 'years',
      !timeline?.unit,
      Number(counts.get(column)) >= NEARLY_ALL * most,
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

/** @param {TypedColumn} column */
function countTimed({ codes, timeline }) {
  let count = 0;
  for (let row = 0; row < codes.length; row++)
    if (!Number.isNaN(timeline?.walls[codes[row]])) count++;
  return count;
}
