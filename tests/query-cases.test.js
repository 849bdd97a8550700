// Requests that query layers commonly get wrong, with literal answers.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Growth } from './support/instances.js';
import { FrequencyTable } from './support/library.js';

const HOUR = 3_600_000;

const timed = (time, columns = {}) =>
  FrequencyTable.from({ time, x: time.map(() => 1), ...columns }, { orderBy: 'time' });

/** One row in the middle of each hour. */
const hourly = (from, hours) =>
  timed(
    Array.from({ length: hours }, (_, hour) => new Date(Date.parse(from) + (hour + 0.5) * HOUR)),
  );

/** Each bucket's start in UTC, to the minute, and its rows. */
const seriesOf = (table, every, request) =>
  table
    .query({ by: { every }, ...request })
    .map(({ time, count }) => [time.toISOString().slice(0, 16), count]);

test('a mean is rounded once, and passes over nulls', () => {
  const meanOf = (x) => FrequencyTable.from({ x }).query({ measures: { mean: { mean: 'x' } } });
  assert.deepEqual(meanOf([0.1, 0.1, 0.1]), [{ mean: 0.1 }]);
  assert.deepEqual(meanOf([10, null, 20]), [{ mean: 15 }]);
  assert.deepEqual(meanOf([null]), [{ mean: null }]);
  assert.deepEqual(meanOf([10, NaN, 20]), [{ mean: 15 }]);
  assert.deepEqual(meanOf([1n, 2n]), [{ mean: 1.5 }]);
  assert.deepEqual(meanOf([Number.MAX_VALUE, Number.MAX_VALUE]), [{ mean: Number.MAX_VALUE }]);
  assert.deepEqual(meanOf([5e-324, 1e-323]), [{ mean: 1e-323 }]);
});

test('days in Berlin have 23 and 25 hours when the clocks change', () => {
  const zone = 'Europe/Berlin';
  assert.deepEqual(seriesOf(hourly('2024-03-29T23:00Z', 71), 'day', { zone }), [
    ['2024-03-29T23:00', 24],
    ['2024-03-30T23:00', 23],
    ['2024-03-31T22:00', 24],
  ]);
  assert.deepEqual(seriesOf(hourly('2024-10-25T22:00Z', 73), 'day', { zone }), [
    ['2024-10-25T22:00', 24],
    ['2024-10-26T22:00', 25],
    ['2024-10-27T23:00', 24],
  ]);
});

test('a repeated hour makes two hourly buckets, and one hour of the day', () => {
  const [table, zone] = [hourly('2024-10-26T23:00Z', 4), 'Europe/Berlin'];
  assert.deepEqual(seriesOf(table, 'hour', { zone }), [
    ['2024-10-26T23:00', 1],
    ['2024-10-27T00:00', 1],
    ['2024-10-27T01:00', 1],
    ['2024-10-27T02:00', 1],
  ]);
  assert.deepEqual(table.query({ by: { part: 'hour' }, zone, limit: 4 }), [
    { hour: 0, count: 0 },
    { hour: 1, count: 1 },
    { hour: 2, count: 2 },
    { hour: 3, count: 1 },
  ]);
});

test('a day in Santiago whose midnight is skipped starts at 01:00', () => {
  assert.deepEqual(seriesOf(hourly('2024-09-07T04:00Z', 71), 'day', { zone: 'America/Santiago' }), [
    ['2024-09-07T04:00', 24],
    ['2024-09-08T04:00', 23],
    ['2024-09-09T03:00', 24],
  ]);
});

test('a day and its parts follow a clock that is set back over midnight', () => {
  // At 02:31 in UTC, this clock went from 00:01 on Sunday to 23:01 on Saturday.
  const zone = 'America/St_Johns';
  const table = timed(['02:29', '02:30', '02:45', '03:45'].map((time) => `2006-10-29T${time}Z`));
  assert.deepEqual(seriesOf(table, 'day', { zone }), [
    ['2006-10-28T02:30', 1],
    ['2006-10-29T02:30', 3],
  ]);
  assert.deepEqual(seriesOf(table, 'day', { zone, range: ['2006-10-29T02:45Z', null] }), [
    ['2006-10-29T02:30', 2],
  ]);
  assert.deepEqual(table.query({ by: { part: 'weekday' }, zone, offset: 5 }), [
    { weekday: 6, count: 2 },
    { weekday: 7, count: 2 },
  ]);
});

test('hours in Kathmandu start at 15 minutes past in UTC', () => {
  assert.deepEqual(seriesOf(hourly('2024-05-01T00:00Z', 2), 'hour', { zone: 'Asia/Kathmandu' }), [
    ['2024-05-01T00:15', 1],
    ['2024-05-01T01:15', 1],
  ]);
});

