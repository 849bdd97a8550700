import assert from 'node:assert/strict';
import { test } from 'node:test';
import { FrequencyTable } from 'rangefreq';
import { csvOf } from '../../src/table/csv.js';

const n = Array.from({ length: 160_000 }, (_, row) => row);
// Half of the rows share one time, and are more than a page.
const table = FrequencyTable.from(
  { n, time: n.map((row) => Math.max(row, 80_000)) },
  { orderBy: 'time' },
);
const request = { range: [0, 150_000], where: { n: { not: 7 } }, columns: ['n'] };
const what = { method: 'select', request, fields: [['n', 'n']] };

test('a CSV has each matching row once, in order', async () => {
  const lines = (await (await csvOf(table, what, {})).text()).trim().split('\r\n');
  assert.deepEqual(lines, ['n', ...n.filter((row) => row !== 7 && row < 150_000).map(String)]);
});

test('writing a CSV stops when it is cancelled', async () => {
  const controller = new AbortController();
  const task = { signal: controller.signal, onProgress: () => controller.abort() };
  await assert.rejects(csvOf(table, what, task), { name: 'AbortError' });
});
