// The option timeUnit, which reads numbers and bigints as instants.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as flechette from '@uwdata/flechette';
import * as arrow from 'apache-arrow';
import { randomFrom } from './support/columns.js';
import { FrequencyTable } from './support/library.js';

const MAY = Date.UTC(2024, 4, 1);
const SECONDS = MAY / 1000;
const NANOSECONDS = BigInt(MAY) * 1_000_000n;

const numbered = (t) => ({ t, id: Array.from(t, (_, row) => row) });
const tableOf = (t, timeUnit, options) =>
  FrequencyTable.from(numbered(t), { orderBy: 't', timeUnit, ...options });
const rowsOf = (table) => Array.from({ length: table.length }, (_, row) => table.at(row));
const idsOf = (table) => rowsOf(table).map(({ id }) => id);
const offsetsOf = (table) => rowsOf(table).map(({ t }) => t.getTime() - MAY);

const WRITERS = {
  seconds: [(time) => time / 1000],
  milliseconds: [(time) => time, BigInt],
  microseconds: [(time) => time * 1e3, (time) => BigInt(time) * 1000n],
  nanoseconds: [(time) => time * 1e6, (time) => BigInt(time) * 1_000_000n],
};

for (const [timeUnit, writers] of Object.entries(WRITERS)) {
  test(`${timeUnit} come back as Dates, from every shape of column`, () => {
    const random = randomFrom(3);
    const times = Array.from({ length: 500 }, () => Math.round((random.fraction() - 0.5) * 8e12));
    const expected = rowsOf(tableOf(times.map((time) => new Date(time))));
    for (const write of writers) {
      const plain = times.map((time) => write(time));
      const typed = (typeof plain[0] === 'bigint' ? BigInt64Array : Float64Array).from(plain);
      const spellings = [write, (time) => new Date(time), (time) => new Date(time).toISOString()];
      const mixed = times.map((time, row) => spellings[row % 3](time));
      const vectors = [
        arrow.makeVector(typed),
        flechette.columnFromArray(
          typed,
          typeof plain[0] === 'bigint' ? flechette.int64() : undefined,
          { useBigInt: true },
        ),
      ];
      for (const t of [plain, typed, mixed, plain.values(), ...vectors]) {
        const table = FrequencyTable.from({ ...numbered(times), t }, { orderBy: 't', timeUnit });
        assert.deepEqual(rowsOf(table), expected);
        assert.deepEqual(table.serialize(), tableOf(plain, timeUnit).serialize());
      }
    }
  });
}

test('times within a millisecond keep their order, also when appended and saved', () => {
  const steps = [5, 1, 4, 0, 3, 2];
  for (const [timeUnit, write] of [
    ['seconds', (step) => SECONDS + step * 2 ** -22],
    ['seconds', (step) => SECONDS + step / 1e6],
    ['milliseconds', (step) => MAY + step * 2 ** -12],
    ['microseconds', (step) => MAY * 1000 + step],
    ['microseconds', (step) => MAY * 1000 + step / 4],
    ['nanoseconds', (step) => MAY * 1e6 + step * 256],
    ['nanoseconds', (step) => NANOSECONDS + BigInt(step)],
  ]) {
    const whole = tableOf(steps.map(write), timeUnit);
    assert.deepEqual(idsOf(whole), [3, 1, 5, 4, 2, 0]);
    assert.deepEqual(offsetsOf(whole), [0, 0, 0, 0, 0, 0]);
    let grown = tableOf([], timeUnit);
    steps.forEach((step, id) => {
      grown = FrequencyTable.load(grown.serialize());
      grown.append([{ t: write(step), id }]);
    });
    assert.deepEqual(grown.serialize(), whole.serialize());
  }
});

test('a table is saved with the coarsest ticks that its rows need', () => {
  const table = tableOf([SECONDS + 2 ** -22, SECONDS + 1.000001, SECONDS + 2], 'seconds');
  const saved = (t, id) =>
    FrequencyTable.from({ t, id }, { orderBy: 't', timeUnit: 'seconds' }).serialize();
  table.dropBefore(MAY + 1);
  assert.deepEqual(table.serialize(), saved([SECONDS + 1.000001, SECONDS + 2], [1, 2]));
  table.dropBefore(MAY + 2000);
  assert.deepEqual(table.serialize(), saved([SECONDS + 2], [2]));
});

test('times round down, and an indexed column of times holds the same Dates', () => {
  const table = tableOf([1500, -1, 1001], 'microseconds', { columns: ['t', 'id'] });
  table.append({ t: [0.001], id: [3] }, { timeUnit: 'seconds' });
  assert.deepEqual(idsOf(table), [1, 3, 2, 0]);
  assert.deepEqual(table.column('t').topK(0, 4, 2), [
    { value: new Date(1), count: 3 },
    { value: new Date(-1), count: 1 },
  ]);
  const noisy = tableOf([0.1 + 0.2, 0.3], 'seconds', { columns: ['t'] });
  assert.equal(noisy.column('t').count(0, 2, new Date(300)), 2);
});

