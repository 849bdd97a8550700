import assert from 'node:assert/strict';
import { test } from 'node:test';
import { makeColumn, randomFrom, SHAPE_NAMES } from './support/columns.js';
import { FORMS, FrequencyIndex, FrequencyTable } from './support/library.js';

const PARTS = {
  fast: ['windows', 'pointSets', 'sequence', 'listing', 'checkpoints'],
  compact: ['windows', 'classes', 'tree'],
  bounded: ['sequence', 'partialRanks', 'select', 'listing', 'flags'],
};

for (const [form, options] of Object.entries(FORMS)) {
  test(`sizes() names every part, and the headers hide none: ${form}`, () => {
    for (const column of [[], ['a', null], makeColumn('bursty', 5000)]) {
      const index = FrequencyIndex.from(column, options);
      const sizes = index.sizes();
      const isLight = options.layout === 'fast' && index.cardinality <= 256;
      const parts = isLight ? ['sequence', 'checkpoints'] : PARTS[options.layout];
      assert.deepEqual(Object.keys(sizes), ['dictionary', ...parts, 'headers']);
      assert.equal(
        Object.values(sizes).reduce((sum, size) => sum + size),
        index.serialize().length,
      );
      assert.ok(sizes.headers < 256, `${sizes.headers} bytes of headers`);
    }
  });
}

test('fast takes at most 12 bits a row up to 16 values, and 26 up to 256', () => {
  const random = randomFrom(3);
  const spreads = {
    even: (values) => random.below(values),
    skewed: (values) => Math.floor((values + 1) ** random.fraction()) - 1,
    'in runs': (values, row) => (row >> 6) % values,
  };
  for (const [values, most] of [
    [2, 12],
    [16, 12],
    [17, 26],
    [256, 26],
  ]) {
    for (const [spread, valueAt] of Object.entries(spreads)) {
      for (const rows of [20_000, 1_200_000]) {
        const index = FrequencyIndex.from(
          new Uint8Array(rows).map((_, row) => valueAt(values, row)),
        );
        const bits = (8 * (index.byteLength - index.sizes().dictionary)) / rows;
        assert.ok(bits <= most, `${rows} rows of ${values} values, ${spread}: ${bits} bits`);
        index.free();
      }
    }
  }
});

test('compact takes at most 1.25 H + 0.5 bits a row, on every shape', () => {
  for (const shape of SHAPE_NAMES) {
    const index = FrequencyIndex.from(makeColumn(shape, 200_000), { layout: 'compact' });
    const bits = (8 * (index.byteLength - index.sizes().dictionary)) / index.length;
    assert.ok(bits <= 1.25 * index.entropy + 0.5, `${shape}: ${bits} for ${index.entropy}`);
  }
});

test("a table's arrival numbers take no space", () => {
  const beyondColumns = (rows) => {
    const table = FrequencyTable.from({ id: makeColumn('periodic', rows) });
    return table.byteLength - table.column('id').byteLength;
  };
  assert.equal(beyondColumns(50_000), beyondColumns(1));
});
