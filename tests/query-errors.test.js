// Bad requests and the limits. Each error names the field, and the cure where there is a choice.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inspect } from 'node:util';
import { FrequencyTable } from './support/library.js';

const table = FrequencyTable.from(
  {
    time: ['2024-05-01', '2024-05-02', '2024-05-03'],
    url: ['/', '/a', '/a'],
    bytes: [1, 2, Infinity],
    huge: [1n, 2n, 2n ** 70n],
    seen: [new Date(0), new Date(1), null],
  },
  { orderBy: 'time' },
);
const saved = table.serialize();

const measuring = (total) => ({ measures: { hits: 'count', total } });
const nested = (depth) => (depth === 0 ? { url: '/' } : { $and: [nested(depth - 1)] });
const bins = (length) =>
  Array.from({ length }, (_, i) => ({ bin: 'bytes', edges: [0, 9], as: `bin${i}` }));

/** A request, the kind of its error, and what the message must hold. */
const BAD_QUERIES = [
  ['url', TypeError, 'request', 'object'],
  [{ groupBy: 'url' }, TypeError, 'groupBy', 'measures'],
  [{ range: '2024' }, TypeError, 'range', 'from'],
  [{ range: ['2024-05-01'] }, TypeError, 'range'],
  [{ range: ['yesterday', null] }, Error, 'range', 'yesterday'],
  [{ range: ['2024-05-02', '2024-05-01'] }, RangeError, 'range'],
  [{ zone: 'Mars/Olympus' }, RangeError, 'zone', 'Mars/Olympus', 'IANA'],
  [{ zone: 2 }, TypeError, 'zone'],
  [{ where: 'url' }, TypeError, 'where'],
  [{ where: { uri: '/' } }, RangeError, 'uri', 'url'],
  [{ where: { url: 5 } }, TypeError, 'url'],
  [{ where: { url: undefined } }, TypeError, 'url'],
  [{ where: nested(65) }, RangeError, '64'],
  [{ by: 'uri' }, RangeError, 'uri', 'url'],
  [{ by: 5 }, TypeError, 'by'],
  [{ by: {} }, TypeError, 'by', 'every'],
  [{ by: bins(9) }, RangeError, 'by', '8'],
  [{ by: ['url', 'url'] }, TypeError, 'url'],
  [{ by: { every: 'day', part: 'hour' } }, TypeError, 'by', 'part'],
  [{ by: { every: 'day', name: 'x' } }, TypeError, 'name', 'as'],
  [{ by: { every: 'day', as: 5 } }, TypeError, 'as'],
  [{ by: { every: 'fortnight' } }, RangeError, 'every', 'fortnight', 'week'],
  [{ by: { every: '0 days' } }, RangeError, 'every'],
  [{ by: { every: 0 } }, RangeError, 'every'],
  [{ by: { every: -5 } }, RangeError, 'every'],
  [{ by: { every: NaN } }, RangeError, 'every'],
  [{ by: { every: Infinity } }, RangeError, 'every'],
  [{ by: { every: true } }, TypeError, 'every'],
  [{ by: { every: 'second' }, range: ['1900-01-01', null] }, RangeError, 'every', 'range'],
  [{ by: { every: 'minute' }, range: [0, 8e15], zone: 'Europe/Berlin' }, RangeError, 'every'],
  [{ by: { every: 'year' }, range: [0, 1e300] }, RangeError],
  [{ by: { part: 'season' } }, RangeError, 'part', 'season', 'weekday'],
  [{ by: { bin: 'bytes' } }, TypeError, 'edges'],
  [{ by: { bin: 'bytes', edges: [2, 1] } }, RangeError, 'edges'],
  [{ by: { bin: 'bytes', edges: ['a', 'b'] } }, TypeError, 'edges'],
  [{ by: { bin: 'size', edges: [1, 2] } }, RangeError, 'size', 'bytes'],
  [{ measures: ['count'] }, TypeError, 'measures', 'object'],
  [{ by: 'url', measures: { url: 'count' } }, TypeError, 'url'],
  [measuring('sum'), TypeError, 'total', 'count'],
  [measuring({ average: 'bytes' }), TypeError, 'total', 'mean'],
  [measuring({ min: 'bytes', max: 'bytes' }), TypeError, 'total', 'max'],
  [measuring({ count: false }), TypeError, 'total'],
  [measuring({ sum: 'size' }), RangeError, 'size', 'bytes'],
  [measuring({ sum: 'url' }), TypeError, 'url', 'number'],
  [measuring({ mean: 'seen' }), TypeError, 'seen', 'number'],
  [measuring({ sum: 'bytes' }), RangeError, 'bytes'],
  [measuring({ mean: 'huge' }), RangeError, 'huge'],
  [{ by: 'url', ...measuring({ sum: 'bytes' }), offset: 1 }, RangeError, 'bytes'],
  [{ by: 'url', ...measuring({ mean: 'bytes' }), limit: 0 }, RangeError, 'bytes'],
  [measuring({ quantile: 'bytes' }), TypeError, 'total', '.p'],
  [measuring({ quantile: 'bytes', p: 95 }), RangeError, 'total', '95', '1'],
  [measuring({ max: 'bytes', p: 1 }), TypeError, 'total', 'p'],
  [measuring({ count: true, where: { uri: '/' } }), RangeError, 'uri'],
  [measuring({ count: true, range: [2, 1] }), RangeError, 'total', 'range'],
  [
    { by: { every: 'day' }, ...measuring({ count: true, range: [1, 2] }) },
    TypeError,
    'total',
    'every',
  ],
  [measuring({ ratio: 'hits' }), TypeError, 'total', 'ratio'],
  [measuring({ ratio: ['hits', 'total'] }), RangeError, 'total', 'earlier'],
  [measuring({ ratio: ['hits', 'hits'], where: {} }), TypeError, 'total', 'where'],
  [
    { measures: { top: { max: 'url' }, gap: { difference: ['top', 'top'] } } },
    TypeError,
    'gap',
    'numbers',
  ],
  [
    { measures: { top: { max: 'seen' }, rate: { ratio: ['top', 'top'] } } },
    TypeError,
    'rate',
    'numbers',
  ],
  [{ having: { hits: 1 } }, RangeError, 'having', 'hits', 'count'],
  [{ by: 'url', having: { url: '/' } }, RangeError, 'having', 'url', 'count'],
  [{ having: { count: '1' } }, TypeError, 'count'],
  [{ sort: 'count' }, TypeError, 'sort', 'desc'],
  [{ sort: { hits: 'asc' } }, RangeError, 'sort', 'hits', 'count'],
  [{ sort: { count: 'down' } }, RangeError, 'sort', 'down', 'desc'],
  [{ limit: '10' }, TypeError, 'limit'],
  [{ limit: -1 }, RangeError, 'limit'],
  [{ offset: 0.5 }, RangeError, 'offset'],
];

