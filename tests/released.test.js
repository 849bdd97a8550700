// Programs written against each release, with every call and option that it had. They must keep
// passing as they stand: a change that needs an edit here breaks users. They also run in Node 18.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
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

// ---- The release of format version 1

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
  const withByte = (place, byte) => saved.map((old, i) => (i === place ? byte : old));
  for (const [cause, bytes] of Object.entries({
    TRUNCATED: saved.subarray(0, 40),
    DAMAGED: withByte(40, 99),
    FOREIGN: withByte(0, 0),
    NEWER: withByte(16, 255),
  })) {
    assert.throws(() => FrequencyIndex.load(bytes), { code: `RANGEFREQ_${cause}` });
  }
});

// ---- What the release of format version 2 added

const rowsOf = (table) => Array.from({ length: table.length }, (_, row) => table.at(row));
const timesOf = (table) => Array.from({ length: table.length }, (_, row) => table.timeAt(row));
const summed = (value, sum, count) => ({ value, sum, count });
const moved = (value, before, after, change) => ({ value, before, after, change });

const REQUESTS = [
  { time: 10, url: '/', status: 200, price: 0.1, user: 'ann' },
  { time: 20, url: '/api/a', status: 500, price: 4.5, user: 'ann' },
  { time: 30, url: '/', status: 200, price: 0.2, user: 'ann' },
  { time: 40, url: '/api/a', status: 503, price: null, user: 'bob' },
  { time: 50, url: '/api/b', status: 404, price: -3, user: null },
  { time: 60, url: '/', status: null, price: NaN, user: null },
];

/** Uses the requests in every layout, as a table that was built, loaded, grown or filtered. */
function useRequests(use) {
  for (const form of OPTIONS) {
    const tableOf = (rows) => FrequencyTable.from(rows, { orderBy: 'time', ...form });
    const grown = tableOf(REQUESTS.slice(3));
    grown.append(REQUESTS.slice(0, 3));
    const wider = tableOf([...REQUESTS, { time: 35, url: '/other' }]);
    use(tableOf(REQUESTS));
    use(FrequencyTable.load(grown.serialize()));
    use(grown);
    use(wider.where({ url: { not: '/other' } }));
  }
}

test('quantile, histogram, sum and prepare', () => {
  for (const options of OPTIONS) {
    const index = FrequencyIndex.from([12, 80, 15, null, 300, 15, NaN], options);
    const { byteLength } = index;
    const ask = () => {
      same([index.quantile(0, 7, 0.5), index.quantile(3, 4, 0.5)], [15, undefined]);
      same(index.quantile(0, 7, [0, 0.7, 1]), [12, 80, 300]);
      same(index.histogram(0, 7, [-Infinity, 15, 15, 300, Infinity]), [1, 0, 3, 1]);
      same([index.sum(0, 7), index.sum(3, 4), index.countDistinct(2, 7)], [422, 0, 4]);
    };
    ask();
    same([index.prepare('quantile') > 0, index.prepare('countDistinct') > 0], [true, true]);
    ask();
    same([index.byteLength, index.serialize().length], [byteLength, byteLength]);
  }
  const [letters, days] = ['cab', [day(3), day(1)]].map((values) => FrequencyIndex.from(values));
  same([letters.quantile(0, 3, 0.5), letters.histogram(0, 3, ['a', 'c', Infinity])], ['b', [2, 1]]);
  same([days.quantile(0, 2, 1), days.histogram(0, 2, [day(1), '2024-05-03'])], [day(3), [1]]);
});

test('sums are exact', () => {
  for (const [column, sum] of [
    [[0.1, 0.2], 0.3],
    [[1e300, 1e-300, -1e300], 1e-300],
    [[2n ** 63n, 2n ** 63n], 2n ** 64n],
    [[Number.MAX_VALUE, Number.MAX_VALUE], Infinity],
  ]) {
    same(FrequencyIndex.from(column).sum(0, column.length), sum);
  }
  same(FrequencyIndex.from([1, 2, Infinity]).sum(0, 2), 3);
});

test('changes', () => {
  const [before, after, none] = [
    [0, 4],
    [4, 12],
    [4, 4],
  ];
  for (const options of OPTIONS) {
    const index = FrequencyIndex.from('aaababbbbbcc', options);
    same(index.changes(before, after, 1), [moved('b', 1, 5, 4)]);
    same(index.changes(before, after, Infinity, { by: 'count' }), [
      moved('b', 1, 5, 4),
      moved('a', 3, 1, -2),
      moved('c', 0, 2, 2),
    ]);
    same(index.changes(before, after, 1, { by: 'share' }), [moved('a', 3, 1, -0.625)]);
    same(index.changes(none, before, 1, { by: 'share' }), [moved('a', 0, 3, 0.75)]);
    same(index.changes(before, [0, 5], 9), [moved('a', 3, 4, 1)]);
  }
});

