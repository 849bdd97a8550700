// What is derived from a table is counted, is freed with whatever it depends on, and stays while it
// is in use.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { collect, Growth, hooks, onceCollected } from './support/instances.js';
import { FrequencyTable } from './support/library.js';

const MEGABYTE = 2 ** 20;

const numbers = (length, valueOf) => new Int32Array(length).map((_, row) => valueOf(row));

/** Returns a check that JavaScript's objects and buffers have since grown by at most some bytes. */
async function watchObjects() {
  const held = () => process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers;
  await collect();
  const before = held();
  return (most) =>
    onceCollected(() => assert.ok(held() - before <= most, `${held() - before} bytes are held`));
}

function batchesOfIds(batches, rows) {
  const table = FrequencyTable.from([]);
  for (let first = 0; first < batches * rows; first += rows) {
    table.append({
      id: numbers(rows, (row) => 7 * (first + row)),
      kind: numbers(rows, (row) => row % 20),
    });
  }
  return table;
}

for (const [kept, filterOf, share] of [
  ['most rows', (kind) => ({ kind: { not: kind } }), 19 / 20],
  ['few rows', (kind) => ({ kind }), 1 / 20],
]) {
  test(`views of ${kept} across segments hold what they say, and nothing once freed`, async () => {
    const [assertObjectsWithin, growth] = [await watchObjects(), new Growth()];
    const table = batchesOfIds(4, 70_000);
    const views = Array.from({ length: 20 }, (_, kind) => table.where(filterOf(kind)));
    const columns = views.map((view) => view.column('id'));
    for (let round = 0; round < 6; round++) {
      for (const ids of columns) assert.equal(ids.countDistinct(0, ids.length), 280_000 * share);
    }
    const stated = [table, ...views].reduce((sum, { byteLength }) => sum + byteLength, 0);
    await assertObjectsWithin(stated + MEGABYTE);
    await growth.assertFallsTo(stated + 8 * MEGABYTE);

    for (const one of [...views.slice(10), table]) one.free();
    await assertObjectsWithin(MEGABYTE);
    await growth.assertFallsTo(16 * MEGABYTE);
    assert.ok([...views, ...columns].every((freed) => freed.byteLength === 0));
  });
}

test('a table counts the numbering that joins its segments, until they are one', () => {
  const table = batchesOfIds(3, 5000);
  const bare = table.byteLength;
  table.column('id').countDistinct(0, table.length);
  // The ids themselves, and a joint id for each segment's own.
  assert.equal(table.byteLength, bare + 8 + 2 * 4 * 15_000);
  table.dropBefore(5000);
  const withDroppedIds = table.byteLength;
  table.optimize();
  assert.ok(table.byteLength < withDroppedIds - 4 * 15_000);
  assert.equal(table.byteLength, table.serialize().length);
});

test('a numbering forgets the values of segments that have gone', () => {
  const table = batchesOfIds(2, 5000);
  const numberingBytes = () => table.byteLength - table.column('id').byteLength;
  const sizes = [];
  for (let first = 10_000; first < 100_000; first += 5000) {
    table.append([...numbers(5000, (row) => 7 * (first + row))].map((id) => ({ id })));
    table.dropBefore(first - 5000);
    assert.equal(table.column('id').countDistinct(0, table.length), 10_000);
    sizes.push(numberingBytes());
  }
  assert.ok(Math.max(...sizes) < 2 * sizes[0], `${sizes}`);
});

test('a function filter keeps none of the strings that it was shown', async () => {
  const table = FrequencyTable.from({ id: Array.from({ length: 2e5 }, (_, i) => `visitor ${i}`) });
  const assertObjectsWithin = await watchObjects();
  const view = table.where({ id: (id) => id.endsWith('7') });
  assert.equal(view.length, 2e4);
  await assertObjectsWithin(MEGABYTE);
});

for (const isGrown of [false, true]) {
  test(`a freed table keeps no values through what it handed out, ${isGrown ? 'grown' : 'whole'}`, async () => {
    const assertObjectsWithin = await watchObjects();
    const batch = (name) => ({
      id: Array.from({ length: 1e5 }, (_, i) => `${name} visitor ${i}`),
      n: numbers(1e5, (row) => row),
    });
    const table = FrequencyTable.from(batch('old'));
    if (isGrown) table.append(batch('new'));
    const view = table.where({ id: { not: { from: 'x' } } });
    const handedOut = [table, view].flatMap((one) => [one.column('id'), one.sums('id', 'n')]);
    const { length } = table;
    for (const object of handedOut) assert.equal(object.topK(0, length, Infinity).length, length);
    table.free();
    await assertObjectsWithin(MEGABYTE);
    for (const object of handedOut) assert.throws(() => object.topK(0, 1, 1), /freed/);
  });
}

