import assert from 'node:assert/strict';
import { test } from 'node:test';
import { overruleKind } from '../../src/reader/overrule.js';
import {
  assertNoted,
  assertRefused,
  guessOf,
  read,
  readCells,
  readSample,
  timesOf,
} from './files.js';

function readAs(kind, cells, options) {
  const rows = cells.map((cell, row) => `"${cell}",2020-01-0${row + 1}\n`);
  return read(`x,day\n${rows.join('')}`, 'a.csv', {
    kinds: { x: kind },
    timeColumn: 'day',
    ...options,
  });
}

for (const [kind, cells, values, note] of [
  [
    'number',
    ['007', '12A', '+5', '1,234.5', '', 'soon'],
    [7, null, 5, 1234.5, null, null],
    /2 cells.*"12A"/,
  ],
  ['number', ['1,5 kg', '2 kg', '?'], [1.5, 2, null], /"\?" in column "x" as missing/],
  ['number', ['1.1', '1.10'], [1.1, 1.1]],
  ['number', ['3:10', '1:00:05'], [190, 3605], /as seconds/],
  ['text', ['1.50', 'NA', '2'], ['1.50', 'NA', '2']],
  ['text', ['14.03.2024'], ['14.03.2024']],
  [
    'time',
    ['14.03.2024', 'never', 'soon'],
    [new Date('2024-03-14'), null, null],
    /2 cells.*"never"/,
  ],
  [
    'time',
    ['45365', '40213'],
    [new Date('2024-03-14'), new Date('2010-02-04')],
    /spreadsheet days/,
  ],
]) {
  test(`${cells.join(' and ')} can be set to ${kind}`, async () => {
    const table = await readAs(kind, cells);
    assert.deepEqual(table.values('x'), values);
    if (note) assertNoted(table, note);
    assert.doesNotMatch(table.notes.join(), /Kept column/);
  });
}

test('a kind that no cell has is refused', async () => {
  await assertRefused(readAs('number', ['a']), /"x" has values such as "a", and no numbers/);
  await assertRefused(readAs('time', ['a']), /"x" has values such as "a", and no times/);
  await assert.rejects(readAs('money', ['1']), RangeError);
});

test('dates whose order is open are a question in any column', async () => {
  assert.ok(guessOf(await readAs('time', ['03/04/2024']), 'dateOrder').question);
  const table = await readAs('time', ['03/04/2024'], { dateOrder: 'month-first' });
  assert.deepEqual(table.values('x'), [new Date('2024-03-04')]);
});

test('a kind decides whether a column can order the rows', async () => {
  const asText = await readSample('float32-price.parquet', { kinds: { t: 'text' } });
  assert.deepEqual(
    [asText.defaultTimeColumn, asText.values('t')[0]],
    [undefined, '2024-03-14 09:00:00'],
  );
  const asTime = await read('id\n45365\n', 'a.csv', { kinds: { id: 'time' } });
  assert.deepEqual(timesOf(asTime), ['2024-03-14']);
  assert.deepEqual(overruleKind({ timeColumn: 't', zone: 'UTC' }, 't', 'text'), {
    kinds: { t: 'text' },
  });
});

test('a renamed column keeps its reading, and no two names may be the same', async () => {
  const csv = 'date,constructor\n45365,007\n';
  const table = await read(csv, 'a.csv', { names: { date: ' price ' }, kinds: { date: 'time' } });
  assert.deepEqual(
    table.columns.map(({ name, nameInFile }) => [name, nameInFile]),
    [
      ['price', 'date'],
      ['constructor', undefined],
    ],
  );
  assert.deepEqual([table.defaultTimeColumn, timesOf(table)], ['price', ['2024-03-14']]);
  await assertRefused(read(csv, 'a.csv', { names: { date: 'constructor' } }), /both be named/);
});

test('a column that is mostly numbers and stays text always says why', async () => {
  for (const cells of [
    ['007', '12'],
    ['+4930123', '+4930124'],
    ['1', '1', '1', '1', '1', 'S', 'M', 'L'],
    ['$5', '$6', 'from $7'],
    ['1,5', '2.5'],
    ['1,23,456', '12'],
    ['2.000', '15'],
    ['5 kg', '7 kg'],
  ]) {
    const table = await readCells(cells);
    assert.deepEqual(table.values('x'), cells);
    assertNoted(table, /Kept column "x" as text, because/);
  }
  assertNoted(await readSample('wide-decimals.parquet'), /"s" as text, because the file stores it/);
});