const BAD_SELECTIONS = [
  [{ by: 'url' }, TypeError, 'by', 'columns'],
  [{ columns: 'url' }, TypeError, 'columns', 'array'],
  [{ columns: ['uri'] }, RangeError, 'uri', 'url'],
  [{ sort: { uri: 'asc' } }, RangeError, 'uri', 'url'],
  [{ limit: -1 }, RangeError, 'limit'],
];

function assertRefuses(call, kind, ...words) {
  assert.throws(call, (error) => {
    assert.ok(error instanceof kind, error);
    for (const word of words) assert.ok(error.message.includes(word), `No ${word} in ${error}`);
    return true;
  });
}

for (const [calls, cases] of [
  [['query'], BAD_QUERIES],
  [['select', 'toColumns'], BAD_SELECTIONS],
]) {
  for (const [request, ...error] of cases) {
    test(`${calls[0]} refuses ${inspect(request, { breakLength: Infinity, compact: true })}`, () => {
      for (const call of calls) assertRefuses(() => table[call](request), ...error);
      assert.deepEqual(table.serialize(), saved);
      assert.deepEqual(table.query({ by: 'url', limit: 1 }), [{ url: '/a', count: 2 }]);
    });
  }
}

test('prepare checks its request as query does', () => {
  assertRefuses(() => table.prepare({ groupBy: 'url' }), TypeError, 'groupBy');
  assertRefuses(() => table.prepare(measuring({ sum: 'url' })), TypeError, 'url');
});

test('a calendar on plain numbers names the option that makes them instants', () => {
  for (const time of [
    [1, 2],
    [1n, 2n],
  ]) {
    const plain = FrequencyTable.from({ time, x: [1, 2] }, { orderBy: 'time' });
    for (const by of [{ every: 'day' }, { part: 'hour' }])
      assertRefuses(() => plain.query({ by }), TypeError, 'timeUnit');
  }
});

test('only selected rows can spoil a sum, prepared or not', () => {
  const sum = { sum: 'bytes' };
  const spoiled = { by: 'url', measures: { sum }, limit: 1 };
  for (const step of [() => {}, () => table.prepare(spoiled), () => table.release()]) {
    step();
    assert.throws(() => table.query(spoiled), RangeError);
    assert.deepEqual(table.query({ ...spoiled, range: [null, '2024-05-03'] }), [
      { url: '/a', sum: 2 },
    ]);
    assert.deepEqual(table.query({ ...spoiled, where: { url: '/' } }), [{ url: '/', sum: 1 }]);
    assert.deepEqual(table.query({ measures: { sum: { ...sum, where: { url: '/' } } } }), [
      { sum: 1 },
    ]);
  }
});

test('8 groupings and 64 levels of a filter are allowed', () => {
  assert.equal(table.query({ by: bins(8) })[0].count, 2);
  assert.deepEqual(table.query({ where: nested(64) }), [{ count: 1 }]);
});

test('a million buckets are allowed, and one more is not', () => {
  const seriesTo = (to) =>
    table.query({ by: { every: 'second' }, range: [0, to], offset: 999_999 });
  assert.deepEqual(seriesTo(1e9), [{ time: new Date(999_999_000), count: 0 }]);
  assert.throws(() => seriesTo(1e9 + 1), RangeError);
});

test('beside another grouping, only the buckets that have rows count', () => {
  const sparse = FrequencyTable.from(
    { time: ['1950-01-01', '2050-01-01'], x: [1, 1] },
    { orderBy: 'time' },
  );
  assert.deepEqual(sparse.query({ by: [{ every: 'second' }, 'x'], zone: 'Europe/Berlin' }), [
    { time: new Date('1950-01-01'), x: 1, count: 1 },
    { time: new Date('2050-01-01'), x: 1, count: 1 },
  ]);
});

test('a freed table or view refuses every call', () => {
  const freed = FrequencyTable.from({ x: [1] });
  const view = freed.where({ x: 1 });
  freed.free();
  for (const each of [freed, view]) {
    for (const call of ['query', 'select', 'toColumns', 'describe', 'prepare'])
      assert.throws(() => each[call]({}), /freed/);
    assert.throws(() => FrequencyTable.from(each), /freed/);
  }
});