test('times in every spelling', () => {
  const [first, second] = [+day(1), +day(2)];
  for (const time of [
    '2024-05-02',
    '2024-05-02 00:00',
    '2024-05-02T02:00:00+02:00',
    '2024-05-02T00:00:00.0009Z',
    { epochMilliseconds: second },
    { toDate: () => day(2) },
    { valueOf: () => second },
  ]) {
    const table = FrequencyTable.from([{ time, on: day(2) }], { orderBy: 'time' });
    same(
      [table.timeAt(0), table.rows(time, Infinity), table.rows(first, second)],
      [day(2), [0, 1], [0, 0]],
    );
    same([table.column('on').count(0, 1, time), table.where({ on: time }).length], [1, 1]);
    const points = PointIndex.from([time]);
    same(
      [points.at(0), points.count(time, Infinity), points.count(first, second + 0.5)],
      [day(2), 1, 1],
    );
    table.dropBefore(time);
    same(table.length, 1);
  }
});

test('rows from an iterator, and without a time', () => {
  const rows = [day(2), null, undefined, '', NaN, new Date(NaN)].map((t, n) => ({ t, n }));
  const table = FrequencyTable.from(rows.values(), { orderBy: 't', skipUntimed: true });
  table.append(rows);
  same(rowsOf(table), [
    { t: day(2), n: 0 },
    { t: day(2), n: 0 },
  ]);
  const loaded = FrequencyTable.load(table.serialize());
  const untimed = [{ t: null, n: 1 }];
  assert.throws(() => table.append(untimed, { skipUntimed: false }), TypeError);
  assert.throws(() => loaded.append(untimed), TypeError);
  loaded.append(rows, { skipUntimed: true });
  same([table.length, loaded.length], [2, 3]);
});

test('every condition of where', () =>
  useRequests((table) => {
    for (const [filter, times] of [
      [{}, [10, 20, 30, 40, 50, 60]],
      [{ url: '/api/a' }, [20, 40]],
      [{ url: '/never' }, []],
      [{ status: null }, [60]],
      [{ status: [404, 500] }, [20, 50]],
      [{ status: [] }, []],
      [{ user: new Set(['bob', null]) }, [40, 50, 60]],
      [{ status: { from: 404, to: 503 } }, [20, 50]],
      [{ price: { from: 0.2 } }, [20, 30]],
      [{ price: { to: 0.2 } }, [10, 50]],
      [{ user: { not: 'ann' } }, [40, 50, 60]],
      [{ user: { not: ['ann', null] } }, [40]],
      [{ status: { not: { from: 400 } } }, [10, 30, 60]],
      [{ user: (user) => user === null || user > 'b' }, [40, 50, 60]],
      [{ url: '/', status: 200 }, [10, 30]],
    ]) {
      same(timesOf(table.where(filter)), times);
    }
  }));

test('a view is a table', () =>
  useRequests((table) => {
    const filter = { status: { from: 400 } };
    const view = table.where(filter);
    filter.status.from = 0;
    assert.ok(view instanceof FrequencyTable);
    same(
      [view.length, view.orderBy, view.columns],
      [3, 'time', ['url', 'status', 'price', 'user']],
    );
    same([view.rows(30, Infinity), view.timeAt(0), view.at(1)], [[1, 3], 20, REQUESTS[3]]);
    same(timesOf(view.where({ url: (url) => url.endsWith('a') })), [20, 40]);
    same(view.column('url').mode(0, 3), entry('/api/a', 2));
    view.optimize();
    same([view.column('url').mode(1, 3), view.byteLength > 0], [entry('/api/a', 1), true]);
    const loaded = FrequencyTable.load(view.serialize());
    loaded.append([REQUESTS[0]]);
    same(rowsOf(loaded), [REQUESTS[0], REQUESTS[1], REQUESTS[3], REQUESTS[4]]);
  }));

test("a table's columns have the new queries", () =>
  useRequests((table) => {
    const price = table.column('price');
    same(
      [price.sum(0, 6), price.quantile(0, 6, [0, 1]), price.histogram(0, 6, [0, 1, 5])],
      [1.8, [-3, 4.5], [2, 1]],
    );
    same(table.column('user').changes([0, 3], [3, 6], 1), [moved('ann', 3, 0, -3)]);
  }));

