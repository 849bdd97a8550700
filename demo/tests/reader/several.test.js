import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { readTable } from '../../src/reader/index.js';
import { assertNoted, assertRefused, columnsOf, read, sampleBytes, timesOf, zip } from './files.js';

const loose = (files, options) =>
  readTable(
    Object.entries(files).map(([name, content]) => new File([content], name)),
    options,
  );
const zipped = (files, options) => read(zip(files), 'all.zip', options);
const request = (path) =>
  `192.0.2.1 - - [01/Mar/2024:00:05:07 +0000] "GET ${path} HTTP/1.1" 200 5\n`;

for (const readAll of [loose, zipped]) {
  test(`rotated logs, ${readAll.name}, become one table with the names of their files`, async () => {
    const table = await readAll({
      'a.log.10.gz': gzipSync(request('/c')),
      'a.log.2': request('/b').repeat(2),
      'a.log': request('/a'),
      'a.log.1': '',
    });
    assert.deepEqual(table.values('path'), ['/a', '/b', '/b', '/c']);
    assert.deepEqual(table.values('file'), ['a.log', 'a.log.2', 'a.log.2', 'a.log.10.gz']);
    assertNoted(table, /Left out "a.log.1". The file is empty/);
  });

  test(`other tables, ${readAll.name}, are left out unless they are asked for`, async () => {
    const files = { 'README.txt': 'words '.repeat(99), 'a.csv': 'a,b\nx,1\n', 'c.csv': 'c\n1\n' };
    const table = await readAll(files);
    assert.deepEqual(columnsOf(table), { a: ['x'], b: [1] });
    assertNoted(table, /Left out "c.csv" and "README.txt", whose columns are different/);
    assert.deepEqual(columnsOf(await readAll(files, { member: 'c.csv' })), { c: [1] });
    assert.equal((await readAll(files, { member: '*' })).rowCount, 101);
  });
}

test('columns are matched by name, and get their kinds together', async () => {
  const table = await loose({
    1: 'day,n,file\n03/04/2024,1,x\n',
    2: 'n;day;extra\n2;25/04/2024;y\n',
  });
  assert.deepEqual(timesOf(table), ['2024-04-03', '2024-04-25']);
  assert.deepEqual(
    [table.values('n'), table.values('extra'), table.values('file (2)')],
    [
      [1, 2],
      [null, 'y'],
      ['1', '2'],
    ],
  );
  assertNoted(table, /Only some of the files have columns "file" and "extra"/);
});

test('stored dates and written ones make one column', async () => {
  const table = await loose({ a: sampleBytes('run-end-times.arrows'), b: 't,n\n2024-03-01,4\n' });
  assert.deepEqual([timesOf(table)[0], timesOf(table)[3]], ['1970-01-12T13:46:40', '2024-03-01']);
});

test('each file keeps its own decimal mark', async () => {
  const table = await loose({ a: 'k,n\nx,1.234\n', b: 'k;n\nx;1,5\ny;2.000\n' });
  assert.deepEqual(table.values('n'), [1.234, 1.5, 2000]);
});

test('a note names the file that it is about', async () => {
  const table = await loose({ a: 'k,n\nx,1\n', b: 'k,n\nx,1\ny,2,3\nz,4\n' });
  assertNoted(table, /In "b": Skipped 1 bad line. Line 3/);
});

test('files of which none can be read are refused with a cause', () =>
  assertRefused(
    loose({ a: '', b: '' }),
    /None of the files can be read. In "a": The file is empty/,
  ));

test('the limits hold for all the files together', async () => {
  const wide = (stem) =>
    JSON.stringify([Object.fromEntries(Array.from({ length: 2501 }, (_, i) => [stem + i, 1]))]);
  await assertRefused(loose({ a: wide('a'), b: wide('b') }, { member: '*' }), /5,000 columns/);
});

test('a file that changed after it was chosen says so', async () => {
  const arrayBuffer = () => Promise.reject(new DOMException('No permission', 'NotReadableError'));
  await assertRefused(readTable({ size: 9, slice: () => ({ arrayBuffer }) }), /has been changed/);
});

test('a file that would pass the limit on bytes is left out, and an inner archive is opened', async () => {
  const inner = zip({ b: 'k,n\ny,2\n' });
  const archive = zip({ c: 'k,n\nz,3\n' });
  archive.writeUInt32LE(4e8, archive.indexOf('PK\x01\x02') + 24);
  const table = await loose({ a: 'k,n\nx,1\n', outer: zip({ 'inner.zip': inner }), archive });
  assert.deepEqual(table.values('n'), [1, 2]);
  assertNoted(table, /Left out "c". Together the files are past the limits/);
});