test('months from 31 January skip none', () => {
  const table = timed(['2024-01-31', '2024-02-29', '2024-03-31', '2024-04-01']);
  assert.deepEqual(seriesOf(table, 'month', { range: ['2024-01-31', '2024-05-01'] }), [
    ['2024-01-01T00:00', 1],
    ['2024-02-01T00:00', 1],
    ['2024-03-01T00:00', 1],
    ['2024-04-01T00:00', 1],
  ]);
});

test('a week runs on over New Year', () => {
  assert.deepEqual(
    seriesOf(timed(['2024-12-29', '2024-12-30', '2025-01-05', '2025-01-06']), 'week'),
    [
      ['2024-12-23T00:00', 1],
      ['2024-12-30T00:00', 2],
      ['2025-01-06T00:00', 1],
    ],
  );
});

test('days before 1970 start at their own midnight', () => {
  const table = timed(['1969-12-30T12:00', '1969-12-31T23:59:59.999', '1970-01-01']);
  assert.deepEqual(seriesOf(table, 'day'), [
    ['1969-12-30T00:00', 1],
    ['1969-12-31T00:00', 1],
    ['1970-01-01T00:00', 1],
  ]);
});

test('years under 100 are not taken for years of the 1900s', () => {
  const table = timed(['0099-12-31', '0100-01-02']);
  assert.deepEqual(seriesOf(table, 'year'), [
    ['0099-01-01T00:00', 1],
    ['0100-01-01T00:00', 1],
  ]);
  // Before standard time, Tokyo's clock was 9:18:59 ahead.
  assert.deepEqual(seriesOf(table, 'year', { zone: 'Asia/Tokyo' }), [
    ['0098-12-31T14:41', 1],
    ['0099-12-31T14:41', 1],
  ]);
});

test("text without a zone is read on the request's clock, wherever it stands", () => {
  const seen = ['2024-04-30T21:59Z', '2024-04-30T22:00Z', '2024-05-01T00:00Z'].map(
    (text) => new Date(text),
  );
  const table = timed(seen, { seen });
  const countOf = (request) => table.query({ zone: 'Europe/Berlin', ...request })[0].count;
  const may = '2024-05-01';
  assert.equal(countOf({ range: [may, null] }), 2);
  assert.equal(countOf({ range: [`${may}T00:00Z`, null] }), 1);
  assert.equal(countOf({ where: { $not: { seen: { to: may } } } }), 2);
  assert.equal(countOf({ where: { seen: `${may}T02:00` } }), 1);
  assert.equal(countOf({ by: { bin: 'seen', edges: [may, Infinity] } }), 2);
  assert.equal(countOf({ measures: { count: { count: true, range: [may, null] } } }), 2);
  assert.equal(
    countOf({ measures: { count: { count: true, where: { seen: { from: may } } } } }),
    2,
  );

  // The same filter means other rows in another zone, so its mask must not be used again.
  const where = { seen: { from: may } };
  assert.deepEqual([countOf({ where }), countOf({ where, zone: 'UTC' })], [2, 1]);
});

test('a user seen on two days is one on each, and one in all', () => {
  const table = timed(['2024-05-01', '2024-05-02'], { user: ['ann', 'ann'] });
  const measures = { users: { uniques: 'user' } };
  assert.deepEqual(table.query({ by: { every: 'day' }, measures }), [
    { time: new Date('2024-05-01'), users: 1 },
    { time: new Date('2024-05-02'), users: 1 },
  ]);
  assert.deepEqual(table.query({ measures }), [{ users: 1 }]);
});

test('a day with no rows is listed in its series', () => {
  const table = timed(['2024-05-01', '2024-05-03'], { x: [4, 6] });
  assert.deepEqual(
    table.query({ by: { every: 'day' }, measures: { n: 'count', x: { mean: 'x' } } }),
    [
      { time: new Date('2024-05-01'), n: 1, x: 4 },
      { time: new Date('2024-05-02'), n: 0, x: null },
      { time: new Date('2024-05-03'), n: 1, x: 6 },
    ],
  );
});

test('a value with rows only in the earlier range is listed as a fall', () => {
  const table = timed([1, 2, 11], { url: ['/old', '/new', '/new'], bytes: [0.7, 0.1, 0.3] });
  const measures = {
    now: { sum: 'bytes' },
    before: { sum: 'bytes', range: [0, 10] },
    change: { difference: ['now', 'before'] },
  };
  assert.deepEqual(
    table.query({ range: [10, 20], by: 'url', measures, sort: { change: 'desc' } }),
    [
      { url: '/new', now: 0.3, before: 0.1, change: 0.2 },
      { url: '/old', now: 0, before: 0.7, change: -0.7 },
    ],
  );
});

test('a row that passes both branches of $or counts once', () => {
  const table = FrequencyTable.from({ a: [1, 1, 0, 0], b: [1, 0, 1, 0] });
  assert.deepEqual(table.query({ where: { $or: [{ a: 1 }, { b: 1 }] } }), [{ count: 3 }]);
});

