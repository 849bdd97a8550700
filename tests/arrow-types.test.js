// Arrow's times and decimals, which no JavaScript value holds exactly, and its awkward tables.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import * as flechette from '@uwdata/flechette';
import * as arrow from 'apache-arrow';
import { andLoaded, coded, ipcOf, READERS, stored, valuesOf } from './support/arrow.js';
import { randomFrom } from './support/columns.js';
import { FrequencyIndex, FrequencyTable, PointIndex } from './support/library.js';

const MAY = Date.UTC(2024, 4, 1);

for (const [library, read] of Object.entries(READERS)) {
  describe(library, () => {
    test('a Date finds its day or instant, which comes back as iterating gives it', () => {
      const second = BigInt(MAY / 1000);
      for (const x of [
        arrow.vectorFromArray([new Date(MAY)], new arrow.DateDay()),
        arrow.vectorFromArray([new Date(MAY)], new arrow.DateMillisecond()),
        ...[0, 1, 2, 3].map((unit) =>
          stored(new arrow.Timestamp(unit), [second * 1000n ** BigInt(unit)]),
        ),
      ].flatMap((plain) => [plain, coded(plain)])) {
        const data = read(ipcOf({ x }));
        const table = FrequencyTable.from(data, { orderBy: 'x', columns: ['x'] });
        const [given] = data.getChild('x');
        for (const index of [FrequencyIndex.from(data.getChild('x')), table.column('x')].flatMap(
          andLoaded,
        )) {
          assert.deepEqual(index.at(0), given);
          const probes = [given, new Date(MAY), '2024-05-01', new Date(MAY + 1), new Date(NaN)];
          assert.deepEqual(
            probes.map((probe) => index.count(0, 1, probe)),
            [1, 1, 1, 0, 0],
          );
        }
        for (const copy of andLoaded(table)) {
          assert.deepEqual(copy.timeAt(0), given);
          assert.deepEqual(copy.rows(new Date(MAY), new Date(MAY + 1)), [0, 1]);
        }
      }
    });

    test('times 100 ns apart stay apart', () => {
      const t = BigInt(MAY) * 1_000_000n;
      const plain = stored(new arrow.TimestampNanosecond(), [t, t - 100n, null]);
      for (const times of [plain, coded(plain)]) {
        const data = read(
          ipcOf({ t: times, v: arrow.vectorFromArray(['late', 'early', 'never']) }),
        );
        const options = { orderBy: 't', skipUntimed: true };
        for (const table of andLoaded(FrequencyTable.from(data, options))) {
          assert.deepEqual(valuesOf(table.column('v')), ['early', 'late']);
          assert.deepEqual(table.timeAt(1), data.getChild('t').get(0));
          for (const bound of [t, t - 99n, new Date(MAY), table.timeAt(1)])
            assert.deepEqual(table.rows(bound, Infinity), [1, 2]);
        }
      }
    });

    test('fine times are ordered and bounded as their ticks are', () => {
      const random = randomFrom(11);
      for (const [unit, per] of [
        [2, 1000n],
        [3, 1_000_000n],
      ]) {
        for (const [origin, step] of [
          [MAY, per / 500n],
          [-MAY, per / 500n],
          [0, 1n],
          [MAY, per],
        ]) {
          const ticks = Array.from(
            { length: 100 },
            () => BigInt(origin) * per + BigInt(random.below(3000) - 1500) * step,
          );
          const row = arrow.makeVector(Int32Array.from(ticks.keys()));
          const data = read(ipcOf({ t: stored(new arrow.Timestamp(unit), ticks), row }));
          const table = FrequencyTable.from(data, { orderBy: 't' });
          const order = [...ticks.keys()].sort((a, b) => Number(ticks[a] - ticks[b]));
          const before = (bound) => ticks.filter((tick) => tick < bound).length;
          assert.deepEqual(valuesOf(table.column('row')), order);
          order.forEach((source, place) => {
            const [tick, date] = [ticks[source], new Date(origin + (place % 7) - 3)];
            assert.deepEqual(table.rows(tick, tick + 1n), [before(tick), before(tick + 1n)]);
            assert.equal(table.rows(date, Infinity)[0], before(BigInt(date.getTime()) * per));
            const time = table.timeAt(place);
            if (time instanceof Date) return assert.ok(table.rows(time, Infinity)[0] <= place);
            assert.equal(time, data.getChild('t').get(source));
            assert.equal(table.rows(time, Infinity)[0], before(tick));
          });
        }
      }
    });

    test('a decimal is the nearest number, and is found by what the library gives too', () => {
      const digits = [999n, 114n, null, -114n, 0n, 999n];
      for (const [bits, wide] of [
        [128, 5n],
        [128, -(10n ** 30n)],
        [256, 10n ** 60n],
      ]) {
        const plain = stored(new arrow.Decimal(2, bits === 128 ? 38 : 76, bits), [...digits, wide]);
        const numbers = [9.99, 1.14, null, -1.14, 0, 9.99, Number(`${wide}e-2`)];
        for (const x of [plain, coded(plain), plain.slice(0, 3).concat(plain.slice(3))]) {
          const vector = read(ipcOf({ x })).getChild('x');
          const table = FrequencyTable.from({ x: vector }, { orderBy: 'x', skipUntimed: true });
          for (const index of andLoaded(FrequencyIndex.from(vector))) {
            assert.deepEqual(valuesOf(index), numbers);
            const probes = [9.99, 1.14, 1 + 14 / 100, 1.1400001];
            assert.deepEqual(
              probes.map((probe) => index.count(0, 7, probe)),
              [2, 1, 1, 0],
            );
          }
          for (const copy of andLoaded(table))
            assert.equal(copy.timeAt(copy.rows(1 + 14 / 100, Infinity)[0]), 1.14);
          if (vector.slice)
            assert.deepEqual(valuesOf(FrequencyIndex.from(vector.slice(1))), numbers.slice(1));
        }
      }
    });

    test('whole decimals are bigints if any is not a safe integer', () => {
      const safe = 2n ** 53n - 1n;
      for (const [places, digits, values] of [
        [0, [safe, null, -safe], [Number(safe), null, -Number(safe)]],
        [0, [1n, null, safe + 2n], [1n, null, safe + 2n]],
        [0, [-(10n ** 37n) - 1n, 0n], [-(10n ** 37n) - 1n, 0n]],
        [-2, [safe, 1n], [100n * safe, 100n]],
      ]) {
        const plain = stored(new arrow.Decimal(places, 38, 128), digits);
        for (const x of places < 0 ? [plain] : [plain, coded(plain)]) {
          const vector = places < 0 ? x : read(ipcOf({ x })).getChild('x');
          for (const index of andLoaded(FrequencyIndex.from(vector)))
            assert.deepEqual(valuesOf(index), values);
        }
      }
      const x = stored(new arrow.Decimal(0, 38, 128), [safe + 2n]);
      assert.equal(PointIndex.from(read(ipcOf({ x })).getChild('x')).at(0), safe + 2n);
    });

    test('a PointIndex of times answers as a table does', () => {
      for (const unit of [0, 1, 2, 3]) {
        const start = BigInt(MAY / 1000) * 1000n ** BigInt(unit);
        const plain = stored(
          new arrow.Timestamp(unit),
          [0n, 1n, 1n, 2_000_001n].map((tick) => start + tick),
        );
        for (const t of [plain, coded(plain)]) {
          const data = read(ipcOf({ t }));
          const table = FrequencyTable.from(data, { orderBy: 't' });
          const bounds = [new Date(MAY), new Date(MAY + 1), '2024-05-01T00:00:01', table.timeAt(3)];
          for (const points of andLoaded(PointIndex.from(data.getChild('t')))) {
            assert.equal(points.byteLength, points.serialize().length);
            assert.deepEqual(valuesOf(points), [...data.getChild('t')]);
            for (const bound of unit > 1 ? [...bounds, start + 1n] : bounds) {
              const rows = table.rows(bound, Infinity);
              assert.deepEqual(points.rows(bound, Infinity), rows);
              assert.deepEqual(
                points.successor(bound, Infinity),
                rows[0] < 4 ? table.timeAt(rows[0]) : undefined,
              );
            }
          }
        }
      }
      for (const ticks of [
        [5000n, 1n],
        [1n, null],
      ]) {
        const t = read(ipcOf({ t: stored(new arrow.TimestampMicrosecond(), ticks) })).getChild('t');
        assert.throws(() => PointIndex.from(t), /The key at position 1 must be/);
      }
    });

    test('two decimals that would be one number are an error', () => {
      const x = stored(new arrow.Decimal(2, 38, 128), [1n, 10n ** 18n + 1n, 10n ** 18n]);
      assert.throws(() => FrequencyIndex.from(read(ipcOf({ x })).getChild('x')), {
        name: 'RangeError',
        message: /different decimals at rows 2 and 1.*Cast it/,
      });
    });

    test('two columns of one name are an error, if that name is indexed', () => {
      const column = (value) => flechette.columnFromArray([value]);
      const twins = flechette.tableFromColumns([
        ['t', column(1)],
        ['v', column(2)],
        ['v', column(3)],
      ]);
      const data = read(flechette.tableToIPC(twins, {}));
      for (const options of [{ orderBy: 't' }, { orderBy: 'v', columns: [] }])
        assert.throws(
          () => FrequencyTable.from(data, options),
          /More than one column is named "v"/,
        );
      assert.equal(FrequencyTable.from(data, { orderBy: 't', columns: ['t'] }).length, 1);
    });
  });
}

