// The ways in which apps write times, and the shapes in which they hand over rows.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as arrow from 'apache-arrow';
import dayjs from 'dayjs';
import { DateTime } from 'luxon';
import { randomFrom } from './support/columns.js';
import { FrequencyIndex, FrequencyTable, PointIndex } from './support/library.js';

// So that reading text as local time would show.
process.env.TZ = 'Pacific/Auckland';

const MAY = Date.UTC(2024, 4, 1);
const tableOf = (data, options) => FrequencyTable.from(data, { orderBy: 't', ...options });
const timeOf = (t) => tableOf([{ t }]).timeAt(0);

const SPELLINGS = {
  Dates: (time) => new Date(time),
  'ISO 8601 text': (time) => new Date(time).toISOString(),
  'SQL text': (time) => new Date(time).toISOString().replace('T', ' ').slice(0, -1),
  'text with a zone': (time) => DateTime.fromMillis(time, { zone: 'UTC-3:30' }).toISO(),
  'Day.js': (time) => dayjs(time),
  Luxon: (time) => DateTime.fromMillis(time),
  'the shape of a Temporal.Instant': (time) => ({ epochMilliseconds: time, valueOf: assert.fail }),
  'the shape of a Firestore Timestamp': (time) => ({ toDate: () => new Date(time) }),
};

for (const [name, spell] of Object.entries(SPELLINGS)) {
  test(`times, keys, bounds and lookups are read as Dates: ${name}`, () => {
    const random = randomFrom(9);
    const times = Array.from({ length: 200 }, () => Math.round((random.fraction() - 0.5) * 2e13));
    const sorted = times.toSorted((a, b) => a - b);
    const dates = sorted.map((time) => new Date(time));
    const table = tableOf({ t: times.map(spell) }, { columns: ['t'] });
    const points = PointIndex.from(sorted.map(spell));
    assert.deepEqual(table.serialize(), tableOf({ t: dates }, { columns: ['t'] }).serialize());
    assert.deepEqual(points.serialize(), PointIndex.from(dates).serialize());
    sorted.forEach((time, row) => {
      assert.deepEqual(table.rows(spell(time), spell(time + 1)), [row, row + 1]);
      assert.deepEqual(points.successor(spell(time), Infinity), dates[row]);
      assert.equal(table.column('t').select(spell(time), 0), row);
    });
  });
}

test('ISO 8601 text may be short, long or zoned, and is UTC without a zone', () => {
  for (const [text, time] of Object.entries({
    '2024-05-01': MAY,
    '2024-05-01T00:00': MAY,
    '2024-05-01 00:00:07': MAY + 7000,
    '2024-05-01T00:00:00.5Z': MAY + 500,
    '2024-05-01T00:00:00,123999999Z': MAY + 123,
    '2024-05-01 02:00:00+02': MAY,
    '2024-04-30T22:30:00-0130': MAY,
    '2024-05-01 00:00:05.123456 UTC': MAY + 5123,
    '2024-05-01 00:00 GMT': MAY,
    '2024-05-01 02:00:00 +0200': MAY,
    '2024-05-01 00:00:00 +0000 UTC': MAY,
    '2024-05-01T02:00:00+02:00[Europe/Berlin]': MAY,
    '2024-05-01t00:00z': MAY,
    '2024-05-01T01Z': MAY + 3_600_000,
    '20240501T000105Z': MAY + 65_000,
    '20240501T0200+0200': MAY,
    20240501: MAY,
    '2024-04-30T24:00': MAY,
    '2016-12-31T23:59:60Z': Date.UTC(2017, 0, 1),
    '2017-01-01T05:29:60.5+05:30': Date.UTC(2017, 0, 1) + 500,
    '2024-02-29': Date.UTC(2024, 1, 29),
    '0050-01-01': Date.parse('0050-01-01T00:00:00Z'),
    '+275760-09-13T00:00:00.000Z': 8.64e15,
  })) {
    assert.deepEqual(timeOf(text), new Date(time), text);
    assert.equal(FrequencyIndex.from([new Date(time)]).count(0, 1, text), 1, text);
  }
});