test('sums', () => {
  useRequests((table) => {
    const sums = table.sums('url', 'price');
    same(sums.byteLength, 0);
    const all = [summed('/api/a', 4.5, 2), summed('/', 0.3, 3), summed('/api/b', -3, 1)];
    same([sums.topK(0, 6, Infinity), sums.topK(0, 6, 1), sums.topK(0, 6, 0)], [all, [all[0]], []]);
    same(sums.topK(4, 5, 3), [all[2]]);
    same([sums.of(0, 6, '/'), sums.of(0, 6, '/never')], [0.3, 0]);
    same([sums.majorities(0, 6, 0.3), sums.majorities(0, 6, 0.6)], [[all[0]], []]);
    same(sums.majorities(1, 2, 1), [summed('/api/a', 4.5, 1)]);
    same([sums.majorities(1, 2, { above: 1 }), sums.byteLength > 0], [[], true]);
  });
  const big = FrequencyTable.from({ key: ['a', 'a'], n: [2n ** 63n, 2n ** 63n] }).sums('key', 'n');
  same([big.topK(0, 2, 1), big.of(0, 2, 'b')], [[summed('a', 2n ** 64n, 2)], 0n]);
});

test('uniques', () =>
  useRequests((table) => {
    const uniques = table.uniques('url', 'user');
    same(uniques.byteLength, 0);
    same(uniques.topK(0, 6, Infinity), [
      { value: '/api/a', uniques: 2, count: 2 },
      { value: '/', uniques: 1, count: 3 },
      { value: '/api/b', uniques: 0, count: 1 },
    ]);
    same(uniques.topK(0, 3, 1), [{ value: '/', uniques: 1, count: 2 }]);
    same([uniques.of(2, 6, '/api/a'), uniques.of(0, 6, '/never')], [1, 0]);
    assert.ok(uniques.byteLength > 0);
  }));

test('append, dropBefore and optimize, and what follows them', () => {
  for (const options of OPTIONS) {
    const table = FrequencyTable.from([], { orderBy: 't', columns: ['level', 'n'], ...options });
    const errors = table.where({ level: 'error' });
    const followers = [
      table.column('level'),
      table.sums('level', 'n'),
      errors.uniques('level', 'n'),
    ];
    const [levels, sums, uniques] = followers;
    table.append([
      { t: 10, level: 'error', ignored: {} },
      { t: 30, level: 'info' },
    ]);
    table.append({ t: [30, 20], level: ['error', 'error'], n: [2, 3] });
    table.append(flechette.tableFromArrays({ t: [40.5], level: ['error'], n: [3] }));
    table.append(arrow.tableFromArrays({ t: [50], level: ['info'], n: [7] }));
    same(timesOf(errors), [10, 20, 30, 40.5]);
    table.dropBefore(15);
    table.append([{ t: 5, level: 'debug', n: 1 }].values());
    const ask = () => {
      same(timesOf(table), [5, 20, 30, 30, 40.5, 50]);
      same([table.at(2), errors.length], [{ t: 30, level: 'info', n: null }, 3]);
      same(
        [levels.mode(0, 6), sums.of(0, 6, 'error'), uniques.of(0, 3, 'error')],
        [entry('error', 3), 8, 2],
      );
    };
    ask();
    table.optimize();
    ask();
    same(table.byteLength, table.serialize().length);
  }
});

test('tables without times, and without columns', () => {
  const table = FrequencyTable.from([]);
  same([table.orderBy, table.columns, table.column('key').length], [undefined, [], 0]);
  table.append({ key: ['a', 'b', 'a'] });
  table.append([{ key: 'b' }]);
  table.dropBefore(1);
  same([table.columns, table.at(0), table.rows(2, 4)], [['key'], { key: 'b' }, [1, 3]]);
  same(
    [timesOf(table), timesOf(table.where({ key: 'b' }))],
    [
      [1, 2, 3],
      [1, 3],
    ],
  );
});

test('lifetimes', () => {
  const freed = { name: 'Error', message: /freed/ };
  for (const free of ['free', Symbol.dispose]) {
    const table = FrequencyTable.from(REQUESTS, { orderBy: 'time' });
    const view = table.where({ url: '/' });
    const nested = view.where({ status: 200 });
    assert.notEqual(table.where({ url: '/' }), view);
    const takers = [
      (from) => from.column('url'),
      (from) => from.sums('url', 'price'),
      (from) => from.uniques('url', 'user'),
    ];
    for (const take of takers) {
      const taken = take(table);
      assert.equal(take(table), taken);
      taken[free]();
      taken[free]();
      assert.throws(() => taken.topK(0, 1, 1), freed);
      same(take(table).topK(0, 1, 1)[0].value, '/');
    }
    const [ofTable, ofView] = [table, view].map((from) => takers.map((take) => take(from)));
    view[free]();
    for (const taken of ofView) assert.throws(() => taken.topK(0, 1, 1), freed);
    same(timesOf(nested), [10, 30]);
    table[free]();
    for (const taken of ofTable) assert.throws(() => taken.topK(0, 1, 1), freed);
    assert.throws(() => nested.at(0), freed);
  }
});