test('a run-end-encoded vector is read as a plain one is', () => {
  const { dateDay, decimal, dictionary, int16, int64, runEndEncoded, timestamp, utf8 } = flechette;
  const runsOf = (a, b) => [a, a, a, null, null, b, b, a];
  const times = runsOf(new Date(1000), new Date(MAY));
  for (const [type, x] of [
    ...[0, 1, 2, 3].map((unit) => [timestamp(unit), times]),
    [timestamp(2), runsOf(0.002, 0.001)],
    [dictionary(timestamp(2)), times],
    [dateDay(), runsOf(new Date(0), new Date(MAY))],
    [decimal(9, 2), runsOf(1.14, -2)],
    [decimal(38, 0), runsOf(2n ** 53n + 1n, 1n)],
    [utf8(), runsOf('2024-05-01', '2024-04-01')],
  ]) {
    for (const options of [{}, { useDate: true }, { useBigIntTimestamp: true }]) {
      const [plain, ...encoded] = [
        type,
        runEndEncoded(int16(), type),
        runEndEncoded(int64(), type),
      ].map((own) => {
        const written = flechette.tableFromArrays({ x }, { types: { x: own }, maxBatchRows: 6 });
        const data = flechette.tableFromIPC(flechette.tableToIPC(written, {}), options);
        return FrequencyTable.from(data, { orderBy: 'x', columns: ['x'], skipUntimed: true });
      });
      for (const table of encoded) {
        assert.deepEqual(table.serialize(), plain.serialize());
        if (x === times) assert.equal(table.column('x').count(0, 3, new Date(1000)), 3);
      }
    }
  }
});

