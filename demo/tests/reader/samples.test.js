// Each file in samples/ stands for a kind that people have.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertNoted, assertRefused, columnsOf, readSample, timesOf } from './files.js';

const DAYS = ['2024-03-01', '2024-03-04', '2024-03-14', '2024-03-25'];
const at = (...clocks) => DAYS.map((day, row) => `${day}T${clocks[row]}`);
const TIMES = at('00:05:07', '09:30:07', '12:15:07', '23:45:07');
const shifted = (hours) =>
  TIMES.map((time) => new Date(Date.parse(`${time}Z`) + hours * 3_600_000).toJSON().slice(0, 19));
const MONTHS = Array.from(
  { length: 12 },
  (_, i) => `2024-${`${i + 1}`.padStart(2, '0')}-${15 + i}`,
);

for (const [names, times, options] of [
  ['date-and-time.csv epoch-named-unixtime.csv zone-basic.csv zone-clf.csv zone-go.csv', TIMES],
  [
    'zone-kibana.csv zone-unixdate.csv pandas-filtered.json pandas-split.json jq-stream.json',
    TIMES,
  ],
  ['iis.log logfmt.log a.csv.gz one-csv.zip', TIMES],
  ['syslog', TIMES, { year: '2024' }],
  ['python-app.log', TIMES.map((time, row) => `${time}.${123 + row}`)],
  ['epoch-with-zero.csv', [...TIMES, null]],
  ['zone-parenoff.csv zone-pst.csv', shifted(8)],
  ['zone-gmt1.csv zone-iana.csv', shifted(-1)],
  ['h12-dots.csv', at('00:05', '09:30', '12:15', '23:45')],
  ['ga4-datehour.csv', at('00:00', '09:00', '12:00', '23:00').with(0, DAYS[0])],
  ['serial-created.csv', at('00:05:02.400', '09:30:14.400', '12:14:24', '23:45:36')],
  ['year-month-day.csv ga4-grand-total.csv', DAYS],
  ['yy-mm-dd.csv', DAYS, { dateOrder: 'year-first' }],
  ['mon-yy.csv', ['2024-01-01', '2024-02-01', '2024-03-01', '2024-04-01']],
  ['month-de.csv month-fr.csv month-ja.csv', MONTHS],
  ['no-header-gap.csv', ['2024-03-01T10:00', '2024-03-01T10:01', '2024-03-01T10:02']],
  ['truncated-last-line.jsonl', ['2024-03-01', '2024-03-02']],
]) {
  for (const name of names.split(' ')) {
    test(`${name} has its times`, async () => {
      assert.deepEqual(timesOf(await readSample(name, options)), times);
    });
  }
}

test('pandas tables have their own columns and no others', async () => {
  for (const name of ['pandas-filtered.json', 'pandas-split.json']) {
    assert.deepEqual(Object.keys(columnsOf(await readSample(name))), ['time', 'url']);
  }
});

test('a workbook and a CSV file with currency signs hold the same orders', async () => {
  const orders = columnsOf(await readSample('orders.xlsx'));
  assert.deepEqual(orders.amount.slice(0, 3), [19.99, 1250.5, 7.25]);
  assert.deepEqual(columnsOf(await readSample('currency.csv')), orders);
});

test('what was left out is the first note', async () => {
  for (const [name, note] of [
    ['ga4-two-tables.csv', /^Read the first of 2 tables.*"Country, Users".*line 16/],
    ['ga4-grand-total.csv', /^Skipped the totals "2725"/],
    ['truncated-last-line.jsonl', /^Left out the end of the file/],
  ]) {
    const { notes } = await readSample(name);
    assert.match(notes[0], note);
    assert.ok(notes.length <= 3);
  }
});

test('a header of text alone can be declared to be data', async () => {
  assertNoted(await readSample('no-header-text.csv'), /it may be data/);
  const table = await readSample('no-header-text.csv', { header: 'none' });
  assert.deepEqual(table.values('Column 1'), ['Köln', 'Bonn', 'Köln']);
});

test('Arrow with Zstandard opens', async () => {
  const table = await readSample('zstd-30.feather');
  assert.deepEqual(
    table.values('id'),
    Array.from({ length: 30 }, (_, row) => row % 7),
  );
});

test('xz is refused by name', () => assertRefused(readSample('a.csv.xz'), /compressed with xz/));
