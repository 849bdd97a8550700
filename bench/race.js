// Times contenders on the same ranges, after checking their answers against the scan's.
import { draggedRanges, randomRanges } from './synthetic.js';
import { samplerOf, timeInTurns } from './timing.js';
import { asker, checkAnswer, titleOf } from './workload.js';

/** @import { Column } from './column.js' */
/** @import { Cell, Contender } from './workload.js' */

/** @typedef {{ contender: string, question: string, rows: number } & import('./timing.js').Timing} Lap */

/**
 * A contender as a race sees it: for a cell that it can answer, a way to ask and a way to time.
 * @typedef {(cell: Cell) => Entrance | undefined} Runner
 * @typedef {object} Entrance
 * @property {(start: number, end: number) => unknown} ask May return a promise.
 * @property {import('./timing.js').Sampler} sample
 */

const CHECKED_RANGES = 3;

/**
 * @param {Contender} contender
 * @param {Column} column
 * @param {number} [clockStep] In milliseconds, where the clock is coarse.
 * @returns {Runner}
 */
export function runnerOf(contender, column, clockStep) {
  return (cell) => {
    if (!(cell.query in contender)) return undefined;
    const ask = asker(contender, cell, column);
    return { ask, sample: samplerOf(ask, clockStep) };
  };
}

/**
 * @param {Record<string, Runner>} runners
 * @param {Runner} scan
 * @param {number} length The column's rows.
 * @param {Cell[]} cells
 * @param {number} [rangeCount] Per cell.
 * @returns {Promise<Lap[]>}
 */
export async function race(runners, scan, length, cells, rangeCount = 390_000) {
  const laps = [];
  for (const [seed, cell] of cells.entries()) {
    const ranges = cell.dragged
      ? draggedRanges(length, cell.rows, rangeCount)
      : randomRanges(length, cell.rows, rangeCount, seed);
    const entered = Object.entries(runners).flatMap(([name, runner]) => {
      const entrance = runner(cell);
      return entrance ? [{ name, ...entrance }] : [];
    });
    for (const range of ranges.slice(0, CHECKED_RANGES)) {
      const expected = scan(cell)?.ask(...range);
      for (const { name, ask } of entered)
        checkAnswer(name, cell, range, await ask(...range), expected);
    }
    const timings = await timeInTurns(
      entered.map(({ sample }) => sample),
      ranges,
    );
    const question = titleOf(cell);
    laps.push(
      ...entered.map(({ name }, i) => ({
        contender: name,
        question,
        rows: cell.rows,
        ...timings[i],
      })),
    );
  }
  return laps;
}
