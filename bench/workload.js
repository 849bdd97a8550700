// The questions, and the check that contenders agree on them.

/** @import { Column } from './column.js' */
/** @import { Range } from './synthetic.js' */

/** @typedef {{ value: unknown, count: number, sum?: number, uniques?: number }} Entry */
/** @typedef {(start: number, end: number) => any} Ask */
/** @typedef {{ column: string, value: string, excluded: boolean }} Filter */

/**
 * Peers answer the first two; the scan and the index answer all.
 * @typedef {object} Contender
 * @property {(start: number, end: number, tau: number) => Entry[]} majorities
 * @property {(start: number, end: number, k: number) => Entry[]} topK
 * @property {(start: number, end: number, tau: number) => Entry | undefined} [minority]
 * @property {(start: number, end: number, value: any) => number} [count]
 * @property {(start: number, end: number, options?: { limit: number }) => Entry[]} [distinct]
 * @property {(start: number, end: number) => number} [countDistinct]
 * @property {(start: number, end: number, p: number) => unknown} [quantile]
 * @property {(before: Range, after: Range, k: number) => unknown} [changes]
 */

/**
 * @typedef {object} Cell
 * @property {keyof Contender} query
 * @property {number} [argument] tau, k, p or a limit
 * @property {number} rows
 * @property {boolean} [dragged] Whether each range is the last one, moved by 0.1%.
 * @property {string} [title]
 * @property {string} [column] In a table, the column to rank.
 * @property {string} [sum] The column whose sum ranks it.
 * @property {string} [unique] The column whose different values rank it.
 * @property {Filter} [filter]
 * @property {boolean} [click] Whether the filter is new at each call.
 */

const RANGE_ROWS = [1e3, 1e5, 1e6];

/** @type {Omit<Cell, 'rows'>[]} */
const QUESTIONS = [
  { query: 'majorities', argument: 0.1 },
  { query: 'majorities', argument: 0.01 },
  { query: 'majorities', argument: 0.001 },
  { query: 'topK', argument: 1 },
  { query: 'topK', argument: 10 },
  { query: 'minority', argument: 0.01 },
  { query: 'count' },
  { query: 'countDistinct' },
  { query: 'distinct' },
];

/** @type {Cell[]} */
const CELLS = RANGE_ROWS.flatMap((rows) => QUESTIONS.map((question) => ({ ...question, rows })));

/** @type {Omit<Cell, 'rows'>[]} */
const LISTS = [
  { query: 'topK', argument: 100 },
  { query: 'topK', argument: 1000 },
  { query: 'distinct', argument: 10 },
];

/** @type {Cell[]} Long top lists, and `distinct` with a limit. */
const LIST_CELLS = [
  ...RANGE_ROWS.flatMap((rows) => LISTS.map((question) => ({ ...question, rows }))),
  // Here listing values one by one costs about as much as a scan.
  { query: 'distinct', argument: 332, rows: 1e5 },
  { query: 'distinct', argument: 333, rows: 1e5 },
];

/** @type {Cell} */
const DRAGGING = { query: 'topK', argument: 10, rows: 1e6, dragged: true };

/** @type {Record<'full' | 'published', { cells: Cell[], lists: Cell[] }>} Peers sit out the lists. */
export const CELL_SETS = {
  full: { cells: [...CELLS, DRAGGING], lists: LIST_CELLS },
  published: {
    cells: [
      { query: 'topK', argument: 10, rows: 1e6 },
      DRAGGING,
      { query: 'majorities', argument: 0.01, rows: 1e6 },
    ],
    // Those on which the full grid finds us weakest.
    lists: [
      { query: 'topK', argument: 1000, rows: 1e6 },
      { query: 'distinct', rows: 1e6 },
      { query: 'countDistinct', rows: 1e3 },
    ],
  },
};

/** @param {Omit<Cell, 'rows'>} question */
export function titleOf({ query, argument, dragged, title }) {
  if (title) return title;
  if (query === 'topK')
    return argument === 1 ? 'mode' : `top ${argument}${dragged ? ', dragged' : ''}`;
  return argument === undefined ? query : `${query} ${argument}`;
}

/**
 * The least count that reaches a share, for peers that take counts.
 * @param {number} tau
 * @param {number} rows
 */
export function leastCount(tau, rows) {
  let least = Math.max(1, Math.floor(tau * rows) - 1);
  while (least / rows < tau) least++;
  return least;
}

/**
 * @param {Contender} contender
 * @param {Cell} cell
 * @param {Column} column
 * @returns {Ask}
 */
export function asker(contender, { query, argument }, column) {
  const ask = /** @type {Function} */ (contender[query]).bind(contender);
  if (query === 'changes') {
    return (start, end) => {
      const middle = (start + end) >>> 1;
      return ask([start, middle], [middle, end], argument);
    };
  }
  if (query === 'distinct' && argument !== undefined)
    return (start, end) => ask(start, end, { limit: argument });
  if (query !== 'count')
    return argument === undefined ? ask : (start, end) => ask(start, end, argument);
  const { values } = column;
  // Values are counted as often as they occur, like those that a user clicks on.
  const sample = Array.from(
    { length: 1024 },
    (_, i) => values[Math.floor((i * values.length) / 1024)],
  );
  return (start, end) => ask(start, end, sample[start % 1024]);
}

/**
 * What must be equal in two answers. Any minority will do, as will any values that fill a limit,
 * and peers break ties at the end of a top list as they please.
 * @param {Cell} cell
 * @param {any} answer
 */
function essence({ query, argument }, answer) {
  if (query === 'minority') return answer !== undefined;
  if (query === 'distinct' && answer.length === argument) return argument;
  if (query !== 'topK') return answer;
  /** @param {Entry} entry */
  const score = ({ sum, uniques, count }) => sum ?? uniques ?? count;
  return answer.map((/** @type {Entry} */ entry) =>
    score(entry) > score(answer.at(-1)) ? entry : score(entry),
  );
}

/**
 * @param {string} name
 * @param {Cell} cell
 * @param {Range} range
 * @param {unknown} answer
 * @param {unknown} expected
 */
export function checkAnswer(name, cell, range, answer, expected) {
  if (JSON.stringify(essence(cell, answer)) !== JSON.stringify(essence(cell, expected))) {
    throw new Error(`${name} and the scan differ on ${titleOf(cell)} of [${range}).`);
  }
}
