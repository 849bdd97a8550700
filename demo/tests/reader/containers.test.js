import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { strToU8, zipSync } from 'fflate';
import { assertNoted, assertRefused, columnsOf, read, readColumns, timesOf } from './files.js';

const CSV = 'a,b\nx,1\n';
const COLUMNS = { a: ['x'], b: [1] };

function zip(files, options) {
  const entries = Object.entries(files).map(([name, data]) => [
    name,
    typeof data === 'string' ? strToU8(data) : data,
  ]);
  return Buffer.from(zipSync(Object.fromEntries(entries), options));
}

/** Changes a field of the first entry, in its own header and in the archive's directory. */
function patch(archive, offset, write) {
  write(archive.subarray(offset));
  write(archive.subarray(archive.indexOf('PK\x01\x02') + offset + 2));
  return archive;
}

function workbook(sheets, { strings = '', properties = '' } = {}) {
  const names = Object.keys(sheets);
  const each = (toXml) => names.map(toXml).join('');
  return zip({
    'xl/workbook.xml': `<workbook><workbookPr ${properties}/><sheets>${each((name, i) => `<sheet name="${name}" r:id="r${i}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((_, i) => `<Relationship Id="r${i}" Target="/xl/s${i}.xml"/>`)}</Relationships>`,
    'xl/sharedStrings.xml': `<sst>${strings}</sst>`,
    'xl/styles.xml':
      '<styleSheet><numFmt numFmtId="164" formatCode="h:mm"/><numFmt numFmtId="165" formatCode="0.0 &quot;days&quot;"/>' +
      '<cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>' +
      '<cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs></styleSheet>',
    ...Object.fromEntries(
      names.map((name, i) => [
        `xl/s${i}.xml`,
        `<worksheet><sheetData>${sheets[name]}</sheetData></worksheet>`,
      ]),
    ),
  });
}
const text = (value) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;
const number = (value, style = 0) => `<c s="${style}"><v>${value}</v></c>`;
const row = (...cells) => `<row>${cells.join('')}</row>`;

test('containers are known by their content, and may be nested', async () => {
  const inZip = zip({ '__MACOSX/._a.csv': 'junk'.repeat(9), 'logs/a.csv.gz': gzipSync(CSV) });
  for (const bytes of [gzipSync(CSV), inZip, zip({ a: CSV }, { level: 0 })]) {
    const table = await read(bytes, 'download');
    assert.deepEqual([columnsOf(table), table.notes], [COLUMNS, []]);
  }
});

test('of several files the largest table is read, and another can be chosen', async () => {
  const archive = zip({ 'README.txt': 'words '.repeat(99), 'a.csv': CSV, 'b.csv': 'c\n1\n' });
  assertNoted(await read(archive), /only "a.csv", of the archive's 3 files/);
  assert.deepEqual((await read(archive, 'a.zip', { member: 'b.csv' })).values('c'), [1]);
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

test("a sheet has its dates, shared text and gaps, and a CSV file's titles and totals", async () => {
  const sheet =
    row(text('Sales')) +
    row(...['shop', 'day', 'at', 'n'].map(text)) +
    row(
      '<c t="s"><v>0</v></c>',
      number(45352, 1),
      number(0.75, 2),
      number('0.30000000000000004', 3),
    ) +
    row('<c r="B4" s="1"><v>45353</v></c>', number(0.5, 2)) +
    row(text('Total'), '<c r="D5"><f>SUM(D3:D4)</f><v>0.3</v></c>');
  const strings = '<si><r><t>A &amp;</t></r><r><t> B</t></r><rPh><t>guide</t></rPh></si>';
  const table = await read(workbook({ Sales: sheet }, { strings }));
  assert.deepEqual(
    [table.values('shop'), table.values('n')],
    [
      ['A & B', null],
      [0.3, null],
    ],
  );
  assert.deepEqual(timesOf(table), ['2024-03-01T18:00', '2024-03-02T12:00']);
});

test('a workbook may count its days from 1904', async () => {
  const bytes = workbook(
    { S: row(text('d')) + row(number(43890, 1)) },
    { properties: 'date1904="1"' },
  );
  assert.deepEqual(timesOf(await read(bytes)), ['2024-03-01']);
});

test('the first sheet with a table is read, and another can be chosen', async () => {
  const bytes = workbook({
    Cover: row(text('Title')) + row(text('By us')),
    A: row(text('a'), text('c')) + row(number(1), number(3)),
    B: row(text('b')) + row(number(2)),
  });
  assert.deepEqual(await readColumns(bytes), { a: [1], c: [3] });
  assertNoted(await read(bytes), /only "A", of the workbook's 3 sheets/);
  assert.deepEqual(columnsOf(await read(bytes, 'a.xlsx', { sheet: 'B' })), { b: [2] });
});