test('numbers bound as milliseconds, and bigints only in a fine unit', () => {
  const seconds = tableOf([SECONDS, SECONDS + 0.0005, SECONDS + 1], 'seconds');
  assert.deepEqual(seconds.rows(MAY + 0.5, MAY + 1000), [1, 2]);
  assert.deepEqual(seconds.rows('2024-05-01', new Date(MAY + 1)), [0, 2]);
  assert.throws(() => seconds.rows(BigInt(SECONDS), Infinity), TypeError);
  for (const step of [1n, 1000n, 1_000_000n]) {
    const fine = tableOf([NANOSECONDS, NANOSECONDS + step], 'nanoseconds');
    assert.deepEqual(fine.rows(NANOSECONDS + 1n, Infinity), [1, 2]);
  }
});

test('Arrow timestamps keep their own unit', () => {
  for (const unit of [0, 1, 2, 3]) {
    for (const options of [{}, { useDate: true }]) {
      const t = flechette.columnFromArray([new Date(MAY)], flechette.timestamp(unit), options);
      assert.deepEqual(offsetsOf(tableOf(t, 'seconds')), [0]);
    }
  }
});

test("append takes the table's unit, or another for one call", () => {
  const table = FrequencyTable.load(tableOf([SECONDS], 'seconds').serialize());
  table.append({ t: [NANOSECONDS + 5_000_001n], id: [1] }, { timeUnit: 'nanoseconds' });
  table.append({ t: [SECONDS + 1, '2024-05-01T00:00:00.005Z'], id: [2, 3] });
  assert.deepEqual(offsetsOf(table), [0, 5, 5, 1000]);
  assert.deepEqual(idsOf(table), [0, 3, 1, 2]);
});

test('a table of Dates or Arrow timestamps takes a unit for one call', () => {
  const stamps = flechette.columnFromArray([new Date(MAY)], flechette.timestamp());
  for (const t of [[new Date(MAY)], stamps]) {
    const table = tableOf(t);
    table.append({ t: [SECONDS + 0.0005, SECONDS - 1], id: [1, 2] }, { timeUnit: 'seconds' });
    assert.deepEqual(idsOf(FrequencyTable.load(table.serialize())), [2, 0, 1]);
  }
  assert.throws(() => tableOf([new Date(MAY)]).append({ t: [SECONDS], id: [1] }), TypeError);
});

test('a table that is copied or appended keeps its unit and its finest times', () => {
  const source = tableOf([SECONDS + 2 ** -21, SECONDS + 2 ** -22], 'seconds');
  assert.deepEqual(FrequencyTable.from(source).serialize(), source.serialize());
  const other = tableOf([MAY * 1000 + 0.25], 'microseconds');
  other.append(source);
  assert.deepEqual(idsOf(other), [1, 0, 0]);
  assert.deepEqual(offsetsOf(other), [0, 0, 0]);
  assert.deepEqual(
    offsetsOf(FrequencyTable.from(tableOf([SECONDS]), { timeUnit: 'seconds' })),
    [0],
  );
});

test('rows without a time are left out, or named', () => {
  for (const none of [null, undefined, NaN, '', new Date(NaN)]) {
    for (const time of [SECONDS, BigInt(SECONDS), new Date(MAY)]) {
      assert.deepEqual(idsOf(tableOf([none, time], 'seconds', { skipUntimed: true })), [1]);
      assert.throws(() => tableOf([time, none], 'seconds'), /at row 1.*skipUntimed/);
    }
  }
  assert.equal(tableOf([null], 'seconds', { skipUntimed: true }).length, 0);
  for (const t of [[true], ['soon'], arrow.vectorFromArray([true])])
    assert.throws(() => tableOf(t, 'seconds'), /TypeError.*at row 0/);
});

test('a time that is too far off names its row and doubts the unit', () => {
  const complaint = /RangeError: Column "t" has .* at row 2\b.*Is timeUnit the right unit/;
  for (const far of [MAY * 1000, -8.64e12 - 1, Infinity, NANOSECONDS, 10n ** 30n]) {
    assert.throws(() => tableOf([1, 2, far], 'seconds'), complaint);
    assert.throws(() => tableOf([null, 2, far], 'seconds', { skipUntimed: true }), complaint);
  }
  assert.throws(() => tableOf([1n, 2n, 2n ** 63n], 'nanoseconds'), complaint);
  const table = tableOf([8.64e12], 'seconds');
  assert.throws(() => table.append(numbered([1, 2, MAY * 1000])), complaint);
  assert.deepEqual(rowsOf(table), [{ t: new Date(8.64e15), id: 0 }]);
});

test('a unit is refused where it cannot apply', () => {
  const timeUnit = 'seconds';
  assert.throws(() => tableOf([1], 'ms'), /RangeError: timeUnit must be "seconds", /);
  assert.throws(() => tableOf([1], 1000), /TypeError: timeUnit must be/);
  assert.throws(() => FrequencyTable.from({ t: [1] }, { timeUnit }), /TypeError.*orderBy/);
  const untimed = FrequencyTable.from({ t: [1] });
  assert.throws(() => untimed.append({ t: [2] }, { timeUnit }), /TypeError.*orderBy/);
  for (const time of [1, 1n])
    assert.throws(() => tableOf([time]).append(numbered([2]), { timeUnit }), /TypeError.*timeUnit/);
});
