import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertNoted, readCells } from './files.js';

// Results must not depend on where the visitor is.
process.env.TZ = 'America/New_York';

const isoTimes = (table, options) =>
  Array.from(table.times(table.columns[0].name, options).milliseconds, (time) =>
    new Date(time).toJSON(),
  );

for (const [time, spellings] of Object.entries({
  '2024-01-31T00:00:00.000Z': [
    '2024-01-31',
    '2024/1/31',
    '31.01.2024',
    '1/31/24',
    '31-Jan-24',
    '31JAN2024',
    'January 31st, 2024',
    'Jan 31 2024 12:00 AM',
  ],
  '2024-01-31T14:05:00.000Z': [
    '2024-01-31 14:05',
    '2024-01-31T15:35:00+01:30',
    '1/31/2024, 2:05 PM',
    'Wed, 31 Jan 2024 14:05:00 GMT',
    '31/Jan/2024:07:05:00 -0700',
  ],
  '2024-01-31T14:05:09.120Z': ['2024-01-31T14:05:09.12Z', '2024-01-31 14:05:09,120999 UTC'],
  '2024-02-01T00:00:00.000Z': ['2024-02', 'Feb 2024'],
})) {
  for (const spelling of spellings) {
    test(`${spelling} is the time ${time}`, async () => {
      assert.deepEqual(isoTimes(await readCells([spelling])), [time]);
    });
  }
}

for (const [name, number, time, unit] of [
  ['year', '2024', '2024-01-01T00:00:00.000Z', /years/],
  ['Date', '45322.5', '2024-01-31T12:00:00.000Z', /spreadsheet/],
  ['order_date', '20240131', '2024-01-31T00:00:00.000Z', /YYYYMMDD/],
  ['ts', '1706702400.25', '2024-01-31T12:00:00.250Z', /Unix seconds/],
  ['postedAt', '1706702400250', '2024-01-31T12:00:00.250Z', /milliseconds/],
  ['time', '1706702400250000', '2024-01-31T12:00:00.250Z', /microseconds/],
  ['time', '1706702400250000001', '2024-01-31T12:00:00.250Z', /nanoseconds/],
]) {
  test(`${number} under the name ${name} is a time, and its unit is noted`, async () => {
    const table = await readCells([number], name);
    assert.deepEqual(isoTimes(table), [time]);
    assertNoted(table, unit);
  });
}

test('what only resembles a time cannot be one', async () => {
  for (const [name, cell] of [
    ['id', '1706702400'],
    ['time', '35'],
    ['x', 'Gate 2012'],
    ['x', '1.2.10'],
    ['x', '2023-02-29'],
    ['x', '2024-01-31 25:00'],
  ]) {
    const table = await readCells([cell], name);
    assert.deepEqual([table.columns[0].canBeTime, table.defaultTimeColumn], [false, undefined]);
    assert.throws(() => table.times(name), /does not hold times/);
  }
});

test('the order of day and month is asked for, not guessed', async () => {
  const table = await readCells(['01/01/2024', '01/02/2024']);
  assert.deepEqual(table.columns[0], {
    name: 'x',
    kind: 'string',
    canBeTime: true,
    ambiguousDate: '01/02/2024',
  });
  assert.throws(() => table.times('x'), /dateOrder must be/);
  assert.equal(isoTimes(table, { dateOrder: 'day-first' })[1], '2024-02-01T00:00:00.000Z');
  assert.equal(isoTimes(table, { dateOrder: 'month-first' })[1], '2024-01-02T00:00:00.000Z');
});

test('one date that can be read only one way settles its column', async () => {
  const table = await readCells(['01/02/2024', '13/02/2024']);
  assert.equal(isoTimes(table)[0], '2024-02-01T00:00:00.000Z');
  assertNoted(table, /day first, as "13\/02\/2024" shows/);
});

test('dates that contradict each other are asked about, and the misfits reported', async () => {
  const table = await readCells(['13/02/2024', '02/13/2024']);
  assert.equal(table.columns[0].ambiguousDate, '13/02/2024');
  const { firstMissing } = table.times('x', { dateOrder: 'day-first' });
  assert.deepEqual(firstMissing, { row: 1, value: '02/13/2024' });
});

test('rows without a time keep their place as NaN, and are counted', async () => {
  const table = await readCells(['1970-01-02', 'pending', '', '1970-01-01']);
  assert.deepEqual(table.times('x'), {
    milliseconds: Float64Array.of(86_400_000, NaN, NaN, 0),
    missingCount: 2,
    firstMissing: { row: 1, value: 'pending' },
  });
});

test('a file has a clock of its own unless its rows are in many zones', async () => {
  for (const [zone, endings] of [
    ['UTC', ['', '']],
    ['UTC+05:30', ['+05:30', '+05:30']],
    ['UTC+02:00', ['+01:00', '+02:00', '+02:00']],
    ['Europe/Berlin', [' Europe/Berlin']],
    ['UTC', ['+01:00', '+01:00', '-08:00', '+09:00']],
  ]) {
    const table = await readCells(
      endings.map((ending, day) => `2024-03-0${day + 1} 09:00${ending}`),
    );
    assert.equal(table.zoneOf('x'), zone);
  }
});
