import assert from 'node:assert/strict';
import { test } from 'node:test';

import { readTable } from '../../src/reader/index.js';
import { assertRefused, read } from './files.js';

const LONG_CSV = `a,b\n${'some text,12345\n'.repeat(50_000)}`;

test('the defaults are a label that repeats and a real date', async () => {
  const table = await read(
    'id,year,name,delay,origin,day\n' +
      '1,2001,Ann,5,ORD,2001-01-01\n' +
      '2,2002,Bob,5,ORD,2002-01-01\n' +
      '3,2002,Cat,9,SFO,2002-01-01\n',
  );
  assert.deepEqual([table.defaultValueColumn, table.defaultTimeColumn], ['origin', 'day']);
});

test('a table can be posted from a worker as its description', async () => {
  const { guesses, ...rest } = structuredClone(await read('a\nx\n'));
  assert.deepEqual(
    guesses.map(({ option }) => option),
    ['format', 'delimiter', 'header', 'timeColumn'],
  );
  assert.deepEqual(rest, {
    format: 'csv',
    rowCount: 1,
    columns: [{ name: 'a', kind: 'string', canBeTime: false }],
    defaultValueColumn: 'a',
    defaultTimeColumn: undefined,
    notes: [],
  });
});

test('a blob needs no name', async () => {
  assert.deepEqual((await readTable(new Blob(['a,b\n1,2\n']))).values('b'), [2]);
});

test('progress rises in steps to 1', async () => {
  const fractions = [];
  await read(LONG_CSV, 'data.csv', { onProgress: (fraction) => fractions.push(fraction) });
  assert.ok(fractions.length > 3);
  assert.deepEqual(fractions, fractions.toSorted());
  assert.equal(fractions.at(-1), 1);
});

test('a read can be cancelled', async () => {
  const controller = new AbortController();
  const options = { signal: controller.signal, onProgress: () => controller.abort() };
  await assert.rejects(read(LONG_CSV, 'data.csv', options), { name: 'AbortError' });
});

for (const [what, content, name, message] of [
  ['an empty file', '', 'data.csv', /is empty/],
  ['a blank file', '\ufeff \r\n', 'data.csv', /is empty/],
  ['a header alone', 'a,b\n', 'data.csv', /no rows/],
  ['delimiters alone', ',,\n,,\n', 'data.csv', /no rows/],
  ['an empty JSON array', '[]', 'data.json', /no rows/],
  ['binary data', Uint8Array.from({ length: 999 }, (_, n) => n * 37), 'data.csv', /binary/],
  ['a file of zeros', new Uint8Array(999), 'data.csv', /binary/],

  ['a web page saved as Parquet', '<html>Not found</html>', 'data.parquet', /holds text/],
  ['a table that is too wide', 'a,'.repeat(6000), 'data.csv', /more than 5,000 columns/],
]) {
  test(`${what} is refused with its cause`, () => assertRefused(read(content, name), message));
}

test('an oversized file is refused before any of it is read', async () => {
  await assertRefused(readTable({ size: 2e9 }), /2000 MB, and the limit is 300 MB/);
});
