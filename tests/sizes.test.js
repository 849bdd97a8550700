import assert from 'node:assert/strict';
import { test } from 'node:test';
import { makeColumn } from './support/columns.js';
import { FORMS, FrequencyIndex } from './support/library.js';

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
      assert.deepEqual(Object.keys(sizes), ['dictionary', ...PARTS[options.layout], 'headers']);
      assert.equal(
        Object.values(sizes).reduce((sum, size) => sum + size),
        index.serialize().length,
      );
      assert.ok(sizes.headers < 256, `${sizes.headers} bytes of headers`);
    }
  });
}
