// What views and live tables hold.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { makeColumn, randomFrom } from './support/columns.js';
import { makeEvents } from './support/events.js';
import { collect, Growth, hooks, onceCollected } from './support/instances.js';
import { FrequencyTable } from './support/library.js';
import { Twin } from './support/twin.js';

const numbers = (length, valueOf) => new Int32Array(length).map((_, row) => valueOf(row));

const clickable = (rows) =>
  FrequencyTable.from({
    a: numbers(rows, (row) => row % 100),
    b: makeColumn('flat', rows),
    c: makeColumn('bursty', rows),
  });

test('a view holds only the columns that it was asked about', () => {
  const table = clickable(80_000);
  const view = table.where({ a: { from: 50 } });
  const bare = view.byteLength;
  assert.ok(bare < 80_000 / 4);

  const [b, sums] = [view.column('b'), view.sums('b', 'c')];
  view.at(7);
  view.rows(5, 500);
  view.serialize();
  view
    .where({ c: (c) => c > 9 })
    .column('c')
    .mode(0, 1);
  assert.deepEqual([view.byteLength, sums.byteLength], [bare, 0]);

  b.mode(0, 40_000);
  const withOne = view.byteLength;
  assert.ok(withOne > bare + 40_000 && withOne <= bare + b.byteLength);
  view.column('c').mode(0, 40_000);
  const withTwo = view.byteLength;
  sums.topK(0, 40_000, 1);
  assert.ok(sums.byteLength > 0);
  assert.equal(view.byteLength, withTwo + sums.byteLength);
  sums.free();
  assert.equal(view.byteLength, withTwo);
  view.free();
  assert.equal(view.byteLength, 0);
  table.free();
});

for (const frees of [true, false]) {
  test(`10,000 views level off without yielding, ${frees ? 'freed' : 'just dropped'}`, () => {
    const table = clickable(10_000);
    let growth;
    for (let i = 0; i < 10_000; i++) {
      if (i === 1000) growth = new Growth();
      const view = table.where({ a: { not: i % 100 } });
      assert.equal(view.column('a').count(0, 9900, (i + 1) % 100), 100);
      if (frees) view.free();
    }
    growth.assertAtMost(2 ** 20);
    table.free();
  });
}

test('a view that gave up its memory still answers, and an optimized one keeps it', () => {
  const random = randomFrom(1);
  const twin = Twin.from(makeEvents(random, 2000), { orderBy: 'time' });
  twin.append(makeEvents(random, 500, { from: 600 }));
  const [view, optimized] = [1, 2].map(() => twin.where({ delay: (delay) => delay > 0 }));
  const check = (one) => {
    one.assertColumn(random, 'page');
    one.assertSums(random, 'price', 'page');
    one.assertUniques(random, 'page', 'user');
  };
  [view, optimized].forEach(check);
  optimized.table.optimize();
  const pinned = optimized.table.byteLength;
  for (let i = 0; i < 300; i++) twin.table.where({ status: 200 });
  assert.deepEqual([view.table.byteLength, optimized.table.byteLength], [0, pinned]);
  [view, optimized].forEach(check);
  twin.free();
});

test('dropBefore gives memory back', async () => {
  const growth = new Growth();
  const table = clickable(400_000);
  const full = table.byteLength;
  table.dropBefore(390_000);
  assert.ok(table.byteLength < full / 10);
  await growth.assertFallsTo(full / 4);
  assert.deepEqual([table.timeAt(0), table.column('a').count(0, 10_000, 7)], [390_000, 100]);
  table.free();
});

test('a rolling window with ever new values levels off', async () => {
  const [batch, window] = [2000, 60_000];
  const table = FrequencyTable.from([]);
  const view = table.where({ kind: 1 });
  let rows = 0;
  /** Returns the most that the table and its view held. */
  function rollOn(windows) {
    let peak = 0;
    for (const end = rows + windows * window; rows < end;) {
      table.append({
        user: numbers(batch, (row) => (rows + row) >> 1),
        kind: numbers(batch, (row) => row & 1),
      });
      rows += batch;
      table.dropBefore(rows - window);
      const users = Math.min(rows, window) / 2;
      assert.equal(view.column('user').countDistinct(0, view.length), users);
      peak = Math.max(peak, table.byteLength + view.byteLength);
    }
    return peak;
  }
  const buffers = () => process.memoryUsage().arrayBuffers;

  const earlierPeak = rollOn(8);
  await collect();
  const [growth, earlierBuffers] = [new Growth(), buffers()];
  const peak = rollOn(4);
  assert.ok(peak <= earlierPeak + 2 ** 20, `A peak of ${earlierPeak} bytes, then of ${peak}`);
  await onceCollected(() => {
    growth.assertAtMost(2 ** 20);
    assert.ok(
      buffers() <= earlierBuffers + 2 ** 20,
      `${buffers() - earlierBuffers} more in buffers`,
    );
  });
  table.free();
});

test('the columns of a table may live in different memories', async (t) => {
  const growth = new Growth();
  // Every new memory starts out crowded. Pages that are never touched cost nothing.
  hooks.onStart = ({ allocate }) => allocate(2 ** 29);
  t.after(() => (hooks.onStart = undefined));
  const random = randomFrom(3);
  const twin = Twin.from(makeEvents(random, 60_000), { orderBy: 'time', layout: 'compact' });
  await collect();
  assert.ok(growth.newMemories >= twin.names.length);
  const view = twin.where({ status: { not: 200 }, cached: false }).where({ day: (day) => day > 0 });
  for (const one of [view, twin]) {
    one.assertRows(random);
    one.assertSums(random, 'delay', 'status');
    one.assertUniques(random, 'cached', 'day');
  }
  view.assertColumn(random, 'page');
  view.assertBytes();
  twin.free();
});
