// A large merge takes several calls, and the table may change between them.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { randomFrom } from './support/columns.js';
import { Twin } from './support/twin.js';

// More calls of one row each than any merge here takes.
const CALLS_TO_FINISH = 12;

const eventAt = (time) => ({
  time,
  page: `/${Math.floor(time) % 700}`,
  size: Math.floor(time) % 13,
});
const events = (from, to) => Array.from({ length: to - from }, (_, row) => eventAt(from + row));
const EVENTS = events(0, 100_000);

function eightBatches(timeOf) {
  const [first, ...others] = Array.from({ length: 8 }, (_, batch) =>
    Array.from({ length: 5000 }, (_, row) => EVENTS[timeOf(batch, row)]),
  );
  const twin = Twin.from(first, { orderBy: 'time' });
  const lastRow = others.at(-1).pop();
  for (const rows of [...others, [lastRow]]) twin.append(rows);
  return twin;
}

/** Each starts a merge with a call of one row, which does little of the work. */
const SCENES = {
  'cutting out dropped rows'() {
    const twin = Twin.from(EVENTS, { orderBy: 'time' });
    for (const time of [25_000, 25_001]) twin.dropBefore(time);
    return twin;
  },
  'merging batches in order': () => eightBatches((batch, row) => 5000 * batch + row),
  'merging batches that overlap': () => eightBatches((batch, row) => batch + 8 * row),
};

const INTERRUPTIONS = {
  'one more dropped row': (twin) => twin.dropBefore(twin.rows[1].time),
  'a batch of dropped rows': (twin) => twin.dropBefore(twin.rows[5001].time),
  'the first fractional time': (twin) => twin.append([eventAt(30_000.5)]),
  'a late row with the time of another': (twin) => twin.append([{ time: 30_000, page: '/late' }]),
};

/** Appends one row at a time, and returns whether a call made the table smaller. */
function appendSingly(twin, calls) {
  const rows = events(100_000, 100_000 + calls);
  let hasShrunk = false;
  for (const row of rows) {
    const before = twin.table.byteLength;
    twin.table.append([row]);
    hasShrunk ||= twin.table.byteLength < before;
  }
  twin.expect(rows);
  return hasShrunk;
}

for (const [scene, setUp] of Object.entries(SCENES)) {
  test(`${scene} takes several calls, or the tests below would prove nothing`, () => {
    const twin = setUp();
    assert.deepEqual([appendSingly(twin, 1), appendSingly(twin, CALLS_TO_FINISH)], [false, true]);
    twin.free();
  });

  for (const [interruption, interrupt] of Object.entries(INTERRUPTIONS)) {
    test(`${scene} survives ${interruption}`, () => {
      const twin = setUp();
      const view = twin.where({ size: 3 });
      appendSingly(twin, 1);
      interrupt(twin);
      appendSingly(twin, CALLS_TO_FINISH);
      for (const one of [twin, view]) one.assertRows(randomFrom(1));
      twin.assertBytes();
      twin.free();
    });
  }
}