test("Flechette's decimals of every width stay digits, if it was asked for those", () => {
  for (const bits of [32, 64, 128]) {
    const types = { x: flechette.decimal(9, 2, bits) };
    const bytes = flechette.tableToIPC(
      flechette.tableFromArrays({ x: [0, 2.5, 0] }, { types }),
      {},
    );
    for (const useDecimalInt of [false, true]) {
      const vector = flechette.tableFromIPC(bytes, { useDecimalInt }).getChild('x');
      assert.deepEqual(valuesOf(FrequencyIndex.from(vector)), [...vector]);
    }
  }
});

test('an error of the Arrow library gets our column and row', () => {
  const t = arrow.makeVector(Int32Array.of(1, 2));
  const huge = stored(new arrow.TimestampMillisecond(), [0n, 2n ** 60n]);
  const integers = arrow.makeVector(BigInt64Array.of(0n, 2n ** 60n));
  const named = (error) =>
    /^(Column "x"|keys) has a value at row 1 that Arrow cannot read/.test(error.message) &&
    error.message.includes(error.cause.message.slice(0, 20));
  for (const data of [
    new arrow.Table({ t, x: huge }),
    new arrow.Table({ t, x: coded(huge) }),
    flechette.tableFromIPC(ipcOf({ t, x: integers })),
  ]) {
    assert.throws(() => FrequencyTable.from(data, { orderBy: 't' }), named);
    assert.throws(() => PointIndex.from(data.getChild('x')), named);
  }
});

test('chunks that alternate between large dictionaries take memory that follows the data', () => {
  const dictionaries = [0, 0.5].map((shift) =>
    arrow.makeVector(Float64Array.from({ length: 100_000 }, (_, i) => i + shift)),
  );
  const codes = (chunk) => Int32Array.from({ length: 10 }, (_, i) => (chunk % 50) * 2000 + (i % 7));
  const vector = new arrow.Vector(
    Array.from({ length: 2000 }, (_, chunk) => coded(dictionaries[chunk % 2], codes(chunk >> 1))),
  );
  // Sampled while the codes are looked up, when all scratch space is live.
  const before = process.memoryUsage().arrayBuffers;
  let added;
  const { get } = dictionaries[1];
  dictionaries[1].get = function (code) {
    if (code === 98_000) added = process.memoryUsage().arrayBuffers - before;
    return get.call(this, code);
  };
  const index = FrequencyIndex.from(vector);
  assert.ok(added < 4e6, `${added} bytes`);
  assert.deepEqual(valuesOf(index), [...vector]);
});