test('any other text or object is an error that names its row', () => {
  const table = tableOf([{ t: '2024-05-01' }]);
  const texts = ['May 1, 2024', '05/01/2024', '2024', '1714521600', '2024-5-1', ' 2024-05-01'];
  const impossible = ['2023-02-29', '2024-13-01', '2024-05-00', '2024-05-01T25:00'];
  const clocks = ['24:01', '24:00:00.1', '09:00:60', '09:00 CET', '09:00[Europe/Berlin]'];
  for (const t of [
    '2024-0501',
    ...clocks.map((clock) => `2024-05-01T${clock}`),
    ...texts,
    ...impossible,
    {},
    [5],
    new Number(5),
    { valueOf: assert.fail },
    true,
  ]) {
    assert.throws(() => tableOf([{ t: '2024-05-01' }, { t }], { skipUntimed: true }), {
      name: 'TypeError',
      message: /^Column "t" has .* at row 1, but a time is .*ISO 8601/,
    });
    assert.throws(() => table.rows(t, Infinity), /^TypeError: low must be a Date or ISO 8601/);
  }
});

test('text in an Arrow column is read as times too, and stays text elsewhere', () => {
  const t = ['2024-05-02', null, '2024-05-01', '2024-05-02'];
  for (const type of [new arrow.Utf8(), new arrow.Dictionary(new arrow.Utf8(), new arrow.Int8())]) {
    const vector = arrow.vectorFromArray(t, type);
    const table = tableOf({ t: vector, v: vector }, { skipUntimed: true });
    assert.deepEqual(table.timeAt(0), new Date(MAY));
    assert.deepEqual(table.column('v').mode(0, 3), { value: '2024-05-02', count: 2 });
  }
});

test('a number bounds Dates as milliseconds', () => {
  const t = [new Date(MAY), new Date(MAY + 1)];
  for (const index of [tableOf({ t }), PointIndex.from(t)]) {
    assert.deepEqual(index.rows(0, Date.now()), [0, 2]);
    assert.deepEqual(index.rows(MAY + 0.5, t[1]), [1, 1]);
  }
});

test('a Date cannot bound keys of an unknown unit, and the error gives the cure', () => {
  for (const [t, cure] of [
    [[1714521600], /getTime\(\) for milliseconds, or date.getTime\(\) \/ 1000 for seconds/],
    [[1714521600n], /BigInt\(date.getTime\(\)\)/],
  ]) {
    for (const index of [tableOf({ t }), PointIndex.from(t)]) {
      for (const spell of Object.values(SPELLINGS))
        assert.throws(() => index.rows(spell(MAY), Infinity), { name: 'TypeError', message: cure });
    }
  }
});

test('a row without a time is an error that names skipUntimed, which leaves no trace of it', () => {
  const timed = (spell) => [3, 1, 2].map((t) => ({ t: spell(t), v: t % 2, w: `w${t}` }));
  for (const spell of [Number, BigInt, SPELLINGS.Dates, SPELLINGS['SQL text']]) {
    for (const t of [null, undefined, '', NaN, new Date(NaN), dayjs(null)]) {
      const rows = timed(spell).toSpliced(1, 0, { t, v: '', w: [] });
      if (!Number.isNaN(t) || spell === Number)
        assert.throws(() => tableOf(rows), /"t" has .* at row 1.*skipUntimed: true/);
      for (const data of [
        rows,
        rows.values(),
        Object.fromEntries([...'tvw'].map((name) => [name, rows.map((row) => row[name]).values()])),
      ]) {
        const table = tableOf(data, { skipUntimed: true });
        assert.deepEqual(table.serialize(), tableOf(timed(spell)).serialize());
      }
    }
  }
});

test('skipUntimed works on typed arrays and Arrow vectors, and on all rows', () => {
  const options = { skipUntimed: true, columns: ['t', 'v'] };
  const expected = tableOf({ t: [2, 1], v: [7, 8] }, options).serialize();
  for (const data of [
    { t: Float64Array.of(2, NaN, 1), v: Float64Array.of(7, 0.5, 8) },
    arrow.tableFromArrays({ t: [null, 2, NaN, 1], v: [7, 7, null, 8] }),
  ]) {
    assert.deepEqual(tableOf(data, options).serialize(), expected);
  }
  assert.equal(tableOf([{ t: '', v: 1 }], options).column('v').cardinality, 0);
});

