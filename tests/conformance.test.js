// Every query of every layout, against a naive count.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import {
  makeColumn,
  randomFrom,
  randomRange,
  SHAPE_NAMES,
  tinyColumns,
} from './support/columns.js';
import { FORMS, FrequencyIndex } from './support/library.js';
import { assertEveryRange, assertRange, assertRows } from './support/naive.js';

// Words, half lines, lines, window blocks, range-minimum groups, and runs of lines.
const BLOCK_EDGES = [32, 64, 112, 128, 224, 256, 512, 1024, 2048, 8192, 57344, 65536];

const METHODS = {
  fast: ['checkpoints', 'scan', 'window'],
  compact: ['descent', 'window'],
  bounded: ['flags', 'listing', 'scan'],
};

for (const [form, options] of Object.entries(FORMS)) {
  describe(form, () => {
    test('answers every range of every tiny column', () => {
      for (const column of tinyColumns(6, 3)) {
        assertEveryRange(FrequencyIndex.from(column, options), column);
      }
    });

    for (const shape of SHAPE_NAMES) {
      test(`answers seeded ranges of a large column: ${shape}`, () => {
        const random = randomFrom(2);
        const column = makeColumn(shape, shape === 'all distinct' ? 20_000 : 70_001);
        const index = FrequencyIndex.from(column, options);
        assertRows(index, column);
        assertRange(index, column, 0, column.length);
        for (let i = 0; i < 20; i++)
          assertRange(index, column, ...randomRange(random, column.length));
      });
    }

    test('answers at both ends of columns whose lengths lie around block edges', () => {
      for (const length of BLOCK_EDGES.flatMap((edge) => [edge - 1, edge, edge + 1])) {
        const ones = Array.from({ length }, (_, row) => Math.min(row, 1));
        for (const column of [ones, makeColumn('skewed, few values', length)]) {
          const index = FrequencyIndex.from(column, options);
          assertRows(index, column, 10);
          for (const start of [0, 1, length - 1]) assertRange(index, column, start, length, [0.02]);
        }
      }
    });

    test('selects the occurrences of a value that lie far apart', () => {
      const column = new Uint8Array(600_000);
      for (let row = 0; row < column.length; row += row < 3000 ? 2 : 1009) column[row] = 1;
      const index = FrequencyIndex.from(column, options);
      for (let row = 0, k = 0; row < column.length; row++) {
        if (column[row] === 1) assert.equal(index.select(1, k++), row);
      }
    });

    test('uses each of its methods, so that the tests above reach them all', () => {
      const used = new Set();
      for (const shape of ['skewed, few values', 'flat']) {
        const index = FrequencyIndex.from(makeColumn(shape, 70_001), options);
        for (const rows of [100, 5000, 70_000]) {
          for (const tau of [0.1, 0.02, 0.00001]) used.add(index.explain(0, rows, tau).method);
        }
      }
      assert.deepEqual([...used].sort(), METHODS[options.layout]);
    });

    test('accounts for every byte', () => {
      const index = FrequencyIndex.from(makeColumn('bursty', 5000), options);
      const sizes = Object.values(index.sizes());
      assert.equal(index.layout, options.layout);
      assert.equal(index.tau, options.tau);
      assert.ok(sizes.every((size) => size > 0));
      assert.equal(
        sizes.reduce((sum, size) => sum + size),
        index.byteLength,
      );
      assert.equal(index.serialize().length, index.byteLength);
    });
  });
}
