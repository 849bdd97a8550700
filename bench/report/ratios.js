// The ratios that the project holds itself to, and the cells that it loses.
import { RELEASED } from '../contenders/released.js';
import { figure, rowsLabel, table, valuesOf, where } from './results.js';

/** @import { Result, Results } from './results.js' */

const SDSL = ['wt_huff_int', 'wm_int'];

/** @param {number[]} ratios */
const geometricMean = (ratios) =>
  Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);

/**
 * How many times faster a lap is than the best of the rivals in the same cell; NaN without one.
 * @param {Result[]} laps
 * @param {Result} lap
 * @param {string[]} rivals
 */
function speedup(laps, { data, question, rows, median }, rivals) {
  const theirs = where(laps, { data, question, rows }).filter(({ contender }) =>
    rivals.includes(contender),
  );
  return theirs.length > 0 ? Math.min(...theirs.map((rival) => rival.median)) / median : NaN;
}

/**
 * @param {Result[]} queries
 * @param {Result[]} build
 */
export function ratioTable(queries, build) {
  const dataSets = valuesOf([...queries, ...build], 'data');
  /** @type {(contender: string, questions: RegExp, rivals: string[], rows?: number) => (data: string) => number[]} */
  const speedups = (contender, questions, rivals, rows) => (data) =>
    where(queries, { data, contender, ...(rows && { rows }) })
      .filter(({ question }) => questions.test(question))
      .map((lap) => speedup(queries, lap, rivals));
  /** @type {(data: string, contender: string) => Result} */
  const built = (data, contender) => where(build, { data, contender })[0] ?? {};
  const fastOverSdsl = speedups('fast', /^majorities|^top 10$/, SDSL);
  /** @type {(data: string) => number[]} */
  const smallAlphabetRoom = (data) => {
    const { cardinality, bits } = built(data, 'fast');
    return cardinality <= 256 ? [(cardinality <= 16 ? 12 : 26) / bits] : [];
  };
  const compactOverSdsl = speedups('compact', /^majorities/, SDSL);

  /** @type {[what: string, goal: string, measure: (data: string) => number[], combine?: typeof geometricMean][]} */
  const lines = [
    [
      'fast over the scan: majorities 0.01, 1e6 rows',
      '1,000',
      speedups('fast', /^majorities 0.01$/, ['scan'], 1e6),
    ],
    [
      '… over the scan on the same thread',
      '1,000',
      speedups('fast', /^majorities 0.01$/, ['scan, same thread'], 1e6),
    ],
    [
      'compact over the scan: majorities 0.01, 1e6 rows',
      '200',
      speedups('compact', /^majorities 0.01$/, ['scan'], 1e6),
    ],
    [
      'fast over the scan: top 10, 1e6 rows',
      '500; flat 5',
      speedups('fast', /^top 10$/, ['scan'], 1e6),
    ],
    [
      '… over the scan on the same thread',
      '500; flat 5',
      speedups('fast', /^top 10$/, ['scan, same thread'], 1e6),
    ],
    [
      'fast over the scan: mode, 1e6 rows',
      '500; flat 5',
      speedups('fast', /^mode$/, ['scan'], 1e6),
    ],
    ['fast over the scan: worst cell of any query', '1', speedups('fast', /./, ['scan'])],
    ['… over the scan on the same thread', '1', speedups('fast', /./, ['scan, same thread'])],
    ['fast over sdsl-lite: worst cell', '1', speedups('fast', /./, SDSL)],
    ['fast over sdsl-lite: geometric mean', '10 overall', fastOverSdsl, geometricMean],
    [
      'compact over sdsl-lite: majorities, geometric mean',
      '1 overall',
      compactOverSdsl,
      geometricMean,
    ],
    [
      'fast over crossfilter2: top 10, dragged',
      '50',
      speedups('fast', /dragged/, ['crossfilter2']),
    ],
    [
      'fast over crossfilter2: build',
      '10',
      (data) => [built(data, 'crossfilter2').build / built(data, 'fast').build],
    ],
    [
      'fast over the release: queries, geometric mean',
      '1',
      speedups('fast', /./, [RELEASED]),
      geometricMean,
    ],
    ['fast over the release: worst cell', '1', speedups('fast', /./, [RELEASED])],
    [
      "fast: the release's bits per row over its own",
      '1',
      (data) => [built(data, RELEASED).bits / built(data, 'fast').bits],
    ],
    ['fast: 12 (16 values) or 26 (256) over its bits per row', '1', smallAlphabetRoom],
    [
      'fast over the release: first build',
      '1',
      (data) => [built(data, RELEASED).build / built(data, 'fast').build],
    ],
    [
      'fast over the release: later builds',
      '1',
      (data) => [built(data, RELEASED).buildFromValues / built(data, 'fast').buildFromValues],
    ],
    [
      'fast: load over build',
      '10 on flights',
      (data) => [built(data, 'fast').buildFromValues / built(data, 'fast').load],
    ],
    [
      'compact: load over build',
      '10 on flights',
      (data) => [built(data, 'compact').buildFromValues / built(data, 'compact').load],
    ],
    [
      'compact: 1.25 H + 0.5 over its bits per row',
      '1',
      (data) => [(1.25 * built(data, 'compact').entropy + 0.5) / built(data, 'compact').bits],
    ],
  ];
  const rows = lines.map(([what, goal, measure, combine = (ratios) => Math.min(...ratios)]) => [
    what,
    goal,
    ...[...dataSets.map(measure), dataSets.flatMap(measure)].map((ratios) =>
      figure(combine(ratios.filter(Number.isFinite))),
    ),
  ]);
  const measured = rows.filter((row) => row.at(-1) !== '–');
  return table(['Ratio', 'Goal', ...dataSets, 'all'], measured, 2);
}

/**
 * For each layout and rival, the cells in which the layout is slower, and the worst of them.
 * @param {Results} results
 */
export function lossTable({ queries }) {
  const rivals = {
    'the scan': ['scan'],
    'the release': [RELEASED],
    'sdsl-lite': SDSL,
    'a JavaScript peer': ['crossfilter2', 'DuckDB-Wasm', 'Arquero'],
  };
  const layouts = valuesOf(queries, 'contender').filter((name) =>
    /^(fast|compact|bounded)/.test(name),
  );
  const rows = layouts.flatMap((contender) =>
    Object.entries(rivals).flatMap(([rival, names]) => {
      if (names.includes(RELEASED) && contender !== 'fast') return [];
      const cells = where(queries, { contender })
        .map((lap) => ({ lap, ratio: speedup(queries, lap, names) }))
        .filter(({ ratio }) => !Number.isNaN(ratio))
        .sort((a, b) => a.ratio - b.ratio);
      const lost = cells.filter(({ ratio }) => ratio < 1);
      if (lost.length === 0) return [];
      const { data, question, rows } = lost[0].lap;
      const worst = `${question}, ${rowsLabel(rows)} rows of ${data}`;
      return [
        [contender, rival, worst, figure(1 / lost[0].ratio), `${lost.length} of ${cells.length}`],
      ];
    }),
  );
  return table(['Layout', 'Loses to', 'Worst cell', 'Times slower', 'Cells lost'], rows, 3);
}
