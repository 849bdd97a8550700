// Rows in and out: select, toColumns, describe, and a table as the data of another.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { TimestampMicrosecond, TimestampNanosecond } from 'apache-arrow';
import { stored } from './support/arrow.js';
import { FrequencyTable } from './support/library.js';
import { assertSameBytes } from './support/twin.js';

const [MAY_1, MAY_2, MAY_3] = [1, 2, 3].map((day) => new Date(Date.UTC(2024, 4, day)));

const ROWS = [
  { at: MAY_1, url: '/b', x: 2, big: 1n, ok: true, day: MAY_3, gap: null },
  { at: MAY_2, url: null, x: NaN, big: 2n ** 70n, ok: false, day: null, gap: null },
  { at: MAY_2, url: '/a', x: null, big: null, ok: null, day: MAY_1, gap: null },
  { at: MAY_3, url: '/b', x: -1, big: 1n, ok: true, day: MAY_1, gap: null },
];

/** The rows, in two segments that overlap in time. */
function setUp(options) {
  const table = FrequencyTable.from([ROWS[3], ROWS[1]], { orderBy: 'at', ...options });
  table.append([ROWS[2], ROWS[0]]);
  return table;
}

const rowsAt = (...places) => places.map((place) => ROWS[place]);

test('select gives every column, in order of time and then of arrival', () => {
  assert.deepEqual(setUp().select(), ROWS);
  assert.deepEqual(setUp().select({ range: ['2024-05-02', null], offset: 1, limit: 1 }), rowsAt(2));
  assert.deepEqual(
    setUp().select({ range: [null, '2024-05-02'], zone: '-01:00' }),
    rowsAt(0, 1, 2),
  );
});

test('a sort keeps the order of time among ties, and puts null last', () => {
  const sortedBy = (sort) => setUp().select({ sort });
  assert.deepEqual(sortedBy({ url: 'desc' }), rowsAt(0, 3, 2, 1));
  assert.deepEqual(sortedBy({ x: 'asc' }), rowsAt(3, 0, 1, 2));
  assert.deepEqual(sortedBy({ x: 'desc' }), rowsAt(1, 0, 3, 2));
  assert.deepEqual(sortedBy({ at: 'desc' }), rowsAt(3, 1, 2, 0));
  assert.deepEqual(sortedBy([{ url: 'asc' }, { at: 'desc' }]), rowsAt(2, 3, 0, 1));
});

test('a page by time that ends among ties has the right ones of them', () => {
  const data = { time: [1, 2, 2, 2, 3], id: [0, 1, 2, 3, 4] };
  const table = FrequencyTable.from(data, { orderBy: 'time' });
  assert.deepEqual(table.toColumns({ sort: { time: 'desc' }, limit: 2 }).id, [4, 1]);
  assert.deepEqual(table.toColumns({ sort: { time: 'asc', id: 'desc' }, limit: 2 }).id, [0, 3]);
});

test('pages by time pass over whole segments, in a table and in a view', () => {
  const rows = Array.from({ length: 60_000 }, (_, row) => ({ at: Math.floor(row / 7), row }));
  const table = FrequencyTable.from(rows.slice(0, 50_000), { orderBy: 'at' });
  table.append(rows.slice(50_000, 59_000));
  table.append(rows.slice(59_000));
  const isKept = (row) => row % 3 > 0;
  for (const [source, expected] of [
    [table, rows],
    [table.where({ row: isKept }), rows.filter(({ row }) => isKept(row))],
  ]) {
    for (const sort of [undefined, { at: 'asc' }]) {
      const pages = [];
      for (let offset = 0; offset < expected.length; offset += 4_999)
        pages.push(source.select({ sort, offset, limit: 4_999 }));
      assert.deepEqual(pages.flat(), expected);
    }
  }
});

test('toColumns gives just the named columns, as plain arrays', () => {
  const request = { columns: ['x', 'at'], where: { url: '/b' }, sort: { day: 'asc' } };
  assert.deepEqual(setUp().toColumns(request), { x: [-1, 2], at: [MAY_3, MAY_1] });
  assert.deepEqual(setUp().toColumns({ ...request, limit: 0 }), { x: [], at: [] });
  assert.deepEqual(FrequencyTable.from(setUp().toColumns(), { orderBy: 'at' }).select(), ROWS);
});

test("changing an answer's Dates changes no other row or answer", () => {
  const table = setUp();
  const rows = table.select();
  rows[2].day.setTime(0);
  rows[2].at.setTime(0);
  assert.deepEqual([rows[1], rows[3]], rowsAt(1, 3));
  assert.deepEqual(table.select(), ROWS);
});

