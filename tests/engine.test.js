// Corners of the engine that random histories seldom reach.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Growth } from './support/instances.js';
import { FrequencyTable } from './support/library.js';
import { assertChanges, assertSums } from './support/naive.js';

const numbers = (length, valueOf) => new Int32Array(length).map((_, row) => valueOf(row));

/** A table with a segment for each batch. */
function tableOf(first, ...others) {
  const table = FrequencyTable.from(first);
  for (const batch of others) table.append(batch);
  return table;
}

/** Two segments of unique ids, each too long for a view to index at its first question. */
const twoBatches = () =>
  tableOf(
    ...[0, 140_000].map((first) => ({
      id: numbers(140_000, (row) => 7 * (first + row)),
      kind: numbers(140_000, (row) => row % 20),
    })),
  );

test('a value that no segment lists can win a tie', () => {
  const table = tableOf({ v: [...'zzzzaamm'] }, { v: [...'yyyybbmm'] });
  assert.deepEqual(table.column('v').topK(0, 16, 1), [{ value: 'm', count: 4 }]);
});

test('sums that differ past the precision of a double are ranked exactly', () => {
  // So many rows are ranked by the scan, whose rough key for the first sum is the greater.
  const key = ['a', 'a', 'b', ...new Array(1500).fill('c')];
  const amount = [-(2 ** 84), -1, -(2 ** 84), ...new Array(1500).fill(0)];
  const table = tableOf(
    { key: key.slice(0, 2), amount: amount.slice(0, 2) },
    { key: key.slice(2), amount: amount.slice(2) },
  );
  assertSums(table.sums('key', 'amount'), key, amount, 0, key.length, false);
});

test('the scan sums the least positive bigint as positive', () => {
  const batch = (amount) => ({ key: [`${amount}`], amount: [amount] });
  const sums = tableOf(batch(-3n), batch(5n)).sums('key', 'amount');
  // No list bounds so small a share.
  assert.deepEqual(sums.majorities(0, 2, { above: 0 }), [{ value: '5', sum: 5n, count: 1 }]);
});

test("a view's first question may compare two ranges in either order", () => {
  const v = numbers(140_000, (row) => (row >> 8) + (row % 3));
  const table = FrequencyTable.from({ v });
  const earlier = [1000, 2000];
  const later = [9000, 9500];
  assertChanges(table.where({}).column('v'), v, earlier, later);
  assertChanges(table.where({}).column('v'), v, later, earlier);
});

test('a brush may creep out of the rows that a view first indexed, at either end', () => {
  const table = FrequencyTable.from({ v: numbers(140_000, (row) => (row === 0 ? 0 : 7)) });
  for (const [left, right] of [
    [1, 0],
    [0, 1],
  ]) {
    const column = table.where({}).column('v');
    for (let step = 0; step < 100; step++) {
      const range = [1000 - step * left, 2000 + step * right];
      assert.deepEqual(column.mode(...range), { value: 7, count: 1000 + step });
    }
  }
});

test('a numbering starts anew when a column of nulls gets another kind of value', () => {
  const table = tableOf({ v: ['a', 'a'] }, { v: [null, null] });
  const column = table.column('v');
  assert.equal(column.countDistinct(0, 4), 2);
  table.dropBefore(2);
  table.append({ v: [7, 5] });
  assert.deepEqual(column.quantile(0, 4, [0, 1]), [5, 7]);
});

test("uniques follow their ids when a view's optimize numbers those anew", () => {
  const table = tableOf(
    { page: ['/', '/', '/'], user: [1, 3, 2] },
    { page: ['/', '/', '/'], user: [2, 3, 4] },
  );
  const view = table.where({ user: { not: 1 } });
  view.column('page').mode(0, 5);
  view.optimize();
  const uniques = view.uniques('page', 'user');
  assert.equal(uniques.of(1, 3, '/'), 1);
  view.optimize();
  assert.equal(uniques.of(1, 3, '/'), 1);
});

test('a view gathers a column that it keeps scanning, and owns the numbering of that', () => {
  const table = twoBatches();
  const view = table.where({ kind: 3 });
  const [tableBytes, bare] = [table.byteLength, view.byteLength];
  const ids = view.column('id');
  const scan = () => assert.equal(ids.countDistinct(0, 14_000), 14_000);
  scan();
  assert.equal(view.byteLength, bare);
  for (let i = 0; i < 5; i++) scan();
  assert.ok(ids.byteLength > 0);
  assert.equal(table.byteLength, tableBytes);
  table.free();
});

test('the views that give up their memory are those unused for longest', () => {
  const table = FrequencyTable.from({ a: [1, 2, 3] });
  const [used, idle] = [1, 2].map((a) => table.where({ a }));
  let last;
  for (let i = 0; i < 300; i++) {
    last = table.where({ a: 3 });
    assert.ok(used.byteLength > 0);
    assert.equal(used.length, 1);
  }
  assert.equal(idle.byteLength, 0);
  assert.ok(last.byteLength > 0);
});

test('scans and saves leave nothing in their workshop', () => {
  const rows = 10_000;
  const batch = (first) => ({
    time: numbers(rows / 2, (row) => first + 2 * row),
    id: numbers(rows / 2, (row) => 1000 * (first + row)),
    text: Array.from({ length: rows / 2 }, (_, row) => `${first + row}`),
  });
  const table = FrequencyTable.from(batch(0), { orderBy: 'time' });
  table.append(batch(1001));
  const ids = table.column('id');
  for (const [name, call] of Object.entries({
    distinct: () => ids.distinct(0, rows, { limit: 1000 }),
    changes: () => ids.changes([0, 5000], [5000, rows], 3),
    sums: () => table.sums('text', 'id').majorities(0, rows, 1e-4),
    uniques: () => table.uniques('id', 'text').topK(0, rows, 3),
    serialize: () => table.serialize(),
  })) {
    for (let i = 0; i < 3; i++) call();
    const growth = new Growth();
    for (let i = 0; i < 40; i++) call();
    assert.equal(growth.bytes, 0, name);
  }
  table.free();
});