test('$not of a bound keeps null', () => {
  const table = FrequencyTable.from({ x: [4, 5, null] });
  assert.deepEqual(table.query({ by: 'x', where: { $not: { x: { from: 5 } } } }), [
    { x: 4, count: 1 },
    { x: null, count: 1 },
  ]);
});

test('groups whose values join to the same text stay apart', () => {
  const table = FrequencyTable.from({ a: ['a-b', 'a'], b: ['c', 'b-c'] });
  assert.deepEqual(table.query({ by: ['a', 'b'] }), [
    { a: 'a', b: 'b-c', count: 1 },
    { a: 'a-b', b: 'c', count: 1 },
  ]);
});

test('two columns of a million values each take memory that follows the rows', () => {
  const rows = 1_000_000;
  const a = new Int32Array(rows).map((_, row) => row);
  const table = FrequencyTable.from(
    { a, b: a.map((row) => rows - 1 - row) },
    { layout: 'compact' },
  );
  const growth = new Growth();
  assert.deepEqual(table.query({ by: ['a', 'b'], sort: { b: 'asc' }, limit: 2 }), [
    { a: 999_999, b: 0, count: 1 },
    { a: 999_998, b: 1, count: 1 },
  ]);
  growth.assertAtMost(200 * rows);
  table.free();
});

test('pages of a list with ties repeat and miss no row', () => {
  const table = FrequencyTable.from({ x: [...'gfedcbaff'] });
  const pagesOf = (measures) =>
    [0, 2, 4, 6, 8].map((offset) =>
      table
        .query({ by: 'x', measures, offset, limit: 2 })
        .map(({ x }) => x)
        .join(''),
    );
  assert.deepEqual(pagesOf({ n: 'count' }), ['fa', 'bc', 'de', 'g', '']);
  assert.deepEqual(pagesOf({ n: { uniques: 'x' } }), ['ab', 'cd', 'ef', 'g', '']);
});

test('sums that show alike are sorted by their exact amounts', () => {
  const table = FrequencyTable.from({ key: [...'abb'], x: [1e17, 1e17, 1] });
  assert.deepEqual(table.query({ by: 'key', measures: { sum: { sum: 'x' } } }), [
    { key: 'b', sum: 1e17 },
    { key: 'a', sum: 1e17 },
  ]);
});

for (const name of ['__proto__', 'constructor', 'toString']) {
  test(`${name} is an ordinary name for a column, a grouping or a measure`, () => {
    const table = FrequencyTable.from({ [name]: ['a', 'b', 'b'], x: [1, 2, 3] });
    assert.deepEqual(table.query({ by: name, where: { [name]: 'b' }, sort: { [name]: 'asc' } }), [
      { [name]: 'b', count: 2 },
    ]);
    assert.deepEqual(table.query({ by: { bin: 'x', edges: [0, 9], as: name } }), [
      { [name]: 0, count: 3 },
    ]);
    const measures = { [name]: { sum: 'x' }, one: { ratio: [name, name] } };
    const having = { [name]: { from: 2 } };
    assert.deepEqual(table.query({ by: 'x', measures, having, sort: { [name]: 'asc' } }), [
      { x: 2, [name]: 2, one: 1 },
      { x: 3, [name]: 3, one: 1 },
    ]);
    assert.deepEqual(table.select({ limit: 1 }), [{ [name]: 'a', x: 1 }]);
    assert.deepEqual(table.toColumns({ limit: 1 }), { [name]: ['a'], x: [1] });
    assert.deepEqual(FrequencyTable.from(table).at(0), { [name]: 'a', x: 1 });
    assert.throws(() => table.query({ sort: { [name]: 'asc' } }), RangeError);
    assert.throws(() => table.query({ having }), RangeError);
  });
}

test('a table that has never had rows answers', () => {
  const table = FrequencyTable.from([], { orderBy: 'time' });
  const measures = { n: 'count', sum: { sum: 'x' }, top: { max: 'x' } };
  assert.deepEqual(table.query({ measures }), [{ n: 0, sum: 0, top: null }]);
  assert.deepEqual(table.query({ by: 'x', where: { y: { contains: 'a' } } }), []);
  assert.deepEqual(table.query({ by: { every: 'day' } }), []);
  assert.deepEqual(seriesOf(table, 'day', { range: ['2024-05-01', '2024-05-02'] }), [
    ['2024-05-01T00:00', 0],
  ]);
});

test('bins with equal edges are empty, and edges come back in the kind of the column', () => {
  const table = FrequencyTable.from({ x: [1n, 2n, 2n, 5n] });
  assert.deepEqual(table.query({ by: { bin: 'x', edges: [-Infinity, 2, 2, 2.5, 5] } }), [
    { x: -Infinity, count: 1 },
    { x: 2n, count: 0 },
    { x: 2n, count: 2 },
    { x: 2.5, count: 0 },
  ]);
});