test('describe gives the kinds of the table, and the rows of the view', () => {
  const kinds = {
    url: 'string',
    x: 'number',
    big: 'bigint',
    ok: 'boolean',
    day: 'date',
    gap: 'none',
  };
  const columns = Object.entries(kinds).map(([name, kind]) => ({ name, kind }));
  const described = (rows, first, last) => ({ rows, orderBy: 'at', first, last, columns });
  assert.deepEqual(setUp().describe(), described(4, MAY_1, MAY_3));
  assert.deepEqual(setUp().where({ x: null }).describe(), described(1, MAY_2, MAY_2));
  assert.deepEqual(setUp().where({ x: [] }).describe(), described(0, null, null));
});

test('a copy has the rows and the orderBy of its source, a layout of its own, and outlives it', () => {
  const source = setUp({ layout: 'compact' });
  const [copy, part] = [source, source.where({ url: '/b' })].map((data) =>
    FrequencyTable.from(data),
  );
  source.free();
  assertSameBytes(copy.serialize(), FrequencyTable.from(ROWS, { orderBy: 'at' }).serialize());
  assert.deepEqual(part.select(), rowsAt(0, 3));
  assert.equal(part.column('url').cardinality, 1);
});

test('a copy may have fewer columns, and another order', () => {
  const copy = FrequencyTable.from(setUp(), { orderBy: 'day', columns: ['x'], skipUntimed: true });
  assert.deepEqual(copy.toColumns(), { day: [MAY_1, MAY_1, MAY_3], x: [null, -1, 2] });
  assert.throws(() => FrequencyTable.from(setUp(), { columns: ['y'] }), RangeError);
});

test('a copy of a table without times numbers its rows afresh', () => {
  const copy = FrequencyTable.from(
    FrequencyTable.from({ x: [1, 2, 3] }).where({ x: { above: 1 } }),
  );
  assert.deepEqual([copy.orderBy, copy.timeAt(0), copy.toColumns()], [undefined, 0, { x: [2, 3] }]);
});

test('append takes a table, a view, or the table itself', () => {
  const table = FrequencyTable.from([], { orderBy: 'at' });
  table.append(setUp().where({ url: [] }));
  table.append(setUp().where({ url: '/b' }));
  table.append(table);
  table.append(table.where({ x: 2 }));
  table.append(setUp());
  assert.deepEqual(table.select(), rowsAt(0, 0, 0, 0, 0, 1, 2, 3, 3, 3));
});

test('append of a table that lacks a column, or has another kind in it, changes nothing', () => {
  const table = setUp();
  const other = FrequencyTable.from([{ ...ROWS[0], x: 'two' }], { orderBy: 'at' });
  assert.throws(() => table.append(setUp({ columns: ['url'] })), RangeError);
  assert.throws(() => table.append(other), TypeError);
  assert.deepEqual(table.select(), ROWS);
});

for (const type of [new TimestampMicrosecond(), new TimestampNanosecond()]) {
  test(`times of ${type} stay exact through from and append`, () => {
    const start = BigInt(MAY_1.getTime()) * 1000n ** BigInt(type.unit - 1);
    const tableOf = (...ticks) => {
      const time = stored(
        type,
        ticks.map((tick) => start + BigInt(tick)),
      );
      return FrequencyTable.from({ time, tick: ticks }, { orderBy: 'time' });
    };
    const copy = FrequencyTable.from(tableOf(5, 3, 1, 7).where({ tick: { to: 7 } }));
    copy.append(tableOf(4, 2));
    const ticksOf = (request) => copy.toColumns(request).tick;
    assert.deepEqual(ticksOf(), [1, 2, 3, 4, 5]);
    assert.deepEqual(ticksOf({ range: [start + 2n, start + 4n] }), [2, 3]);
    assert.deepEqual(ticksOf({ sort: { time: 'desc' } }), [5, 4, 3, 2, 1]);
    assertSameBytes(copy.serialize(), tableOf(1, 2, 3, 4, 5).serialize());
  });
}

test('bigint and fractional times stay exact in a copy', () => {
  for (const time of [
    [-(2n ** 63n), 2n ** 63n - 1n],
    [-0.1, 1e-300, 1e300],
  ]) {
    const data = { time, x: time.map(() => 1) };
    assert.deepEqual(
      FrequencyTable.from(FrequencyTable.from(data, { orderBy: 'time' })).toColumns(),
      data,
    );
  }
});

test('narrow floats still round their lookups after from and append', () => {
  const source = FrequencyTable.from({ ratio: Float32Array.of(0.7, 1.1) });
  const copy = FrequencyTable.from(source);
  copy.append(source.where({ ratio: 1.1 }));
  assert.deepEqual(copy.toColumns(), { ratio: [0.7, 1.1, 1.1].map(Math.fround) });
  assert.deepEqual(copy.query({ where: { ratio: 1.1 } }), [{ count: 2 }]);
  const bins = copy.query({ by: { bin: 'ratio', edges: [0.7, 1.1, 2] } });
  assert.deepEqual(
    bins.map(({ count }) => count),
    [1, 2],
  );
});
