// A program written against release 0.1.0, with every call and option that it had. It must keep
// passing as it stands: a change that needs an edit here breaks users.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as flechette from '@uwdata/flechette';
import * as arrow from 'apache-arrow';
import { FrequencyIndex, FrequencyTable, PointIndex } from './support/library.js';

const same = assert.deepEqual;
const entry = (value, count) => ({ value, count });
const day = (number) => new Date(Date.UTC(2024, 4, number));

const OPTIONS = [
  {},
  { layout: 'fast' },
  { layout: 'compact' },
  { layout: 'bounded' },
  { layout: 'bounded', tau: 0.25 },
];

/** Uses an index and a saved copy of it, and then frees them, one in each way. */
function useBoth(Class, built, use) {
  const bytes = built.serialize();
  assert.ok(bytes instanceof Uint8Array);
  const loaded = Class.load(bytes.buffer);
  for (const index of [built, loaded]) {
    assert.ok(index instanceof Class);
    same(index.byteLength, bytes.length);
    use(index);
  }
  built.free();
  built.free();
  loaded[Symbol.dispose]();
  for (const index of [built, loaded]) assert.throws(() => use(index), /freed/);
}

test('FrequencyIndex', () => {
  for (const options of OPTIONS) {
    const heard = [];
    const built = FrequencyIndex.from([...'abracadabra'], {
      ...options,
      onProgress: (fraction) => heard.push(fraction),
    });
    same(heard.at(-1), 1);
    useBoth(FrequencyIndex, built, (index) => {
      same([index.length, index.cardinality, index.entropy.toFixed(2)], [11, 5, '2.04']);
      same([index.layout, index.tau], [options.layout ?? 'fast', options.tau]);
      same(index.majorities(0, 8, 0.5), [entry('a', 4)]);
      same(index.majorities(0, 8, { above: 0.5 }), []);
      same(index.majorities(0, 11, { minCount: 2 }), [entry('a', 5), entry('b', 2), entry('r', 2)]);
      same([index.minority(3, 6, 0.5), index.minority(0, 1, 1)], [entry('c', 1), undefined]);
      same(index.topK(0, 11, 2), [entry('a', 5), entry('b', 2)]);
      same([index.topK(0, 11, 0).length, index.topK(0, 11, Infinity).length], [0, 5]);
      same([index.mode(1, 3), index.mode(4, 4)], [entry('b', 1), undefined]);
      same([index.count(1, 11, 'a'), index.count(0, 11, 'z'), index.count(0, 11, 7)], [4, 0, 0]);
      same(index.distinct(3, 6), [
        { value: 'a', count: 2, first: 3 },
        { value: 'c', count: 1, first: 4 },
      ]);
      same([index.distinct(0, 11, { limit: 2 }).length, index.countDistinct(0, 5)], [2, 4]);
      same([index.at(2), index.rank('a', 5)], ['r', 2]);
      same([index.select('r', 1), index.select('r', 2)], [9, undefined]);
      const { method, candidates } = index.explain(0, 8, 0.5);
      same(
        [typeof method, candidates.find(({ value }) => value === 'a')],
        ['string', entry('a', 4)],
      );
      const { dictionary, ...parts } = index.sizes();
      same(
        Object.values(parts).reduce((sum, size) => sum + size, dictionary),
        index.byteLength,
      );
    });
  }
});

test('columns of every kind', () => {
  for (const [column, value] of [
    [Uint8Array.of(7, 7, 1), 7],
    [BigInt64Array.of(7n, 7n, 1n), 7n],
    [[NaN, NaN, -0], NaN],
    [[true, true, null], true],
    [[undefined, null, 1], null],
    [[day(1), day(1), day(2)], day(1)],
    [['2024-05-01', '2024-05-01', ''].values(), '2024-05-01'],
    ['aab', 'a'],
    [arrow.vectorFromArray(['x', 'x', null]), 'x'],
    [flechette.columnFromArray([day(1), day(1), null], flechette.dateDay()), +day(1)],
  ]) {
    const index = FrequencyIndex.from(column);
    same([index.mode(0, 3), index.count(0, 3, value)], [entry(value, 2), 2]);
  }
  same(FrequencyIndex.from([2n]).count(0, 1, 2), 1);
});

test('PointIndex', () => {
  for (const key of [Number, BigInt, day]) {
    useBoth(PointIndex, PointIndex.from([10, 20, 20, 30].map((number) => key(number))), (index) => {
      same([index.length, index.at(3), index.count(key(10), key(30))], [4, key(30), 3]);
      same([index.isEmpty(key(21), key(29)), index.rows(key(20), Infinity)], [true, [1, 4]]);
      same(index.predecessor(-Infinity, key(30)), key(20));
      same(
        [index.successor(key(11), Infinity), index.successor(key(31), Infinity)],
        [key(20), undefined],
      );
    });
  }
  same(PointIndex.from([1, 2]).rows(1.5, 2.5), [1, 2]);
});

test('FrequencyTable', () => {
  for (const time of [Number, BigInt, day, (number) => number / 8]) {
    const columns = {
      t: [3, 1, 2].map((number) => time(number)),
      page: [...'bab'],
      size: [1, 2, null],
    };
    const rows = columns.t.map((t, i) => ({ t, page: columns.page[i], size: columns.size[i] }));
    for (const [i, options] of OPTIONS.entries()) {
      const built = FrequencyTable.from(i % 2 ? rows : columns, { orderBy: 't', ...options });
      useBoth(FrequencyTable, built, (table) => {
        same([table.length, table.orderBy, table.columns], [3, 't', ['page', 'size']]);
        same([table.rows(time(2), Infinity), table.timeAt(0)], [[1, 3], time(1)]);
        same(table.column('page').mode(1, 3), entry('b', 2));
        same([table.column('size').at(1), table.column('size').tau], [null, options.tau]);
      });
    }
  }
});

test('FrequencyTable from Arrow', () => {
  const data = flechette.tableFromArrays(
    { t: [day(2), day(1)], page: ['a', 'b'], tags: [[1], [2]] },
    { types: { t: flechette.timestamp(flechette.TimeUnit.MICROSECOND) } },
  );
  const heard = [];
  const onProgress = (fraction) => heard.push(fraction);
  const table = FrequencyTable.from(data, { orderBy: 't', columns: ['page'], onProgress });
  same([table.columns, table.timeAt(0), heard.at(-1)], [['page'], +day(1), 1]);
  same(
    [table.rows(day(2), Infinity), table.rows(0, +day(2))],
    [
      [1, 2],
      [0, 1],
    ],
  );
});

test('errors', () => {
  const index = FrequencyIndex.from([1]);
  assert.throws(() => index.mode('0', 1), TypeError);
  assert.throws(() => index.mode(0, 2), RangeError);
  assert.throws(() => FrequencyIndex.from([1, 'a']), TypeError);
  assert.throws(() => FrequencyIndex.from([1], { onProgress: () => assert.fail('stop') }), /stop/);
  assert.throws(() => PointIndex.from([2, 1]), RangeError);
  assert.throws(() => FrequencyTable.from({ a: [1] }, { orderBy: 't' }), RangeError);
  const saved = index.serialize();
  for (const [cause, bytes] of Object.entries({
    TRUNCATED: saved.subarray(0, 40),
    DAMAGED: saved.with(40, 99),
    FOREIGN: saved.with(0, 0),
    NEWER: saved.with(16, 255),
  })) {
    assert.throws(() => FrequencyIndex.load(bytes), { code: `RANGEFREQ_${cause}` });
  }
});
