// Columns that sit on either side of each size at which the core changes its ways, through the
// public API and after saving. tests/native/size_test.c has their twins.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { columnOfTotals, randomFrom, randomRange, shuffled } from './support/columns.js';
import { IS_BRIEF } from './support/effort.js';
import { FrequencyIndex } from './support/library.js';
import { assertRange } from './support/naive.js';

function* indexesOf(column, layouts) {
  for (const layout of layouts) {
    const built = FrequencyIndex.from(column, { layout });
    const loaded = FrequencyIndex.load(built.serialize());
    built.free();
    yield loaded;
    loaded.free();
  }
}

/** Checks the range from `from` to the end, and ranges within that. */
function assertLayouts(column, layouts, { from = 0, seeded = 6 } = {}) {
  const rows = column.length - from;
  for (const index of indexesOf(column, layouts)) {
    const random = randomFrom(3);
    const ranges = [
      [0, rows],
      [Math.floor(rows / 3), rows - Math.floor(rows / 9)],
      ...Array.from({ length: seeded }, () => randomRange(random, rows)),
    ];
    for (const [start, end] of ranges) {
      assertRange(index, column, from + start, from + end, [0.1, 0.003, { above: 0 }]);
      if (start === end) continue;
      const [row, value] = [from + start, column[from + start]];
      assert.equal(index.at(row), value);
      assert.equal(index.select(value, index.rank(value, row)), row);
    }
  }
}

test('totals around the widths of counters, sorted and shuffled', () => {
  const totals = [300, 65534, 65535, 65536, 65537, 255, 256, 131071, 131072, 131073, 257, 1000];
  const sorted = columnOfTotals(totals);
  for (const column of [sorted, shuffled(sorted)]) assertLayouts(column, ['fast', 'compact']);
});

/** Every value once, and then a tail in which the last values are the frequent ones. */
function wideColumn(cardinality) {
  const random = randomFrom(cardinality);
  const column = new Uint32Array(cardinality + 12_000);
  for (let row = 0; row < cardinality; row++) column[row] = row;
  for (let row = cardinality; row < column.length; row++) {
    const reach = row % 8 === 0 ? cardinality : 2 ** random.below(8);
    column[row] = cardinality - 1 - random.below(reach);
  }
  return column;
}

for (const cardinality of [256, 257, 65_536, 65_537, 65_600]) {
  test(`${cardinality} values, with the frequent ones last`, () => {
    const from = cardinality - 200;
    assertLayouts(wideColumn(cardinality), ['fast', 'compact', 'bounded'], { from });
  });
}

test('ids and rows of four bytes', { skip: IS_BRIEF && 'too long for a brief run' }, () => {
  assertLayouts(wideColumn(2 ** 24 + 3), ['fast', 'compact'], { from: 2 ** 24 - 200 });
});

// Codes have at most 16 digits.
for (const depth of [16, 17]) {
  test(`totals that want a code of ${depth} digits`, () => {
    // Each level adds three values, which just outweigh the subtree two levels below them.
    const totals = [1];
    for (let level = 0, subtree = 1, below = 0; level < depth; level++) {
      totals.push(below + 1, below + 1, below + 1);
      [below, subtree] = [subtree, subtree + 3 * (below + 1)];
    }
    assertLayouts(columnOfTotals(totals), ['compact'], { seeded: 2 });
  });
}

// In patch p, two values tie at p + 1 rows of a range, among rare ones. Only the higher has more
// rows nearby. So whatever a window's cutoff is, in some patch the rightful winner just misses the
// window's list, and in the next it just makes it.
test('ties at the cutoff of a window', () => {
  const [patches, patchRows, start, end] = [80, 4096, 700, 3000];
  const column = new Uint32Array(patches * patchRows).map((_, row) => 2 * patches + (row % 30011));
  for (let patch = 0; patch < patches; patch++) {
    const rows = column.subarray(patch * patchRows);
    rows.fill(2 * patch, end - patch - 1, end);
    rows.fill(2 * patch + 1, start, start + patch + 1).fill(2 * patch + 1, end, end + 60);
  }
  for (const index of indexesOf(column, ['fast', 'compact'])) {
    for (let patch = 1; patch < patches; patch++) {
      const range = [patch * patchRows + start, patch * patchRows + end];
      const tied = [2 * patch, 2 * patch + 1].map((value) => ({ value, count: patch + 1 }));
      assert.deepEqual(index.mode(...range), tied[0]);
      assert.deepEqual(index.majorities(...range, { minCount: patch + 1 }), tied);
    }
  }
});

test('runs of many lengths, which overflow the lists and raise the cutoffs', () => {
  const random = randomFrom(4);
  const column = columnOfTotals(Array.from({ length: 1500 }, () => 10 + random.below(60)));
  assertLayouts(column, ['fast', 'compact', 'bounded'], { seeded: 60 });
});

test('ranges that end on every row between checkpoints', () => {
  const random = randomFrom(5);
  for (const [i, cardinality] of [7, 8, 9, 65].entries()) {
    const column = Array.from({ length: 1023 + i }, () => random.below(cardinality));
    for (const index of indexesOf(column, ['fast'])) {
      for (let cut = 0; cut < 300; cut++) {
        assertRange(index, column, cut, column.length - ((cut * 7) % 300), []);
      }
    }
  }
});
