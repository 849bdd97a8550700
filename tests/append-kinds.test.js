// New rows that name a column's values, or its times, in another kind or unit.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, test } from 'node:test';
import * as arrow from 'apache-arrow';
import { andLoaded, coded, ipcOf, READERS, stored, valuesOf } from './support/arrow.js';
import { FrequencyTable } from './support/library.js';

const { SECOND, MILLISECOND, MICROSECOND, NANOSECOND } = arrow.TimeUnit;
const MAY = Date.UTC(2024, 4, 1);
const UNSAFE = 2n ** 53n + 1n;

/** Times that lie so many ticks after MAY. */
const timestamps = (unit, ...ticks) =>
  stored(
    new arrow.Timestamp(unit),
    ticks.map((tick) => BigInt(MAY / 1000) * 1000n ** BigInt(unit) + BigInt(tick)),
  );
const wholes = (...integers) => stored(new arrow.Decimal(0, 38, 128), integers);
const text = (letters) => arrow.vectorFromArray([...letters]);
const lettersOf = (table) => valuesOf(table.column('v')).join('');

test('numbers, bigints and spellings of a date stand for each other', () => {
  const table = FrequencyTable.from([{ t: 1n, big: 5n, small: 5, day: new Date(MAY) }], {
    orderBy: 't',
  });
  table.append([
    { t: 2, big: 5, small: 5n, day: '2024-05-01' },
    { t: 3n, big: 5n, small: 5, day: { epochMilliseconds: MAY } },
  ]);
  table.append({
    t: Int32Array.of(4),
    big: Float64Array.of(5),
    small: BigInt64Array.of(5n),
    day: text(['2024-05-01']),
  });
  for (const row of [0, 1, 2, 3])
    assert.deepEqual(table.at(row), { t: BigInt(row + 1), big: 5n, small: 5, day: new Date(MAY) });
});

test('a value that would change is an error that names its row', () => {
  for (const [held, added] of [
    [1n, [2, 2.5]],
    [1n, Float64Array.of(2, 2.5)],
    [1, [2n, UNSAFE]],
    [1, BigInt64Array.of(2n, UNSAFE)],
    [1, [null, new Date(MAY)]],
    [new Date(MAY), ['2024-05-01', 'May']],
    [new Date(MAY), timestamps(MICROSECOND, 0, 1)],
  ]) {
    const table = FrequencyTable.from({ x: [held] });
    assert.throws(
      () => table.append({ x: added }),
      /^TypeError: Column "x" has .* at row 1, .*convert it/,
    );
    assert.equal(table.length, 1);
  }
  const timed = FrequencyTable.from({ t: [1n] }, { orderBy: 't' });
  assert.throws(() => timed.append({ t: Float64Array.of(2, 2.5) }), /"t" has 2.5 at row 1/);
});

test('a row that is left out may hold a value that would change', () => {
  const table = FrequencyTable.from({ t: [1], x: [1n] }, { orderBy: 't', skipUntimed: true });
  table.append({ t: [null, 2], x: Float64Array.of(0.5, 2) });
  assert.deepEqual(valuesOf(table.column('x')), [1n, 2n]);
});

