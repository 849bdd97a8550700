// Indexes saved by every released format version open, whole.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { CONTENTS } from './fixtures/contents.js';
import { randomFrom, randomRange } from './support/columns.js';
import { FrequencyIndex, FrequencyTable, PointIndex } from './support/library.js';
import { assertKeyRange, assertRange, assertRows } from './support/naive.js';

const FOLDER = new URL('fixtures/', import.meta.url);
const fixture = (version, name) => readFileSync(new URL(`${version}/${name}.rfq`, FOLDER));

test('the version that is written today has fixtures', () => {
  const version = Buffer.from(FrequencyIndex.from([]).serialize()).readUint32LE(16);
  assert.ok(`v${version}` in CONTENTS);
});

test('v3: floats of 32 bits still round their lookups and bounds', () => {
  assert.equal(FrequencyIndex.load(fixture('v3', 'float32')).count(0, 4, 1.1), 2);
  assert.deepEqual(FrequencyTable.load(fixture('v3', 'table-float32')).rows(0.7, 1.1), [0, 1]);
  assert.equal(PointIndex.load(fixture('v3', 'points-float32')).count(2 + 1e-9, 6), 3);
});

test('v3: a table keeps its timeUnit, and times between two milliseconds', () => {
  const table = FrequencyTable.load(fixture('v3', 'table-seconds'));
  table.append({ time: [1.0000015], what: ['late'] });
  assertRows(table.column('what'), ['a', 'late', 'b', 'c']);
  assert.deepEqual(table.timeAt(3), new Date(2500));
});

for (const [version, { indexes, points, tables, untimedTables }] of Object.entries(CONTENTS)) {
  test(`${version}: frequency indexes`, () => {
    const random = randomFrom(5);
    for (const [name, [column, options]] of Object.entries(indexes)) {
      const index = FrequencyIndex.load(fixture(version, name));
      assert.deepEqual([index.layout, index.tau], [options?.layout ?? 'fast', options?.tau]);
      assertRows(index, column, column.length);
      assertRange(index, column, 0, column.length);
      for (let i = 0; i < 30; i++)
        assertRange(index, column, ...randomRange(random, column.length));
    }
  });

  test(`${version}: point indexes`, () => {
    for (const [name, keys] of Object.entries(points)) {
      const index = PointIndex.load(fixture(version, name));
      for (const key of keys) assertKeyRange(index, keys, key, Infinity);
    }
  });

  test(`${version}: tables`, () => {
    for (const [name, { time }] of Object.entries(tables)) {
      const table = FrequencyTable.load(fixture(version, name));
      assert.deepEqual(table.rows(time[2], time[0]), [1, 2]);
      assertRows(table.column('what'), ['a', 'b', 'c']);
    }
    for (const [name, [{ what }, { layout }]] of Object.entries(untimedTables)) {
      const table = FrequencyTable.load(fixture(version, name));
      table.append({ what: ['d'] });
      table.optimize();
      assert.deepEqual(table.rows(what.length, Infinity), [what.length, what.length + 1]);
      assert.equal(table.column('what').layout, layout);
      assertRows(table.column('what'), [...what, 'd']);
    }
  });
}