test('errors of the added calls', () => {
  const table = FrequencyTable.from(REQUESTS, { orderBy: 'time' });
  const [view, status] = [table.where({}), table.column('status')];
  function* meddling() {
    table.dropBefore(15);
    yield REQUESTS[0];
  }
  for (const [name, calls] of Object.entries({
    TypeError: [
      () => table.where({ status: '404' }),
      () => table.where({ status: undefined }),
      () => table.where({ status: async () => true }),
      () => table.append([{ time: 70, status: '404' }]),
      () => table.append([], { unknown: true }),
      () => table.sums('status', 'url'),
      () => table.column('url').sum(0, 1),
      () => status.histogram(0, 1, ['a', 'b']),
      () => view.append([]),
      () => view.dropBefore(0),
    ],
    RangeError: [
      () => table.at(6),
      () => table.where({ status: { from: 2, to: 1 } }),
      () => table.where({ missing: 1 }),
      () => table.uniques('url', 'missing'),
      () => table.append({ time: [70] }),
      () => FrequencyTable.from({ a: [1], b: [1, 2] }),
      () => status.histogram(0, 1, [2, 1]),
      () => status.quantile(0, 1, 1.5),
      () => status.changes([0, 1], [1, 2], 1, { by: 'sum' }),
      () => status.prepare('sum'),
      () => FrequencyIndex.from([Infinity]).sum(0, 1),
      () => FrequencyIndex.from([2n ** 64n]).sum(0, 1),
    ],
  })) {
    for (const call of calls) assert.throws(call, { name }, String(call));
  }
  same(rowsOf(table), REQUESTS);
  assert.throws(() => table.append(meddling()), { name: 'Error' });
  assert.throws(() => table.where({ url: () => table.append(REQUESTS) }), { name: 'Error' });
});

// ---- Tables that each release saved

const loadFixture = (path) =>
  FrequencyTable.load(readFileSync(new URL(`fixtures/${path}.rfq`, import.meta.url)));

// Each holds a, b and c, and is given a late row and then one at the end.
const SAVED_TIMES = {
  'table-dates': [10, 15, 20, 30, 40].map((time) => new Date(time)),
  'table-fractions': [-0.1, 0, 0.2, 0.3, 7],
};

for (const version of ['v1', 'v2']) {
  for (const [name, times] of Object.entries(SAVED_TIMES)) {
    test(`${version}/${name} is appended to, queried, cut, saved and loaded`, () => {
      const table = loadFixture(`${version}/${name}`);
      const view = table.where({ what: ['c', 'd'] });
      table.append([{ time: times[1], what: 'd' }]);
      table.append({ time: [times[4]], what: ['c'] });
      same([timesOf(table), timesOf(view)], [times, [times[1], times[3], times[4]]]);
      same(table.column('what').topK(0, 5, 2), [entry('c', 2), entry('a', 1)]);
      same(table.uniques('what', 'what').topK(1, 5, 1), [{ value: 'b', uniques: 1, count: 1 }]);
      table.dropBefore(times[1]);
      for (const one of [table, FrequencyTable.load(table.serialize())]) {
        same(
          rowsOf(one),
          [...'dbcc'].map((what, row) => ({ time: times[row + 1], what })),
        );
        same([one.rows(times[2], times[4]), one.column('what').quantile(0, 4, 1)], [[1, 3], 'd']);
      }
    });
  }
}

for (const [name, kept, arrivals] of [
  ['table-untimed', 'abda', [1, 2, 3, 4]],
  ['table-empty', 'a', [1]],
]) {
  test(`v2/${name} is appended to, cut, saved, loaded and appended to again`, () => {
    const table = loadFixture(`v2/${name}`);
    table.append({ what: ['d', 'a'] });
    table.dropBefore(1);
    const loaded = FrequencyTable.load(table.serialize());
    for (const one of [table, loaded])
      same([rowsOf(one), timesOf(one)], [[...kept].map((what) => ({ what })), arrivals]);
    loaded.append([{ what: 'e' }]);
    same(timesOf(loaded.where({ what: 'e' })), [arrivals.length + 1]);
  });
}
