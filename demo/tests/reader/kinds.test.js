import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertNoted, read, readCells, readColumns } from './files.js';

for (const [what, cells, kind, values] of [
  ['decimals', ['-1.5', '12.0', '.5', '1.25E+03', ''], 'number', [-1.5, 12, 0.5, 1250, null]],
  ['doubles printed in full', ['0.10000000000000001', '2'], 'number', [0.1, 2]],
  ['NaN and infinities', ['NaN', '-inf', '0'], 'number', [NaN, -Infinity, 0]],
  ['numbers with one marker for missing', ['1', 'NA', '2'], 'number', [1, null, 2]],
  ['numbers with two markers for missing', ['1', 'NA', 'null'], 'number', [1, null, null]],
  ['whole changes', ['+5', '-3', '0'], 'number', [5, -3, 0]],
  ['spending with its credits marked', ['5.00', '2.00 CR'], 'number', [5, -2]],
  ['debits in a currency', ['$5.00Dr', '$2.00Cr'], 'number', [-5, 2]],
  [
    'ids past 2 ** 53',
    ['9007199254740993', '9007199254740992'],
    'bigint',
    [2n ** 53n + 1n, 2n ** 53n],
  ],
  ['true and false in any case', ['TRUE', 'false', ''], 'boolean', [true, false, null]],
  ['dates', ['1970-01-02', ''], 'date', [new Date(86_400_000), null]],
]) {
  test(`${what} are read as ${kind}s`, async () => {
    const table = await readCells(cells);
    assert.deepEqual([table.columns[0].kind, table.values('x')], [kind, values]);
  });
}

for (const [what, cells] of [
  ['leading zeros', ['007', '7', '07', '007']],
  ['phone numbers', ['+4930123', '+4930124']],
  ['versions', ['1.1', '1.10']],
  ['codes that resemble other notations', ['2310009E13', '0x10']],
  ['more digits than a double holds', ['0.12345678901234567891', '0.12345678901234567892']],
  ['integers past 64 bits', ['123456789012345678901', '1']],
  ['exponents out of range', ['1e999', '1e-999']],
  ['sizes that are partly words', ['8', '10', '12', 'S', 'M']],
  ['phone numbers with spaces', ['601 234 567', '602 345 678']],
  ['NA among words', ['NA', 'EU']],
  ['commas that may be decimal or thousands', ['1,234', '5,678']],
  ['microseconds', ['2024-01-01T00:00:00.000001', '2024-01-01T00:00:00.000002']],
]) {
  test(`a column with ${what} stays text`, async () => {
    const table = await readCells(cells);
    assert.deepEqual([table.columns[0].kind, table.values('x')], ['string', cells]);
  });
}

test('one code at the end keeps a long column text, and is named', async () => {
  const cells = [...Array.from({ length: 70_000 }, (_, n) => `${n}`), '69999', '3', 'C17'];
  const table = await readCells(cells);
  assert.deepEqual(table.values('x'), cells);
  assertNoted(table, /"C17" is not a number/);
});

test('other columns settle what 1.234 means, or it stays text', async () => {
  assert.deepEqual((await readColumns('a;b\n1.234;1,5\n')).a, [1234]);
  assert.deepEqual((await readColumns('a\tb\n1.234\t1,5\n')).a, [1234]);
  assert.deepEqual((await readColumns('a;b\n1.234;1.5\n')).a, [1.234]);
  assert.deepEqual((await readColumns('a,b\n1.234,x\n')).a, [1.234]);

  const table = await read('a;b\n1.234;x\n');
  assert.deepEqual(table.values('a'), ['1.234']);
  assertNoted(table, /decimal mark is unclear/);
});
