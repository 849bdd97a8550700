// Filters and views, on cases small enough to check by eye.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inspect } from 'node:util';
import dayjs from 'dayjs';
import { FrequencyTable } from './support/library.js';

const valuesOf = (table, name) =>
  Array.from({ length: table.length }, (_, row) => table.at(row)[name]);
const kept = (v, condition) => valuesOf(FrequencyTable.from({ v }).where({ v: condition }), 'v');

const hits = () =>
  FrequencyTable.from(
    { t: [1, 2, 3, 4], url: ['/a', '/b', '/a', '/c'], status: [200, 500, 500, 404] },
    { orderBy: 't' },
  );

test('null and NaN are values, which no bounds take in', () => {
  assert.deepEqual(kept(['a', 'b', null, null], { not: 'a' }), ['b', null, null]);
  assert.deepEqual(kept(['a', 'b', null, null], null), [null, null]);
  assert.deepEqual(kept(['a', 'b', null], { not: ['a', null] }), ['b']);
  const odd = [-Infinity, 0, Infinity, NaN, null];
  assert.deepEqual(kept(odd, NaN), [NaN]);
  assert.deepEqual(kept(odd, -0), [0]);
  assert.deepEqual(kept(odd, { from: 0, to: undefined }), [0, Infinity]);
  assert.deepEqual(kept(odd, { from: -Infinity, to: Infinity }), [-Infinity, 0]);
  assert.deepEqual(kept(odd, { not: { to: 0 } }), [0, Infinity, NaN, null]);
});

test('values are named as count names them, and need not occur', () => {
  const [may, june] = [new Date('2024-05-01'), new Date('2024-06-01')];
  assert.deepEqual(kept([1, 2], 2n), [2]);
  assert.deepEqual(kept([1n, 2n], { from: 1.5 }), [2n]);
  assert.deepEqual(kept([1, 2, 3], Int32Array.of(3, 1, 7, 1)), [1, 3]);
  assert.deepEqual(kept([may, june], ['2024-05-01']), [may]);
  assert.deepEqual(kept([may, june], { from: dayjs(june) }), [june]);
  assert.deepEqual(kept(['a', 'c'], { from: 'b', to: Infinity }), ['c']);
  assert.deepEqual(kept(['a'], 'b'), []);
  assert.deepEqual(kept([null], { not: 'b' }), [null]);
  assert.equal(hits().where({}).length, 4);
});

test('a function is asked once about each value, and in a view only about those that it has', () => {
  const asked = [];
  const table = hits();
  const view = table.where({ url: (url) => asked.push(url) });
  view.serialize();
  assert.deepEqual(asked.splice(0), ['/a', '/b', '/c']);
  table.where({ status: 500 }).where({ url: (url) => asked.push(url) });
  assert.deepEqual(asked, ['/a', '/b']);
});

test('a filter is copied', () => {
  const table = FrequencyTable.from({ a: [1], day: [new Date(5)] });
  const filter = { a: [1], day: { not: { from: new Date(9) } } };
  const view = table.where(filter);
  filter.a[0] = 2;
  filter.day.not.from.setTime(0);
  table.append({ a: [1, 2], day: [new Date(6), new Date(7)] });
  assert.deepEqual(valuesOf(view, 'day'), [new Date(5), new Date(6)]);
});

test('a bad filter is an error that names the column', () => {
  const table = hits();
  for (const [filter, name, message] of [
    [{ status: '500' }, 'TypeError', /"status" holds numbers.*"500"/],
    [{ status: undefined }, 'TypeError', /"status".*undefined/],
    [{ status: [200, undefined] }, 'TypeError', /"status".*undefined/],
    [{ status: { not: undefined } }, 'TypeError', /"status".*undefined/],
    [{ url: { from: 1 } }, 'TypeError', /"url" holds strings/],
    [{ status: { from: null } }, 'TypeError', /"status".*null/],
    [{ status: { to: NaN } }, 'RangeError', /"status".*NaN/],
    [{ status: { from: 5, to: 4 } }, 'RangeError', /"status".*at most to \(4\)/],
    [{ status: { min: 5 } }, 'TypeError', /"status".*min; it takes from and to/],
    [{ status: { from: 5, not: 6 } }, 'TypeError', /"status"/],
    [{ status: new Map() }, 'TypeError', /"status".*a Map/],
    [{ status: async () => true }, 'TypeError', /"status".*promise/],
    [{ stauts: 500 }, 'RangeError', /no column "stauts"; there are "url", "status"/],
    [{ t: 1 }, 'RangeError', /rows\(\)/],
    [undefined, 'TypeError', /^filter must be/],
    [() => true, 'TypeError', /^filter must be/],
    [[{ status: 500 }], 'TypeError', /^filter must be/],
  ]) {
    assert.throws(() => table.where(filter), { name, message });
  }
  assert.throws(() => table.where({ url: () => assert.fail('mine') }), /mine/);
  assert.throws(() => table.where({ url: () => table.dropBefore(2) }), /must not change/);
  assert.throws(() => table.at(3), /row must be an integer from 0 to 2/);
  assert.throws(() => table.where({}).append([]), /^TypeError: A view cannot append/);
  assert.throws(() => table.where({}).dropBefore(0), /^TypeError: A view cannot dropBefore/);
});

test('what is taken from a view follows its table', () => {
  const table = hits();
  const view = table.where({ status: { from: 500 } });
  const [urls, sums, uniques] = [
    view.column('url'),
    view.sums('url', 'status'),
    view.uniques('url', 'status'),
  ];
  const ask = () => [
    urls.count(0, urls.length, '/a'),
    sums.of(0, view.length, '/a'),
    uniques.of(0, view.length, '/a'),
  ];
  assert.deepEqual(ask(), [1, 500, 1]);
  table.append([{ t: 5, url: '/a', status: 503 }]);
  assert.deepEqual(ask(), [2, 1003, 2]);
  table.dropBefore(4);
  assert.deepEqual(ask(), [1, 503, 1]);
});

test('a view is freed alone, and a table takes everything with it', () => {
  const table = hits();
  table.append([{ t: 9, url: '/b', status: 500 }]);
  const view = table.where({ status: 500 });
  const nested = view.where({ url: '/b' });
  const takenFrom = (one) => [
    one.column('url'),
    one.sums('url', 'status'),
    one.uniques('url', 'status'),
  ];
  const assertFreed = (one, taken) => {
    for (const call of ['where', 'column', 'sums', 'at', 'rows', 'optimize', 'serialize', 'append'])
      assert.throws(() => one[call](), /FrequencyTable has been freed/);
    for (const object of taken) assert.throws(() => object.topK(0, 1, 1), /has been freed/);
    for (const object of [one, ...taken]) {
      assert.equal(typeof object.byteLength, 'number');
      assert.match(inspect(object), /freed: true/);
      object.free();
    }
  };
  const taken = [table, view, nested].map(takenFrom);
  for (const object of taken.flat()) object.topK(0, 1, 1);
  view.free();
  assertFreed(view, taken[1]);
  assert.deepEqual(taken[2][0].mode(0, 2), { value: '/b', count: 2 });
  table.free();
  assertFreed(nested, taken[2]);
  assertFreed(table, taken[0]);
});
