/** @import { TypedColumn } from '../types.js' */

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
  return firstBest(candidates, ({ kind, entries, timeline }) => [
    entries.length > 1,
    kind === 'date' || kind === 'string',
    timeline !== undefined && 'times' in timeline,
  ]);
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