test("freeing sums frees the measure's amounts, where columns are in different memories", (t) => {
  // Every new memory starts out crowded.
  hooks.onStart = ({ allocate }) => allocate(2 ** 29);
  t.after(() => (hooks.onStart = undefined));
  const [a, b] = [9, 11].map((values) => numbers(3e5, (row) => row % values));
  const view = FrequencyTable.from({ a, b }).where({});
  for (const name of view.columns) view.column(name).prepare('quantile');
  const [before, sums] = [view.byteLength, view.sums('a', 'b')];
  for (let i = 0; i < 2; i++) sums.topK(0, 3e5, 1);
  assert.ok(sums.byteLength > 2 * 2 * 3e5);
  sums.free();
  assert.equal(view.byteLength, before);
});

test('a numbering of strings that have all been dropped does not serve the nulls that are left', () => {
  const batch = (m) => ({ k: numbers(3000, (row) => row), m: new Array(3000).fill(m) });
  const table = FrequencyTable.from(batch('text'));
  for (let i = 0; i < 2; i++) table.append(batch(null));
  assert.equal(table.column('m').countDistinct(0, 9000), 2);
  table.dropBefore(3000);
  assert.deepEqual(table.sums('k', 'm').topK(0, 6000, 1), [{ value: 0, sum: 0, count: 2 }]);
});

test('a filter that frees its own view gets the usual error', () => {
  const table = FrequencyTable.from({ a: [1, 2, 3] });
  const view = table.where({ a: (a) => a < 4 || view.free() });
  table.append({ a: [4] });
  assert.throws(() => view.column('a').topK(0, 3, 1), /has been freed/);
  assert.equal(view.byteLength, 0);
});

test('a view optimizes, though it was asked about a column that never came', () => {
  const table = FrequencyTable.from([]);
  const view = table.where({});
  view.column('typo').topK(0, 0, 1);
  table.append([{ a: 1 }]);
  view.optimize();
  assert.equal(view.length, 1);
});

test('a filter may make any number of views while its own is being worked out', () => {
  const rows = (length) => ({ a: numbers(length, (row) => row % 300) });
  const table = FrequencyTable.from(rows(5000));
  const common = table.where({ a: (a) => table.where({ a }).length > 17 });
  assert.equal(common.length, 0);
  table.append(rows(450));
  const later = table.where({ a: (a) => table.where({ a }).length > 18 });
  assert.deepEqual(later.column('a').topK(0, later.length, 1), [{ value: 0, count: 19 }]);
  assert.equal(later.length, 150 * 19);
});

test('small segments go on merging while a long rewrite is under way', () => {
  const columns = (rows) =>
    Object.fromEntries(Array.from({ length: 40 }, (_, i) => [i, numbers(rows, (row) => row % 9)]));
  const table = FrequencyTable.from(columns(48_000));
  for (const time of [12_000, 12_001]) table.dropBefore(time);
  const before = table.byteLength;
  table.append(columns(1));
  const segmentBytes = table.byteLength - before;
  for (let i = 1; i < 64; i++) table.append(columns(1));
  assert.ok(table.byteLength > before, 'the rewrite is not done');
  assert.ok(table.byteLength < before + 8 * segmentBytes);
});

test('a long list of values follows new rows of any kind', () => {
  const padding = Array.from({ length: 50 }, (_, i) => 1000 + i);
  for (const [held, listed, added, kept] of [
    [[1.5], [2n, NaN, null, -0, 0.5], [2, NaN, null, 0, 0.5, 3], 5],
    [[1n], [2, 2n ** 70n], [2n, 2n ** 70n, 3n], 2],
    [Float32Array.of(5), [1.1], Float32Array.of(1.1, 1.2), 1],
    [[null], ['a', 7], ['a', 'b'], 1],
  ]) {
    const table = FrequencyTable.from({ v: held });
    const view = table.where({ v: [...listed, ...padding] });
    table.append({ v: added });
    assert.equal(view.length, kept);
  }
});
