import assert from 'node:assert/strict';
import { test } from 'node:test';
import { makeColumn } from './support/columns.js';
import { FORMS, FrequencyTable } from './support/library.js';
import { assertRange, assertRows } from './support/naive.js';

const ticks = makeColumn('flat', 2000).map((tick) => (tick % 500) - 250);
const kinds = makeColumn('skewed, few values', 2000).map((id) => (id === 3 ? null : `kind ${id}`));

const TIMES = {
  integers: (tick) => tick,
  'fractional seconds': (tick) => tick / 7,
  'numbers past the safe integers': (tick) => tick * 1e300,
  bigints: (tick) => BigInt(tick) << 54n,
  Dates: (tick) => new Date(tick * 1000),
};

for (const [name, timeOf] of Object.entries(TIMES)) {
  test(`sorts stably and turns times into rows, before and after saving: ${name}`, () => {
    const events = ticks.map((tick, id) => ({ time: timeOf(tick), kind: kinds[id], id }));
    const sorted = events.toSorted((a, b) => ticks[a.id] - ticks[b.id]);
    const columnOf = (rows, field) => rows.map((row) => row[field]);
    for (const options of Object.values(FORMS)) {
      const built = FrequencyTable.from(events, { orderBy: 'time', ...options });
      const saved = built.serialize();
      const columns = Object.fromEntries(
        ['time', 'kind', 'id'].map((field) => [field, columnOf(events, field)]),
      );
      assert.deepEqual(
        FrequencyTable.from(columns, { orderBy: 'time', ...options }).serialize(),
        saved,
      );
      for (const table of [built, FrequencyTable.load(saved)]) {
        assert.deepEqual(
          [table.length, table.byteLength, table.orderBy],
          [2000, saved.length, 'time'],
        );
        assert.deepEqual(table.columns, ['kind', 'id']);
        assert.equal(table.column('kind').layout, options.layout);
        assertRows(table.column('id'), columnOf(sorted, 'id'));
        assert.deepEqual(
          sorted.map((_, row) => table.timeAt(row)),
          columnOf(sorted, 'time'),
        );
        assert.deepEqual(table.rows(-Infinity, Infinity), [0, 2000]);
        for (const bounds of [
          [-300, -250],
          [-250, 0],
          [-0, 1],
          [-17, 99],
          [249, 250],
          [5, 5],
        ]) {
          const rows = bounds.map((bound) => ticks.filter((tick) => tick < bound).length);
          assert.deepEqual(table.rows(...bounds.map(timeOf)), rows);
          assertRange(table.column('kind'), columnOf(sorted, 'kind'), ...rows, [0.1]);
        }
      }
    }
  });
}

test('columns chooses what to index, the time column too', () => {
  const data = { t: [2, 1, 2].values(), a: [1, 2, 3], ignored: 'no column' };
  const table = FrequencyTable.from(data, { orderBy: 't', columns: ['t', 'a'] });
  assert.deepEqual(table.column('t').mode(0, 3), { value: 2, count: 2 });
  assert.deepEqual(table.rows(1.5, 2.5), [1, 3]);
  assert.throws(() => table.column('ignored'), {
    name: 'RangeError',
    message: /"ignored".*"t", "a"/,
  });
});

test('a field that some rows lack is null there, whatever its name', () => {
  const rows = JSON.parse('[{ "t": 1 }, { "t": 2, "constructor": "x", "__proto__": 5 }]');
  const table = FrequencyTable.load(FrequencyTable.from(rows, { orderBy: 't' }).serialize());
  assertRows(table.column('constructor'), [null, 'x']);
  assertRows(table.column('__proto__'), [null, 5]);
});

test('an empty table is ordinary', () => {
  for (const data of [[], { t: [], a: [] }]) {
    const table = FrequencyTable.from(data, { orderBy: 't', columns: ['a'] });
    assert.deepEqual(table.column('a').topK(...table.rows(new Date(0), Infinity), 3), []);
  }
});

test('bad data gets an error that names the column and row', () => {
  const cases = [
    [{ a: [1] }, RangeError, /no column "t"; there are "a"/],
    [[{ a: 1 }], RangeError, /no column "t"/],
    [{ t: [1, 2, 3], a: [1, 2] }, RangeError, /"a" has 2 rows, but "t" has 3: row 2/],
    [{ t: [1, null] }, TypeError, /"t" has null at row 1/],
    [[{ t: 1 }, {}], TypeError, /"t" has null at row 1/],
    [{ t: [1, NaN] }, RangeError, /"t" has NaN at row 1/],
    [{ t: [1, -Infinity] }, RangeError, /"t" has -Infinity at row 1/],
    [{ t: [1n, 2n ** 63n] }, RangeError, /"t" has \d+n at row 1/],
    [{ t: ['1 Jan 2001'] }, TypeError, /"t" has "1 Jan 2001" at row 0/],
    [{ t: [9, 1], a: [1, 'x'] }, TypeError, /"a" has "x" at row 1/],
    [{ t: [1], a: 5 }, TypeError, /"a" must be an array/],
    [[{ t: 1 }, 7], TypeError, /row 1 must be an object/],
    [null, TypeError, /^data must be/],
  ];
  for (const [data, { name }, message] of cases) {
    assert.throws(() => FrequencyTable.from(data, { orderBy: 't' }), { name, message });
  }
  assert.throws(
    () => FrequencyTable.from({ t: [1] }, { orderBy: 't', columns: ['b'] }),
    /no column "b"/,
  );
  assert.throws(() => FrequencyTable.from({ t: [1] }, { orderBy: 't', columns: 't' }), TypeError);
  assert.throws(() => FrequencyTable.from({ t: [1] }, { orderBy: 1 }), /^TypeError: orderBy/);
  assert.throws(() => FrequencyTable.from({ t: [1] }, 't'), /^TypeError: options/);
});

test('freeing a table frees its columns', () => {
  const table = FrequencyTable.from({ t: [0.5], a: [1] }, { orderBy: 't' });
  const column = table.column('a');
  assert.throws(() => table.rows(2, 1), /at most high \(1\); got 2/);
  table.free();
  table[Symbol.dispose]();
  assert.throws(() => table.rows(0, 1), /freed/);
  assert.throws(() => column.at(0), /freed/);
});
