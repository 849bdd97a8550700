// Histories that are hard on a table's layer of segments and views. Each has a figure, and most a
// second one to hold it against.
import assert from 'node:assert/strict';
import { libraryOf } from '../../contenders/released.js';
import { named, startLog } from '../../log.js';
import { watchMemory } from '../../memory.js';
import { randomFrom } from '../../synthetic.js';
import { quantile, sink } from '../../timing.js';

/** @typedef {typeof import('rangefreq').FrequencyTable} Tables */
/** @typedef {{ what: string, figure: number, against?: string, beside?: number }} Figure */

/** @param {() => unknown} work */
function millisecondsOf(work) {
  const started = performance.now();
  sink.result = work();
  return performance.now() - started;
}

/** @type {(rounds: number, timed: (round: number) => number) => number} */
const medianOf = (rounds, timed) =>
  quantile(
    Array.from({ length: rounds }, (_, round) => timed(round)),
    0.5,
  );

/** @type {(length: number, valueAt: (row: number) => number) => Float64Array} */
const numbers = (length, valueAt) => new Float64Array(length).map((_, row) => valueAt(row));

/**
 * @param {Tables} FrequencyTable
 * @param {number} batches Of 100,000 rows.
 * @param {string[]} [columns]
 */
function batchedLog(FrequencyTable, batches, columns) {
  const next = startLog();
  const table = FrequencyTable.from(named(next(1e5)), { orderBy: 'time', columns });
  for (let batch = 1; batch < batches; batch++) table.append(named(next(1e5)));
  return table;
}

/** @param {Tables} FrequencyTable */
async function manyLiveViews(FrequencyTable) {
  const [held, recent, endpoints, random] = [3e6, 720_000, 200, randomFrom(1)];
  const endpoint = numbers(held + 1e4, () => Math.floor(endpoints * random()));
  const latency = numbers(held + 1e4, () => Math.round(20_000 / Math.sqrt(1 - random())) / 1000);
  /** @type {(start: number, end: number) => { endpoint: Float64Array, latency: Float64Array }} */
  const rows = (start, end) => ({
    endpoint: endpoint.subarray(start, end),
    latency: latency.subarray(start, end),
  });
  const table = FrequencyTable.from(rows(0, held));
  const memory = await watchMemory();
  const views = Array.from({ length: endpoints }, (_, i) => table.where({ endpoint: i }));
  const byViews = () =>
    views.map((view) =>
      view.column('latency').quantile(...view.rows(table.length - recent, Infinity), 0.95),
    );
  const byLoop = () => {
    const groups = views.map(() => /** @type {number[]} */ ([]));
    for (let row = table.length - recent; row < table.length; row++)
      groups[endpoint[row]].push(latency[row]);
    return groups.map(
      (group) => Float64Array.from(group).sort()[Math.ceil(0.95 * group.length) - 1],
    );
  };
  const figure = medianOf(15, () => {
    table.append(rows(table.length, table.length + 200));
    return millisecondsOf(byViews);
  });
  assert.deepEqual(byViews(), byLoop());
  const beside = medianOf(5, () => millisecondsOf(byLoop));
  return [
    { what: 'The p95 of 200 views after an append: ms', figure, against: 'a plain loop', beside },
    { what: 'What those views hold: MB', figure: (await memory.held()) / 1e6 },
  ];
}

/** @param {Tables} FrequencyTable */
function uniquesOfBatches(FrequencyTable) {
  const table = batchedLog(FrequencyTable, 100, ['url', 'user']);
  const top = () => millisecondsOf(() => table.uniques('url', 'user').topK(0, table.length, 10));
  return [
    { what: 'Top 10 by uniques of 100 batches, first: ms', figure: top() },
    { what: 'The same again: ms', figure: medianOf(5, top) },
  ];
}

/** @param {Tables} FrequencyTable */
function newestIds(FrequencyTable) {
  const [figure, beside] = [3e6, 3e5].map((held) => {
    const table = FrequencyTable.from({ id: Array.from({ length: held }, (_, i) => `id ${i}`) });
    return medianOf(31, (round) => {
      table.append({ id: [`new ${round}`] });
      const { length } = table;
      return millisecondsOf(() => table.column('id').countDistinct(length - 1000, length));
    });
  });
  const what = 'countDistinct of the last 1,000 of 3 million ids: ms';
  return [{ what, figure, against: 'of 300,000', beside }];
}

/** @param {Tables} FrequencyTable */
function overlappingSegments(FrequencyTable) {
  const [segments, rows] = [100, 1e5];
  const [figure, beside] = [true, false].map((overlaps) => {
    const random = randomFrom(1);
    const table = FrequencyTable.from([], { orderBy: 'time' });
    for (let i = 0; i < segments; i++) {
      const time = numbers(rows, (row) => (overlaps ? row * segments + i : i * rows + row));
      table.append({ time, value: numbers(rows, () => Math.floor(1e4 * random())) });
    }
    return medianOf(3, () => millisecondsOf(() => table.column('value').distinct(0, table.length)));
  });
  const what = 'distinct over 100 segments that overlap: ms';
  return [{ what, figure, against: 'in order', beside }];
}

/** @param {Tables} FrequencyTable */
async function wideRewrite(FrequencyTable) {
  /** @param {number} rows */
  const columns = (rows) =>
    Object.fromEntries(Array.from({ length: 500 }, (_, i) => [i, numbers(rows, (row) => row % 9)]));
  const [table, row] = [FrequencyTable.from(columns(24_000)), columns(1)];
  const memory = await watchMemory();
  // Only the second drop passes a quarter, and it is too small to pay for the rewrite.
  for (const time of [6000, 6001]) table.dropBefore(time);
  const [beside, , , figure] = [0, 1, 2, 3].map(
    () => millisecondsOf(() => Array.from({ length: 64 }, () => table.append(row))) / 64,
  );
  return [
    { what: 'One row of 500 columns, late in a rewrite: ms', figure, against: 'early', beside },
    { what: 'What those rows add: MB', figure: (await memory.held()) / 1e6 },
  ];
}

/** @param {Tables} FrequencyTable */
function longList(FrequencyTable) {
  const ids = Array.from({ length: 2e5 }, (_, i) => `id ${i}`);
  const [figure, beside] = [1e5, 10].map((listed) => {
    const table = FrequencyTable.from({ id: ids });
    const view = table.where({ id: ids.slice(0, listed) });
    return medianOf(31, (round) => {
      table.append({ id: [ids[round]] });
      return millisecondsOf(() => view.length);
    });
  });
  const what = 'A filter of 100,000 values, after one row: ms';
  return [{ what, figure, against: 'of 10', beside }];
}

/** @param {Tables} FrequencyTable */
async function saving(FrequencyTable) {
  const table = batchedLog(FrequencyTable, 40);
  const memory = await watchMemory();
  const beside = table.serialize().length / 1e6;
  const what = 'The peak of serialize() on 40 batches: MB';
  return [{ what, figure: memory.peak() / 1e6, against: 'its output', beside }];
}

/** @type {Record<string, (tables: Tables) => Figure[] | Promise<Figure[]>>} */
export const CASES = {
  manyLiveViews,
  uniquesOfBatches,
  newestIds,
  overlappingSegments,
  wideRewrite,
  longList,
  saving,
};

/** @param {{ name: string, contender: string }} job */
export default async function cases({ name, contender }) {
  const figures = await CASES[name]((await libraryOf(contender)).FrequencyTable);
  return figures.map((figure) => ({ contender, ...figure }));
}
