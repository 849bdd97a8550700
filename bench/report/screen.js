// The tables of the screen suite.
import { HELD_ROWS, SCREEN, SHOWN_ROWS } from '../screen.js';
import { figure, megabytes, table, where } from './results.js';

/** @import { Result } from './results.js' */

const TITLES = [...SCREEN.map(({ title }) => title), 'All seven'];
const ALL = SCREEN.length;
const RIVALS = ['rangefreq', 'DuckDB-Wasm', 'Times quicker'];

/** @type {(one: number, other: number) => string[]} Both, and the second over the first. */
const compared = (one, other) => [one, other, other / one].map(figure);

/**
 * @param {Result[]} scenes
 * @param {'first' | 'median'} which
 */
const byRequest = (scenes, which) =>
  table(
    ['Request', ...RIVALS],
    scenes.flatMap(({ ours, theirs }) =>
      TITLES.map((title, i) => [title, ...compared(ours[which][i], theirs[which][i])]),
    ),
  );

/**
 * @param {Result} scene
 * @param {'first' | 'median'} which
 */
function summaryRow({ scene, ours, theirs }, which) {
  const ratios = SCREEN.map((_, i) => theirs[which][i] / ours[which][i]);
  return [scene, ...compared(ours[which][ALL], theirs[which][ALL]), figure(Math.min(...ratios))];
}

/** @param {Result} scene */
function preparingRows({ costs, tableBytes }) {
  /** @type {(field: string) => number} */
  const total = (field) =>
    costs.reduce((/** @type {number} */ sum, /** @type {Result} */ cost) => sum + cost[field], 0);
  return [...costs, { milliseconds: total('milliseconds'), bytes: total('bytes') }].map(
    ({ milliseconds, bytes }, i) => [
      TITLES[i],
      figure(milliseconds),
      megabytes(bytes),
      figure(bytes / tableBytes),
    ],
  );
}

/** @param {Result[]} results */
function heldRows(results) {
  const times = results
    .filter((result) => 'inLarge' in result)
    .flatMap(({ inSmall, inLarge }) =>
      TITLES.map((title, i) => [`${title}: ms`, ...compared(inSmall.median[i], inLarge.median[i])]),
    );
  const [small, large] = [SHOWN_ROWS, HELD_ROWS].map((held) => where(results, { held })[0]);
  if (!small || !large) return times;
  return [
    ...times,
    ['Growth of WebAssembly memory: MB', ...compared(small.growth / 1e6, large.growth / 1e6)],
    ['Peak growth of the process: MB', ...compared(small.peak / 1e6, large.peak / 1e6)],
  ];
}

/** @param {Result[]} results */
export function screenSections(results) {
  const scenes = results.filter((result) => 'scene' in result);
  const unprepared = where(scenes, { scene: 'first time' });
  return {
    'The screen: median ms': table(
      ['All seven requests', ...RIVALS, 'In the worst request'],
      [
        ...scenes.map((scene) => summaryRow(scene, 'median')),
        ...unprepared.map((one) =>
          summaryRow({ ...one, scene: 'first screen of a process' }, 'first'),
        ),
      ],
    ),
    'The screen, first time: median ms': byRequest(unprepared, 'median'),
    'Preparing the screen': table(
      ['Request', 'ms', 'MB added', "Over the table's size"],
      scenes.filter((scene) => 'costs' in scene).flatMap(preparingRows),
    ),
  };
}

/** @param {Result[]} results */
export function detailedScreenSections(results) {
  /** @param {string} field */
  const having = (field) => results.filter((result) => field in result);
  return {
    ...screenSections(results),
    ...Object.fromEntries(
      having('scene').map((one) => [
        `The screen, ${one.scene}: median ms`,
        byRequest([one], 'median'),
      ]),
    ),
    'The very first screen of a process: ms': byRequest(
      where(results, { scene: 'first time' }),
      'first',
    ),
    'The screen, by the rows held': table(
      ['Unprepared', '1e6 held', '1e7 held', 'Times more'],
      heldRows(results),
    ),
    'A plain top 10: median µs': table(
      ['Column', 'rows and topK', 'query', 'Times slower'],
      having('topK').map(({ by, topK, query }) => [by, ...compared(topK, query)]),
    ),
    'Exporting a million rows: median ms': table(
      ['Times as', 'toColumns', 'A loop over at', 'Times quicker'],
      having('loop').map(({ times, toColumns, loop }) => [times, ...compared(toColumns, loop)]),
    ),
  };
}
