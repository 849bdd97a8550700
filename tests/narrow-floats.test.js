// Columns of floats that are narrower than a double, whose lookups are rounded as they were.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as flechette from '@uwdata/flechette';
import * as arrow from 'apache-arrow';
import { andLoaded, valuesOf } from './support/arrow.js';
import { FrequencyIndex, FrequencyTable } from './support/library.js';

const ipc = (r, type) =>
  flechette.tableToIPC(flechette.tableFromArrays({ r }, { types: { r: type } }), {});
const byFlechette = (type) => (r) => flechette.tableFromIPC(ipc(r, type)).getChild('r');
const byApache = (type) => (r) => arrow.tableFromIPC(ipc(r, type)).getChild('r');
const [half, single] = [flechette.float16(), flechette.float32()];

const SOURCES = {
  Float32Array: (r) => Float32Array.from(r),
  "Flechette's singles": byFlechette(single),
  "Flechette's halves": byFlechette(half),
  "apache-arrow's singles": byApache(single),
  "apache-arrow's halves": byApache(half),
  'a dictionary': byApache(flechette.dictionary(single)),
  runs: byFlechette(flechette.runEndEncoded(flechette.int32(), single)),
};

for (const [name, columnOf] of Object.entries(SOURCES)) {
  test(`lookups, bounds and edges are rounded as the column was: ${name}`, () => {
    const options = { orderBy: 'r', columns: ['r'] };
    const grown = FrequencyTable.from({ r: columnOf([1.1]) }, options);
    grown.append({ r: columnOf([1.2, 0.7]) });
    const whole = FrequencyTable.from({ r: columnOf([0.7, 1.1, 1.2]) }, options);
    assert.deepEqual(grown.serialize(), whole.serialize());
    for (const table of [grown, ...andLoaded(whole)]) {
      const kept = [1.1, { from: 0.7 }, { to: 1.2 }, [0.7, 1.2], { not: 1.1 }];
      assert.deepEqual(
        kept.map((r) => table.where({ r }).length),
        [1, 3, 2, 2, 2],
      );
      assert.deepEqual(table.rows(0.7, 1.2), [0, 2]);
      assert.equal(table.sums('r', 'r').of(0, 3, 1.1), table.timeAt(1));
      assert.equal(table.uniques('r', 'r').of(0, 3, 1.1), 1);
      const columns = [table.column('r'), table.where({}).column('r')];
      for (const index of [...columns, FrequencyIndex.from(columnOf([0.7, 1.1, 1.2]))].flatMap(
        andLoaded,
      )) {
        assert.deepEqual(
          [index.count(0, 3, 1.1), index.rank(0.7, 1), index.select(1.2, 0)],
          [1, 1, 2],
        );
        assert.deepEqual(index.histogram(0, 3, [0.7, 1.1, 1.2, Infinity]), [1, 1, 1]);
      }
    }
  });
}

test('a number names the nearest half, and a tie the even one', () => {
  const bits = Uint16Array.from({ length: 0x7c00 }, (_, i) => i);
  const vector = arrow.makeVector(arrow.makeData({ type: new arrow.Float16(), data: bits }));
  const index = FrequencyIndex.from(vector);
  for (let row = 1; row < bits.length - 1; row += 7) {
    const middle = (vector.get(row) + vector.get(row + 1)) / 2;
    const rows = [1 - 1e-12, 1, 1 + 1e-12].map((factor) => index.select(middle * factor, 0));
    assert.deepEqual(rows, [row, row + (row % 2), row + 1]);
  }
});

test('a number outside the range of the floats names neither 0 nor Infinity', () => {
  const table = FrequencyTable.from({ r: Float32Array.of(-Infinity, 0, 2 ** 24, Infinity) });
  const kept = [1e300, 1e-300, { from: -1e300 }, { from: Number.MIN_VALUE }, 2n ** 24n + 1n];
  assert.deepEqual(
    kept.map((r) => table.where({ r }).length),
    [0, 0, 3, 2, 1],
  );
});

test('doubles that the floats hold leave a column as it is', () => {
  const table = FrequencyTable.from({ r: Float32Array.of(1.1) });
  table.append([{ r: 0.5 }, table.at(0), { r: NaN }, {}]);
  assert.equal(table.where({ r: 1.1 }).length, 2);
});

test('any other double makes it a column of doubles, however the rows are split or merged', () => {
  const rounded = Math.fround(1.1);
  for (const batches of [
    [Float32Array.of(1.1), Float32Array.of(1.1), [1.1], Float32Array.of(1.1)],
    [Float32Array.of(1.1), [rounded, 1.1, rounded]],
    [[rounded], Float32Array.of(1.1), [1.1], [rounded]],
  ]) {
    const options = { orderBy: 'r', columns: ['r'] };
    const table = FrequencyTable.from({ r: batches[0] }, options);
    const [view, column] = [table.where({ r: 1.1 }), table.column('r')];
    for (const r of batches.slice(1)) table.append({ r });
    const doubles = [1.1, rounded, rounded, rounded];
    for (let pass = 0; pass < 2; pass++, table.optimize()) {
      assert.deepEqual(valuesOf(column), doubles);
      assert.deepEqual(
        [view.length, column.count(0, 4, 1.1), column.count(0, 4, rounded)],
        [1, 1, 3],
      );
      assert.deepEqual(table.rows(1.1, rounded), [0, 1]);
      assert.deepEqual(table.serialize(), FrequencyTable.from({ r: doubles }, options).serialize());
    }
  }
});

test('singles make a column of halves one of singles', () => {
  const table = FrequencyTable.from({ r: byFlechette(half)([0.5]) });
  table.append({ r: Float32Array.of(1.1) });
  assert.deepEqual(
    [1.1, 1.1001, 0.5001].map((r) => table.where({ r }).length),
    [1, 0, 0],
  );
});

test('a failed append leaves the floats as they were', () => {
  const table = FrequencyTable.from({ r: Float32Array.of(1.1), v: ['a'] });
  assert.throws(() => table.append([{ r: 0.1, v: 1 }]), /"v" has 1 at row 0/);
  assert.equal(table.where({ r: 1.1 }).length, 1);
});
