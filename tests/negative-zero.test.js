// Fractional times are ordered by their bits, in which -0 and 0 differ. They must be one time.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { FrequencyTable } from './support/library.js';

const tableOf = (time) =>
  FrequencyTable.from({ time, n: time.map((_, row) => row) }, { orderBy: 'time' });

test('-0 bounds fractional times as 0 does', () => {
  const table = tableOf([-0.5, 0, 0.5]);
  assert.deepEqual(table.rows(0, -0), [1, 1]);
  assert.deepEqual(table.rows(-0, 0.5), [1, 2]);
});

test('rows at -0 and at 0 keep their order of arrival, and are dropped together', () => {
  const table = tableOf([0, -0, -0.5]);
  table.append({ time: [-0, 0.5], n: [3, 4] });
  table.dropBefore(0);
  assert.deepEqual(
    Array.from({ length: table.length }, (_, row) => table.at(row)),
    [
      { time: 0, n: 0 },
      { time: 0, n: 1 },
      { time: 0, n: 3 },
      { time: 0.5, n: 4 },
    ],
  );
});
