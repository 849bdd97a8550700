// What views and live tables hold.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { makeColumn, randomFrom } from './support/columns.js';
import { FIELDS, makeEvents } from './support/events.js';
import { heldAfterCollecting, heldNow, hooks, liveMemories } from './support/instances.js';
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
    let before;
    for (let i = 0; i < 10_000; i++) {
      if (i === 1000) before = heldNow();
      const view = table.where({ a: { not: i % 100 } });
      assert.equal(view.column('a').count(0, 9900, (i + 1) % 100), 100);
      if (frees) view.free();
    }
    assert.ok(heldNow() <= before + 2 ** 20);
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
  const before = await heldAfterCollecting();
  const table = clickable(400_000);
  const full = table.byteLength;
  table.dropBefore(390_000);
  assert.ok(table.byteLength < full / 10);
  assert.ok((await heldAfterCollecting()) - before < full / 4);
  assert.deepEqual([table.timeAt(0), table.column('a').count(0, 10_000, 7)], [390_000, 100]);
  table.free();
});

test('a rolling window with ever new values levels off', async () => {
  const [batch, window] = [2000, 60_000];
  const table = FrequencyTable.from([]);
  const view = table.where({ kind: 1 });
  const peaks = [];
  for (let rows = 0, peak = 0; rows < 12 * window;) {
    table.append({
      user: numbers(batch, (row) => (rows + row) >> 1),
      kind: numbers(batch, (row) => row & 1),
    });
    rows += batch;
    table.dropBefore(rows - window);
    const users = Math.min(rows, window) / 2;
    assert.equal(view.column('user').countDistinct(0, view.length), users);
    peak = Math.max(peak, table.byteLength + view.byteLength);
    if (rows % (4 * window) > 0) continue;
    await heldAfterCollecting();
    peaks.push({ peak, wasm: heldNow(), buffers: process.memoryUsage().arrayBuffers });
  }
  const [, middle, last] = peaks;
  for (const [name, bytes] of Object.entries(last))
    assert.ok(bytes <= middle[name] + 2 ** 20, `${name}: ${middle[name]}, then ${bytes}`);
  table.free();
});

test('a merge that takes several calls survives what happens between them', () => {
  const random = randomFrom(2);
  const { user, status, delay } = FIELDS;
  const events = (length, from, step) =>
    makeEvents(random, length, { from, step, fields: { user, status, delay } });
  const interruptions = [
    (twin) => twin.dropBefore(300),
    (twin) => twin.dropBefore(6500),
    (twin) => twin.append(events(5, 40, 0.5)),
  ];
  const batches = [0, 5000, 10_000, 15_000].map((from) => events(17_000, from));
  for (const interrupt of interruptions) {
    const twin = Twin.from(batches[0], { orderBy: 'time' });
    // The last batch is too short to start a merge, which then falls to calls of one row each.
    for (const rows of [batches[1], batches[2], batches[3].slice(1)]) twin.append(rows);
    twin.append(events(1, 7000));
    interrupt(twin);
    for (let i = 0; i < 6; i++) twin.append(events(1, 200));
    twin.assertRows(random);
    twin.assertBytes();
    twin.free();
  }
});

test('the columns of a table may live in different memories', async (t) => {
  await heldAfterCollecting();
  const before = liveMemories().length;
  // Every new memory starts out crowded. Pages that are never touched cost nothing.
  hooks.onStart = ({ allocate }) => allocate(2 ** 29);
  t.after(() => (hooks.onStart = undefined));
  const random = randomFrom(3);
  const twin = Twin.from(makeEvents(random, 60_000), { orderBy: 'time', layout: 'compact' });
  await heldAfterCollecting();
  assert.ok(liveMemories().length >= before + twin.names.length);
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