test('errors count skipped rows too', () => {
  const from = (data) => () => tableOf(data, { skipUntimed: true });
  assert.throws(from({ t: [null, 1, 2], v: [0, 0, 'x'] }), /"v" has "x" at row 2/);
  assert.throws(from({ t: Float64Array.of(NaN, 1, Infinity) }), /"t" has Infinity at row 2/);
  assert.throws(from({ t: [null, 1], v: [0] }), /"v" has 1 rows, but "t" has 2/);
  assert.throws(() => tableOf([], { skipUntimed: 1 }), /^TypeError: skipUntimed must be/);
});

test('a field that cannot be indexed points to columns', () => {
  for (const tags of [[1, ['a']], [1, 'a'], 5]) {
    const data = { t: [1, 2], v: 'ab', tags };
    assert.throws(() => tableOf(data), /^TypeError: Column "tags" .* the option columns\.$/);
    assert.deepEqual(tableOf(data, { columns: ['v'] }).columns, ['v']);
  }
});

test('getters of a class are indexed once columns names them, and the error says so', () => {
  class Timed {
    get t() {
      return [1];
    }
  }
  class Columns extends Timed {
    get page() {
      return ['/'];
    }
  }
  class Visit {
    get t() {
      return 1;
    }
    get page() {
      return '/';
    }
  }
  const cure = /^RangeError: There is no column .*getters .*"page".* the option columns\.$/;
  const withField = Object.assign(new Visit(), { status: 200 });
  for (const data of [[new Visit()], new Set([new Visit()]), [withField], new Columns()]) {
    const grown = tableOf([]);
    grown.append(data);
    for (const table of [tableOf(data), grown]) {
      assert.throws(() => table.column('page'), cure);
      assert.throws(() => table.where({ page: '/' }), cure);
    }
    assert.deepEqual(tableOf(data, { columns: ['page'] }).at(0), { t: 1, page: '/' });
  }
});

test('any iterable of rows is read in one pass, even one that reuses its object', () => {
  const rows = [{ t: 3, a: 'x' }, { t: 1 }, { t: 2, a: 'y', late: true }];
  function* cursor() {
    const current = {};
    for (const row of rows) yield Object.assign(current, { a: undefined }, row);
  }
  for (const columns of [undefined, ['late', 't']]) {
    const expected = tableOf(rows, { columns }).serialize();
    for (const data of [cursor(), new Set(rows)])
      assert.deepEqual(tableOf(data, { columns }).serialize(), expected);
  }
  assert.throws(() => tableOf(cursor(), { columns: ['b'] }), /no column "b"; there are "a", "t"/);
  assert.throws(() => tableOf([{ t: 1 }, 7].values()), /row 1 must be an object/);
  assert.throws(() => tableOf(new Map([['t', [1]]])), /^TypeError: data must be .* got a Map/);
});

test('a forgotten await is called one', () => {
  const promise = Promise.resolve([]);
  for (const call of [
    () => tableOf(promise),
    () => tableOf([promise]),
    () => tableOf({ t: promise }),
    () => tableOf((async function* () {})()),
    () => FrequencyIndex.from(promise),
    () => FrequencyIndex.from([promise]),
    () => FrequencyIndex.load(promise),
    () => PointIndex.from(promise),
  ]) {
    assert.throws(call, { name: 'TypeError', message: /await/ });
  }
});

test('with no rows to say otherwise, every column is empty', () => {
  for (const data of [[], new Set(), new arrow.Table()]) {
    const built = tableOf(data);
    for (const table of [built, FrequencyTable.load(built.serialize())]) {
      const column = table.column('v');
      assert.deepEqual(column.topK(...table.rows('2024-05-01', Infinity), 5), []);
      assert.deepEqual(table.columns, []);
      table.free();
      assert.throws(() => column.topK(0, 0, 5), /freed/);
    }
  }
  assert.throws(() => tableOf({ t: [], a: [] }).column('v'), /no column "v"/);
  assert.throws(() => tableOf([{ t: 1 }]).column('v'), /no column "v"/);
});