for (const [library, read] of Object.entries(READERS)) {
  const batch = (columns) => read(ipcOf(columns));
  const givesBigInts = library.includes('bigint');

  describe(library, () => {
    test('a column of Arrow times takes Dates, text and other units', () => {
      const day = arrow.vectorFromArray([new Date(MAY)], new arrow.DateDay());
      const all = [day, ...[0, 1, 2, 3].map((unit) => timestamps(unit, 0))];
      for (const x of all) {
        const table = FrequencyTable.from(batch({ x }));
        table.append([{ x: new Date(MAY) }, { x: '2024-05-01' }, table.at(0)]);
        for (const other of all)
          table.append(READERS['flechette with bigint times'](ipcOf({ x: coded(other) })));
        for (const other of all) table.append(new arrow.Table({ x: other }));
        const [value] = batch({ x }).getChild('x');
        assert.deepEqual(table.column('x').topK(0, 14, 2), [{ value, count: 14 }]);
        assert.equal(table.where({ x: new Date(MAY) }).length, 14);
      }
    });

    test('times of every unit fall into place, coarse or fine first', () => {
      const batches = [
        { t: timestamps(SECOND, 0, 1), v: text('ag') },
        { t: timestamps(MILLISECOND, 1), v: text('e') },
        { t: timestamps(MICROSECOND, 1, 1001), v: text('cf') },
        { t: timestamps(NANOSECOND, 1001, 999), v: text('db') },
      ];
      for (const order of [
        '3210',
        '3021',
        ...(givesBigInts ? [] : ['0123', '1203', '2301', '1320']),
      ]) {
        const [first, ...rest] = [...order].map((i) => batch(batches[i]));
        const grown = FrequencyTable.from(first, { orderBy: 't' });
        for (const data of rest) grown.append(data);
        for (const table of andLoaded(grown)) {
          assert.equal(lettersOf(table), 'abcdefg', order);
          assert.deepEqual(table.rows(new Date(MAY + 1), new Date(MAY + 1000)), [4, 6]);
        }
      }
    });

    test('bigints keep their unit when finer times come', () => {
      const grown = FrequencyTable.from(batch({ t: timestamps(MICROSECOND, 1, 2) }), {
        orderBy: 't',
      });
      const finer = batch({ t: timestamps(NANOSECOND, 1500) });
      if (givesBigInts) return assert.throws(() => grown.append(finer), /row 0, .* a coarser unit/);
      grown.append(finer);
      const first = BigInt(MAY) * 1000n + 1n;
      for (const table of andLoaded(grown)) assert.deepEqual(table.rows(first, first + 1n), [0, 2]);
    });

    test('a table of microseconds from the first release takes more of them, and nanoseconds', () => {
      // Its times are 1, 3 and 2,500 microseconds after MAY, with the letters a, c and e.
      const saved = readFileSync(
        new URL('fixtures/first-release/table-microseconds.rfq', import.meta.url),
      );
      const table = FrequencyTable.load(saved);
      const add = (t, letters) =>
        table.append({ t: batch({ t }).getChild('t'), v: letters, seen: t });
      add(timestamps(MICROSECOND, 2, 3), 'bd');
      const third = BigInt(MAY) * 1000n + 3n;
      for (const copy of andLoaded(table)) assert.deepEqual(copy.rows(third, third + 1n), [2, 4]);
      add(timestamps(NANOSECOND, 2999, 3001), 'xy');
      for (const copy of andLoaded(table)) {
        assert.equal(lettersOf(copy), 'abxcdye');
        assert.deepEqual(copy.rows(third, third + 1n), [3, 6]);
        assert.equal(copy.timeAt(0), MAY + 0.001);
      }
    });

    test('whole decimals are numbers while all are safe, in whichever batch the others come', () => {
      const options = { orderBy: 'x', columns: ['x'] };
      const expected = FrequencyTable.from({ x: [1n, 2n, UNSAFE] }, options).serialize();
      for (const batches of [[[1n, 2n, UNSAFE]], [[1n], [2n], [UNSAFE]], [[UNSAFE], [2n, 1n]]]) {
        const [first, ...rest] = batches.map((integers) =>
          batch({ x: coded(wholes(...integers)) }),
        );
        const table = FrequencyTable.from(first, options);
        const [column, sums, view] = [
          table.column('x'),
          table.sums('x', 'x'),
          table.where({ x: 1 }),
        ];
        assert.equal(
          typeof sums.topK(0, 1, 1)[0].sum,
          batches[0].includes(UNSAFE) ? 'bigint' : 'number',
        );
        for (const data of rest) table.append(data);
        assert.deepEqual([column.at(2), table.timeAt(2), sums.of(0, 3, 1)], [UNSAFE, UNSAFE, 1n]);
        assert.deepEqual([column.quantile(0, 3, 0), view.at(0)], [1n, { x: 1n }]);
        assert.deepEqual(table.serialize(), expected);
      }
      const fractions = FrequencyTable.from({ x: [0.5] });
      assert.throws(() => fractions.append(batch({ x: wholes(1n, UNSAFE) })), /at row 1/);
    });

    test('a double that lies next to a decimal can be found', () => {
      const table = FrequencyTable.from(batch({ x: stored(new arrow.Decimal(2, 9, 128), [114n]) }));
      table.append({ x: [1 + 14 / 100] });
      assert.deepEqual(
        [1.14, 1 + 14 / 100].map((x) => table.where({ x }).at(0).x),
        [1.14, 1 + 14 / 100],
      );
    });
  });
}
