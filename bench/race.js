// Times contenders on the same ranges, after checking their answers against the scan's.
import { draggedRanges, randomRanges } from './synthetic.js';
import { aimedSamplerOf, samplerOf, timeInTurns } from './timing.js';
import { asker, checkAnswer, titleOf } from './workload.js';

/** @import { Column } from './column.js' */
/** @import { Range } from './synthetic.js' */
/** @import { Ask, Cell, Contender } from './workload.js' */

/** @typedef {{ contender: string, question: string, rows: number } & import('./timing.js').Timing} Lap */

/**
 * A contender as a race sees it: for a cell that it can answer, a way to ask and a way to time.
 * @typedef {(cell: Cell) => Entrance | undefined} Runner
 * @typedef {object} Entrance
 * @property {Ask} ask May return a promise.
 * @property {import('./timing.js').Sampler} sample
 * @property {() => unknown} [leave] Releases what was made for the cell.
 */

export const CHECKED_RANGES = 3;

/**
 * Listing thousands of values sets off a garbage collection every few calls. The pause would end a
 * short turn, and so be far too large a share of the samples.
 * @param {Cell} cell
 */
const turnFor = ({ query, argument, rows }) =>
  query === 'distinct' && argument === undefined && rows >= 1e5 ? 200 : undefined;

/**
 * @param {Ask} ask
 * @param {import('./timing.js').Aim} [aim]
 * @returns {Entrance}
 */
export const entranceOf = (ask, aim) =>
  aim
    ? { ask: (start, end) => ask(...aim(start, end)), sample: aimedSamplerOf(ask, aim) }
    : { ask, sample: samplerOf(ask) };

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
 * @param {Runner} scan It may be one of them.
 * @param {number} length The column's rows.
 * @param {Cell[]} cells
 * @param {object} [options]
 * @param {number} [options.rangeCount] Per cell.
 * @param {(ranges: Range[], cell: Cell) => Range[]} [options.snap] Moves the ranges' ends.
 * @param {boolean} [options.brief] Whether slow contenders give only three samples.
 * @returns {Promise<Lap[]>}
 */
export async function race(runners, scan, length, cells, options = {}) {
  const { rangeCount = 390_000, snap = (ranges) => ranges, brief } = options;
  const laps = [];
  for (const [seed, cell] of cells.entries()) {
    const ranges = snap(
      cell.dragged
        ? draggedRanges(length, cell.rows, rangeCount)
        : randomRanges(length, cell.rows, rangeCount, seed),
      cell,
    );
    const judge = scan(cell);
    const entered = Object.entries(runners).flatMap(([name, runner]) => {
      const entrance = runner === scan ? judge : runner(cell);
      return entrance ? [{ name, entrance }] : [];
    });
    for (const range of ranges.slice(0, CHECKED_RANGES)) {
      const expected = await judge?.ask(...range);
      for (const { name, entrance } of entered)
        checkAnswer(name, cell, range, await entrance.ask(...range), expected);
    }
    const entrances = entered.map(({ entrance }) => entrance);
    const timings = await timeInTurns(
      entrances.map(({ sample }) => sample),
      ranges,
      { brief, turn: turnFor(cell) },
    );
    for (const entrance of new Set([judge, ...entrances])) await entrance?.leave?.();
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
