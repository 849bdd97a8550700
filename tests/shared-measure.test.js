// All the sums of one measure share a copy of it, which must last as long as any of them.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { FrequencyTable } from './support/library.js';

const column = (valueOf) => Array.from({ length: 3000 }, (_, row) => valueOf(row));
const COLUMNS = {
  shop: column((row) => row % 3),
  item: column((row) => row % 500),
  price: column((row) => row),
  weight: column((row) => 2999 - row),
};

const SCOPES = {
  'a table': () => FrequencyTable.from(COLUMNS),
  'a view': () => FrequencyTable.from(COLUMNS).where({ price: { from: 0 } }),
  'a table that has grown'() {
    const table = FrequencyTable.from(COLUMNS);
    table.append(COLUMNS);
    return table;
  },
};

const answersOf = (sums) => [
  sums.topK(7, 2990, 3),
  sums.of(7, 2990, 1),
  sums.majorities(7, 2990, 0.3),
];

for (const [scope, make] of Object.entries(SCOPES)) {
  test(`in ${scope}, sums outlive others of their measure, and their memory's reuse`, () => {
    for (const [freedName, keptName] of [
      ['shop', 'item'],
      ['item', 'shop'],
    ]) {
      const table = make();
      const [freed, kept] = [freedName, keptName].map((name) => table.sums(name, 'price'));
      const [, expected] = [freed, kept].map(answersOf);
      freed.free();
      // Another measure of the same size takes the place of whatever was freed.
      for (const name of ['shop', 'item']) answersOf(table.sums(name, 'weight'));
      assert.deepEqual(answersOf(kept), expected);
      assert.equal(table.column('price').sum(0, 3000), 4_498_500);
      table.free();
    }
  });
}
