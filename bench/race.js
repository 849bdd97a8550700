// Times contenders on the same ranges, after checking their answers against the scan's.
import { draggedRanges, randomRanges } from './synthetic.js';
import { timeQuery } from './timing.js';
import { asker, checkAnswer, titleOf } from './workload.js';

/** @import { Column } from './column.js' */
/** @import { Cell, Contender } from './workload.js' */

/** @typedef {{ contender: string, question: string, rows: number } & import('./timing.js').Timing} Lap */

const RANGES_PER_CELL = 15_000;
const CHECKED_RANGES = 3;

/**
 * @param {Cell} cell
 * @param {number} length
 * @param {number} [count]
 */
export function rangesOf({ rows, dragged, argument = 0 }, length, count = RANGES_PER_CELL) {
  if (dragged) return draggedRanges(length, rows, count);
  return randomRanges(length, rows, count, rows + Math.round(1000 * argument));
}

/**
 * @param {Record<string, Contender>} contenders
 * @param {Contender} scan
 * @param {Column} column
 * @param {Cell[]} cells Those that a contender cannot answer are left out.
 * @param {number} [clockStep] In milliseconds, where the clock is coarse.
 * @returns {Lap[]}
 */
export function race(contenders, scan, column, cells, clockStep = 0) {
  return cells.flatMap((cell) => {
    const ranges = rangesOf(cell, column.ids.length, clockStep > 0 ? 200_000 : undefined);
    const reference = asker(scan, cell, column);
    const able = Object.entries(contenders).filter(([, contender]) => cell.query in contender);
    return able.map(([name, contender]) => {
      const ask = asker(contender, cell, column);
      for (const range of ranges.slice(0, CHECKED_RANGES)) {
        checkAnswer(name, cell, range, ask(...range), reference(...range));
      }
      const timing = timeQuery(ask, ranges, { clockStep });
      return { contender: name, question: titleOf(cell), rows: cell.rows, ...timing };
    });
  });
}
