import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { assertRefused, columnsOf, read, zip } from './files.js';

const CSV = 'a,b\nx,1\n';
const COLUMNS = { a: ['x'], b: [1] };

/** Changes a field of the first entry, in its own header and in the archive's directory. */
function patch(archive, offset, write) {
  write(archive.subarray(offset));
  write(archive.subarray(archive.indexOf('PK\x01\x02') + offset + 2));
  return archive;
}

test('containers are known by their content, and may be nested', async () => {
  const inZip = zip({ '__MACOSX/._a.csv': 'junk'.repeat(9), 'logs/a.csv.gz': gzipSync(CSV) });
  for (const bytes of [gzipSync(CSV), inZip, zip({ a: CSV }, { level: 0 })]) {
    const table = await read(bytes, 'download');
    assert.deepEqual([columnsOf(table), table.notes], [COLUMNS, []]);
  }
});

test('what unpacks past the limit is refused, whatever size it claims', async () => {
  const bomb = Buffer.concat(Array(40).fill(gzipSync(Buffer.alloc(8e6))));
  await assertRefused(read(bomb), /unpacks to more than the limit of 300 MB/);
  const claiming = (size) => patch(zip({ a: CSV.repeat(999) }), 22, (b) => b.writeUInt32LE(size));
  await assertRefused(read(claiming(4e8)), /unpacks to more than/);
  await assertRefused(read(claiming(10)), /ZIP file is damaged/);
});

const flipped = (bytes, at) => bytes.map((byte, i) => (i === at ? byte ^ 1 : byte));

for (const [what, bytes, message] of [
  ['gzip that is cut short', gzipSync(CSV).subarray(0, 15), /gzip file is damaged, cut short/],
  ['gzip with a changed byte', flipped(gzipSync(CSV, { level: 0 }), 19), /gzip file is damaged/],
  [
    'a ZIP archive with a changed byte',
    flipped(zip({ a: CSV }, { level: 0 }), 35),
    /ZIP file is damaged/,
  ],
  ['a ZIP archive with a password', patch(zip({ a: CSV }), 6, (b) => (b[0] |= 1)), /password/],
  ['a ZIP archive with LZMA', patch(zip({ a: CSV }), 8, (b) => (b[0] = 14)), /with LZMA/],
  ['an OpenDocument sheet', zip({ 'META-INF/manifest.xml': '<a/>' }), /OpenDocument/],
  ['a tar archive in gzip', gzipSync(`${'a.csv'.padEnd(257, '\0')}ustar\0`), /tar archive/],
  ['bzip2', 'BZh91AY&SY', /bzip2/],
  ['encrypted Parquet', 'PARE\x01\x02PARE', /encrypted Parquet/],
]) {
  test(`${what} is refused with its cause`, () => assertRefused(read(bytes), message));
}
