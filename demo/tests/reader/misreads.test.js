// Each of these samples stands for a kind of export that is easy to misread.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  assertNoted,
  assertRefused,
  columnsOf,
  guessOf,
  readSample,
  sumOf,
  timesOf,
} from './files.js';

for (const [name, column, sum, note] of [
  ['points-for-thousands.csv', 'Menge', 4229, /points in column "Menge" as marks of thousands/],
  ['numbers-as-text.xlsx', 'count', 1515],
  ['subtotals.csv', 'Sales', 35, /3 rows of totals/],
  ['total-in-german.csv', 'Betrag', 35, /totals "Insgesamt/],
  ['stray-quotes.psv', 'plays', 24, /line 5/],
  ['unclosed-quote.psv', 'plays', 3, /line 2/],
  ['two-row-header.xlsx', 'Online Sales', 120],
  ['mongoexport.jsonl', 'qty', 50.5],
  ['plus-sign.csv', 'amount', 95.1],
  ['trailing-minus.csv', 'Amount', 180],
  ['unicode-minus.csv', 'Amount', -894],
  ['debit-credit.csv', 'Amount', 180, /"DR" .* as a minus/],
  ['spaces-for-thousands.csv', 'amount', 16_729],
  ['stray-word.csv', 'Betrag', 28, /"k.A." in column "Betrag" as missing/],
  ['one-bad-line.csv', 'amount', 19, /Skipped 1 bad line. Line 9 /],
  ['backslash-quotes.csv', 'id', 300],
  ['row-names.tsv', 'amount', 17],
  ['zero-padded.csv.gz', 'n', 3],
]) {
  test(`${column} in ${name} sums to ${sum}`, async () => {
    const table = await readSample(name);
    assert.equal(sumOf(table, column), sum);
    if (note) assertNoted(table, note);
  });
}

const DAYS = [new Date('2024-03-14'), new Date('2024-03-15')];
const PAGES = { page: ['home', 'cart'], day: DAYS, n: [5, 7] };

for (const [name, starts] of [
  ['merged-cells.xlsx', { Region: ['North', 'North', 'North', 'South'], Date: [DAYS[0], DAYS[0]] }],
  ['emoji.xlsx', { reaction: ['😀', '𠮷田', 'é👍'] }],
  ['part-names-in-capitals.xlsx', PAGES],
  ['styles-named-otherwise.xlsx', PAGES],
  ['backslash-paths.xlsx', PAGES],
  ['durations.xlsx', { spent: [5, 23.5, 24, 36] }],
  ['decimals.arrows', { price: [1.14, 19.99] }],
  ['float32-price.parquet', { price32: [19.99] }],
  ['run-end-times.arrows', { t: [new Date(1e9)] }],
  ['backslash-quotes.csv', { item: ['Cable', 'Monitor 27"', 'Mug "big", blue'] }],
  ['user-with-space.log', { address: ['192.0.2.1'], user: ['Ann Lee'] }],
  ['zeros.log', { branch: ['000', '001', '042'] }],
  ['escapes.log', { path: ['/café'], agent: ['UA "q"'] }],
  ['json-after-time.log', { path: ['/', '/cart'], response_code: [200, 200, 404] }],
  [
    'caddy-console.log',
    { level: ['info'], 'request.uri': ['/', '/cart'], status: [200, 200, 404] },
  ],
  ['compose-prefix.log', { 'field 1': ['web-1'], address: ['10.0.0.0'], path: ['/p0'] }],
  [
    'weblogic.log',
    { level: ['Error', 'Warning'], 'field 2': ['app1'], message: ['request failed'] },
  ],
  ['rfc5424.log', { program: ['app'], pid: [811], src: ['App'], message: ['Something happened'] }],
]) {
  test(`${name} has its values`, async () => {
    const columns = columnsOf(await readSample(name));
    for (const [column, start] of Object.entries(starts)) {
      assert.deepEqual(columns[column].slice(0, start.length), start);
    }
  });
}

for (const [name, column, count] of [
  ['binary-ids.parquet', 'id', 3],
  ['decimal-ids.parquet', 'id', 3],
  ['address-with-port.log', 'address', 5],
]) {
  test(`${name} has ${count} different values of ${column}`, async () => {
    assert.equal(new Set((await readSample(name)).values(column)).size, count);
  });
}

for (const name of ['aws-alb', 'aws-elb-classic', 'haproxy', 'field-before-request']) {
  test(`${name}.log has times, paths, statuses and addresses`, async () => {
    const table = await readSample(`${name}.log`);
    const { path, status, address } = columnsOf(table);
    assert.equal(timesOf(table).filter((time) => time.startsWith('2024-03-14T09:')).length, 24);
    assert.equal(status.filter((code) => code === 200).length, 16);
    assert.deepEqual([path[0], path[1], address[1]], ['/', '/cart', '192.0.2.2']);
  });
}

for (const [name, column, count] of [
  ['sparse-date-first.csv', 'created_at', 100],
  ['talk-time.csv', 'date', 8],
  ['compose-prefix.log', 'time', 50],
  ['weblogic.log', 'time', 24],
  ['rfc5424.log', 'time', 3],
  ['interval-column.parquet', 't', 24],
]) {
  test(`${name} has ${count} rows with a time in ${column}`, async () => {
    const table = await readSample(name);
    assert.deepEqual(
      [table.defaultTimeColumn, timesOf(table).filter(Boolean).length],
      [column, count],
    );
  });
}

test('wide decimals are the numbers that their digits spell', async () => {
  const { p, s } = columnsOf(await readSample('wide-decimals.parquet'));
  assert.deepEqual(p, s.map(Number));
});

test('a column that cannot be decoded is left out by name', async () => {
  assertNoted(await readSample('interval-column.parquet'), /Left out column "took"/);
});

test('postcodes are no times', async () => {
  assert.equal((await readSample('postcodes.csv')).defaultTimeColumn, undefined);
});

test('dates alone have no zone', async () => {
  const table = await readSample('dates-only.csv', { zone: 'Europe/Berlin' });
  assert.deepEqual(timesOf(table), ['2024-03-01', '2024-03-15', '2024-03-31', '2024-04-01']);
  assert.equal(guessOf(table, 'zone'), undefined);
});

test('a placeholder is told apart from the dates around it', async () => {
  const { count, example, last } = (await readSample('placeholder-date.csv')).times(
    'date',
  ).outliers;
  assert.deepEqual([count, example], [1, Date.parse('9999-12-31')]);
  assert.ok(last < Date.parse('2024-04-01'));
  assert.equal((await readSample('dates-only.csv')).times('date').outliers, undefined);
});

test('a web page and a lone header are refused with their cause', async () => {
  await assertRefused(readSample('web-page.csv'), /web page/);
  await assertRefused(readSample('header-only.txt'), /a header, but no rows/);
});
