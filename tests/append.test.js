// append and dropBefore, on cases small enough to check by eye.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as flechette from '@uwdata/flechette';
import { FrequencyTable } from './support/library.js';
import { assertSameBytes } from './support/twin.js';

const rowsOf = (table) => Array.from({ length: table.length }, (_, row) => table.at(row));
const timed = (data, options) => FrequencyTable.from(data, { orderBy: 't', ...options });

test('late rows go to their place, after earlier rows of the same time', () => {
  for (const timeOf of [Number, BigInt, (time) => new Date(time), (time) => time / 4]) {
    const table = timed({ t: [10, 30].map(timeOf), v: [...'ab'] });
    table.append({ t: [20, 30, 5].map(timeOf), v: [...'cde'], unindexed: [[], [], []] });
    assert.deepEqual(table.rows(timeOf(20), timeOf(31)), [2, 5]);
    assert.equal(
      rowsOf(table)
        .map(({ v }) => v)
        .join(''),
      'eacbd',
    );
    table.dropBefore(timeOf(30));
    table.append([{ t: timeOf(1) }]);
    assert.deepEqual(rowsOf(table).slice(0, 2), [
      { t: timeOf(1), v: null },
      { t: timeOf(30), v: 'b' },
    ]);
  }
});

test("without orderBy, a row's time is its arrival number, also after saving", () => {
  const first = FrequencyTable.from({ v: [...'abc'] });
  first.dropBefore(Infinity);
  const table = FrequencyTable.load(first.serialize());
  table.append({ v: [...'de'] });
  assert.deepEqual([table.orderBy, table.timeAt(0), table.at(0)], [undefined, 3, { v: 'd' }]);
  assert.equal(table.where({ v: 'e' }).timeAt(0), 4);
});

test('an empty table takes its columns from its first rows, and keeps its options', () => {
  const options = { layout: 'bounded', tau: 0.1 };
  const rows = [{ t: new Date(1), v: 'a', n: 2n }];
  for (const table of [timed([], options), FrequencyTable.load(timed([], options).serialize())]) {
    const [v, sums] = [table.column('v'), table.where({ v: 'a' }).sums('v', 'n')];
    assert.deepEqual([v.topK(0, 0, 1), sums.topK(0, 0, 1)], [[], []]);
    table.append([]);
    table.append(rows);
    assert.deepEqual([v.at(0), sums.of(0, 1, 'a'), table.columns], ['a', 2n, ['v', 'n']]);
    assertSameBytes(table.serialize(), timed(rows, options).serialize());
  }
});

test('a column whose values have all gone may take another kind', () => {
  const table = timed({ t: [1], v: ['a'] });
  table.append({ t: [2], v: [null] });
  assert.equal(table.column('v').countDistinct(0, 2), 2);
  table.dropBefore(2);
  table.append({ t: [3, 4], v: [7, 8] });
  assert.deepEqual(table.column('v').quantile(0, 3, [0, 1]), [7, 8]);
});

test('what was asked of a column of nulls meets the values that come', () => {
  const table = FrequencyTable.from({ v: [null] });
  const views = [{ from: 'a' }, { from: 1 }, 1].map((v) => table.where({ v }));
  const sums = table.sums('v', 'v');
  table.append({ v: ['b'] });
  assert.deepEqual(
    views.map(({ length }) => length),
    [1, 0, 0],
  );
  assert.throws(() => sums.topK(0, 2, 1), /^TypeError: Column "v" holds strings/);
});

test('a value that leads in no batch may still win a tie in all', () => {
  const table = FrequencyTable.from({ v: [...'zzabcm'] });
  table.append({ v: [...'defgm'] });
  assert.deepEqual(table.column('v').mode(0, 11), { value: 'm', count: 2 });
});

test('whole milliseconds make room for finer Arrow times', () => {
  const batch = (t, unit = flechette.TimeUnit.MICROSECOND) =>
    flechette.tableFromArrays(
      { t, v: t },
      { types: { t: flechette.timestamp(unit), v: flechette.float64() } },
    );
  const table = timed(batch([1, 3]));
  table.append(batch([2.5, 0.25]));
  table.append([{ t: new Date(2), v: 2 }]);
  assert.deepEqual(
    rowsOf(table).map(({ t }) => t),
    [0.25, 1, 2, 2.5, 3],
  );
  assertSameBytes(table.serialize(), timed(batch([1, 3, 2.5, 0.25, 2])).serialize());
  assertSameBytes(table.where({ v: [1, 2] }).serialize(), timed(batch([1, 2])).serialize());
});

test('skipUntimed is as the table was made, unless append says otherwise', () => {
  const rows = [{ t: 2, v: 'b' }, { v: '' }];
  const table = timed(rows, { skipUntimed: true });
  table.append(rows);
  assert.throws(() => table.append(rows, { skipUntimed: false }), /row 1.*skipUntimed/);
  assert.equal(table.length, 2);
});

test('bad rows are an error that names the place, and change nothing', () => {
  const table = timed({ t: [1, 2], v: [...'ab'], n: [1, 2] }, { layout: 'bounded' });
  const bytes = table.serialize();
  function* broken() {
    yield { t: 3 };
    throw new Error('mine');
  }
  for (const [data, error] of [
    [
      [
        { t: 3.5, v: 'c', n: null },
        { t: 4, n: '3' },
      ],
      /^TypeError: Column "n" has "3" at row 1, but it holds numbers/,
    ],
    [[{ t: 3, n: 2n ** 53n + 1n }], /^TypeError: Column "n" has 9007199254740993n at row 0/],
    [{ t: [3], v: ['c'] }, /^RangeError: There is no column "n"/],
    [[{ v: 'c' }], /^RangeError: There is no column "t"/],
    [{ t: [3], v: ['c'], n: [3, 4] }, /^RangeError: Column "n" has 2 rows/],
    [{ t: [], v: ['c'], n: [3] }, /^RangeError: Column "v" has 1 rows/],
    [[{ t: new Date(3) }], /^TypeError: Column "t" holds numbers, so new rows cannot have Dates/],
    [{ t: new Uint8Array(2 ** 25 + 1), v: [], n: [] }, /^RangeError: .*the limit of/],
    [{ t: 3, v: 'c', n: 3 }, /^TypeError: Column "t"/],
    [broken(), /mine/],
    [undefined, /^TypeError: data must be/],
  ]) {
    assert.throws(() => table.append(data), error);
    assertSameBytes(table.serialize(), bytes);
  }
  assert.throws(() => table.dropBefore(), /^TypeError: time/);
  assert.throws(() => table.dropBefore(NaN), /^RangeError: time/);
  assert.throws(() => table.append([], { layout: 'fast' }), /options has no "layout"/);
});

test('rows that change the table as they are read are refused', () => {
  const table = FrequencyTable.from({ v: ['a'] });
  function* rows() {
    table.append([{ v: 'b' }]);
    yield { v: 'c' };
  }
  assert.throws(() => table.append(rows()), /must not change/);
  assert.deepEqual(rowsOf(table), [{ v: 'a' }, { v: 'b' }]);
});
