// How an index gets along with frameworks and consoles.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inspect } from 'node:util';
import { reactive, ref } from 'vue';
import { FrequencyIndex, FrequencyTable, PointIndex } from './support/library.js';

const makeAll = () => ({
  index: FrequencyIndex.from('aab', { layout: 'compact' }),
  points: PointIndex.from([1, 2]),
  table: FrequencyTable.from(reactive([{ t: new Date(1), v: 'a' }]), { orderBy: 't' }),
});

test('every class works inside a ref of Vue', () => {
  const { index, points, table } = ref(makeAll()).value;
  assert.deepEqual(index.mode(0, 1), { value: 'a', count: 1 });
  assert.deepEqual(points.rows(2, 3), [1, 2]);
  assert.deepEqual(ref(table.column('v')).value.mode(0, 1), { value: 'a', count: 1 });
});

test('a console shows the class and what it holds, or that it is freed', () => {
  const { index, points, table } = makeAll();
  for (const [shown, name, fields] of [
    [index, 'FrequencyIndex', "rows: 3, values: 2, layout: 'compact'"],
    [points, 'PointIndex', 'keys: 2'],
    [table, 'FrequencyTable', "rows: 1, orderBy: 't', columns: [ 'v' ], layout: 'fast'"],
  ]) {
    const line = inspect(shown, { breakLength: Infinity });
    assert.equal(line, `${name} { ${fields}, byteLength: ${shown.byteLength} }`);
    assert.equal(shown.constructor.name, name);
    assert.doesNotThrow(() => inspect(Object.getPrototypeOf(shown), { showHidden: true }));
    shown[Symbol.for('Symbol.dispose')]();
    assert.equal(inspect(shown), `${name} { freed: true }`);
  }
});

test('views, sums and uniques work inside a ref, show themselves and are disposable', () => {
  const view = FrequencyTable.from({ v: ['a', 'b'], n: [2, 3] }).where({ v: 'a' });
  const { sums, uniques, held } = ref({
    sums: view.sums('v', 'n'),
    uniques: view.uniques('v', 'n'),
    held: view,
  }).value;
  assert.deepEqual([sums.of(0, 1, 'a'), uniques.of(0, 1, 'a'), held.length], [2, 1, 1]);
  assert.equal(held.where(reactive({ n: [2, 3], v: { not: reactive(new Set('b')) } })).length, 1);
  for (const [shown, name, fields] of [
    [sums, 'Sums', "column: 'v', measure: 'n'"],
    [uniques, 'Uniques', "column: 'v', id: 'n'"],
    [held, 'FrequencyTable', "rows: 1, orderBy: undefined, columns: [ 'v', 'n' ], layout: 'fast'"],
  ]) {
    const line = inspect(shown, { breakLength: Infinity });
    assert.equal(line, `${name} { ${fields}, byteLength: ${shown.byteLength} }`);
    shown[Symbol.dispose]();
    assert.equal(inspect(shown), `${name} { freed: true }`);
  }
});
