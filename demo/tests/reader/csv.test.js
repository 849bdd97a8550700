import assert from 'node:assert/strict';
import { test } from 'node:test';
import { CHUNK_BYTES } from '../../src/reader/text/text-file.js';
import { assertNoted, assertRefused, columnsOf, read, readColumns } from './files.js';

const CLEAN = 'city,amount\nZürich,1234.5\n€ zone,2\n';
const COLUMNS = { city: ['Zürich', '€ zone'], amount: [1234.5, 2] };

const utf16le = (text) => Buffer.from(text, 'utf16le');
const utf16be = (text) => utf16le(text).swap16();

test('a clean file needs no notes', async () => {
  const table = await read(CLEAN);
  assert.deepEqual(columnsOf(table), COLUMNS);
  assert.deepEqual([table.format, table.rowCount, table.notes], ['csv', 2, []]);
});

for (const [difference, content, note] of [
  ['a byte-order mark before the header', `\ufeff${CLEAN}`],
  ['UTF-16LE with a mark', utf16le(`\ufeff${CLEAN}`), /UTF-16LE/],
  ['UTF-16BE with a mark', utf16be(`\ufeff${CLEAN}`), /UTF-16BE/],
  ['UTF-16LE without a mark', utf16le(CLEAN), /UTF-16LE/],
  ['UTF-16BE without a mark', utf16be(CLEAN), /UTF-16BE/],
  ['Windows-1252', Buffer.from(CLEAN.replace('€', '\x80'), 'latin1'), /Windows-1252/],
  ['one legacy byte in UTF-8', Buffer.from(CLEAN.replace('€', '\xe2\x82\xac'), 'latin1'), /1252/],
  ['decomposed accents', CLEAN.normalize('NFD')],
  ['Windows line ends', CLEAN.replaceAll('\n', '\r\n')],
  ['old Mac line ends', CLEAN.replaceAll('\n', '\r')],
  ['mixed line ends', 'city,amount\r\nZürich,1234.5\r€ zone,2\n'],
  ['no last line end', CLEAN.trimEnd()],
  ['tabs', CLEAN.replaceAll(',', '\t'), /tabs/],
  ['semicolons and decimal commas', 'city;amount\nZürich;1.234,5\n€ zone;2', /decimal comma/],
  ['thousands commas', CLEAN.replace('1234.5', '"1,234.5"')],
  ['a sep= line', `sep=:\r\n${CLEAN.replaceAll(',', ':')}`],
  ['empty rows', 'city,amount\n\nZürich,1234.5\n  \n,\n€ zone,2\n', /3 empty rows/],
  ['a title', `Sales\n\n${CLEAN}`, /Skipped "Sales"/],
  ['a title padded by a spreadsheet', `Sales,\n,\n${CLEAN}`, /Skipped "Sales"/],
  ['comments', `# Exported: Monday, noon\n# By hand\n${CLEAN}`, /Skipped 2 lines above/],
  ['a row of totals', `${CLEAN}Total,1236.5\n`, /Skipped the totals/],
  ['a delimiter after each row', CLEAN.replaceAll('\n', ',\n')],
  ['spaces before quoted fields', '"city", "amount"\n"Zürich", "1234.5"\n"€ zone", "2"\n'],
  ['spaces around values', 'city , amount\n Zürich , 1234.5\n€ zone,2\n', /spaces/],
  ['a Markdown fence', `\`\`\`csv\n${CLEAN}\`\`\`\n`],
]) {
  test(`a file with ${difference} reads like the clean one, whatever its name`, async () => {
    for (const name of ['data.CSV', 'download']) {
      const table = await read(content, name);
      assert.deepEqual(columnsOf(table), COLUMNS);
      if (note) assertNoted(table, note);
    }
  });
}

test('a two-byte character across a read boundary stays intact', async () => {
  const filler = 'a'.repeat(CHUNK_BYTES - 'x\n\n'.length - 1);
  assert.deepEqual(await readColumns(`x\n${filler}\néa\n`), { x: [filler, 'éa'] });
});

test('a Windows line end across a read boundary is one line end', async () => {
  const filler = 'a'.repeat(CHUNK_BYTES - 'x\r\n'.length - 1);
  const table = await read(`x\r\n${filler}\r\nb\r\n`);
  assert.deepEqual([table.values('x'), table.notes], [[filler, 'b'], []]);
});

test('a quoted field may hold delimiters, quotes and lines, across read boundaries', async () => {
  const long = 'line\n'.repeat(CHUNK_BYTES / 2) + 'end';
  const { x } = await readColumns(`x,y\n"a,""b""",1\n"${long}",2\nc,3\n`);
  assert.deepEqual(x, ['a,"b"', long, 'c']);
});

test('a legacy byte far into the file is still decoded', async () => {
  const content = Buffer.from(`x\n${'plain\n'.repeat(CHUNK_BYTES / 4)}café\n`, 'latin1');
  assert.equal((await readColumns(content)).x.at(-1), 'café');
});

test('the caller can name another encoding', async () => {
  const content = Buffer.from('x\n\xec\xe8\xf0\n', 'latin1');
  const table = await read(content, 'data.csv', { encoding: 'windows-1251' });
  assert.deepEqual(table.values('x'), ['мир']);
});

test('markup in names and values comes through as the same text', async () => {
  const markup = '<img src=x onerror=alert(1)>';
  assert.deepEqual(await readColumns(`${markup}\n${markup}\n`), { [markup]: [markup] });
});

test('repeated and empty names become unique without taking a real name', async () => {
  assert.deepEqual(await readColumns('a,a,,a (2)\n1,2,3,4\n'), {
    a: [1],
    'a (3)': [2],
    'Column 3': [3],
    'a (2)': [4],
  });
});

test('__proto__ is an ordinary name and an ordinary value', async () => {
  const table = await read('__proto__,toString\n__proto__,1\nvalueOf,2\n');
  assert.deepEqual(table.values('__proto__'), ['__proto__', 'valueOf']);
  assert.throws(() => table.values('valueOf'), /no column named "valueOf"/);
});

test('a first row of data is not spent on names', async () => {
  const table = await read('a,1.5\nb,2\n');
  assert.deepEqual(columnsOf(table), { 'Column 1': ['a', 'b'], 'Column 2': [1.5, 2] });
  assertNoted(table, /looks like data/);
});

test('unusual headers are not taken for titles or data', async () => {
  assert.deepEqual(await readColumns('land,2020\nFR,7\n'), { land: ['FR'], 2020: [7] });
  assert.deepEqual(await readColumns(',b\nx,y\n'), { 'Column 1': ['x'], b: ['y'] });
  assert.deepEqual(await readColumns('a,b\nx,y,\nz,w,\n'), { a: ['x', 'z'], b: ['y', 'w'] });
});

test('one column of decimal commas is not split', async () => {
  assert.deepEqual(await readColumns('price\n1,5\n2,25\n'), { price: [1.5, 2.25] });
});

test('tab-separated values may hold bare quotes', async () => {
  const { name } = await readColumns('name\tn\n"Weird" Al\t1\nBob\t2\n', 'data.tsv');
  assert.deepEqual(name, ['"Weird" Al', 'Bob']);
});

test('a last row stays when "Total" is one of the values', async () => {
  assert.deepEqual((await readColumns('brand,n\nTotal,1\nShell,2\nTotal,3\n')).n, [1, 2, 3]);
});

test('short rows are filled with nulls, and noted', async () => {
  const table = await read('a,b\n1,2\n3\n4,\n');
  assert.deepEqual(table.values('b'), [2, null, null]);
  assertNoted(table, /1 short row.* line 3/);
});

test('a few rows with too many fields are skipped, and the first is named by its line', async () => {
  assertNoted(
    await read('a,b\n"x\ny",1\n\n1,2,3\nz,2\n'),
    /Skipped 1 bad line. Line 5 has 3 fields/,
  );
  const table = await read(`a,b\n${'1,2\n'.repeat(100_000)}1,2,3\n4,5,6\n`);
  assert.equal(table.rowCount, 100_000);
  assertNoted(table, /Skipped 2 bad lines. Line 100002 /);
});

test('many rows with too many fields are a refusal', () =>
  assertRefused(
    read(`a,b\n${'x,1\ny,2\nz,3,4\n'.repeat(9)}`),
    /^Line 4 has 3 fields.* 9 of 27 lines/,
  ));

test('a quote that does not pair up stays on its line', async () => {
  for (const [rows, names] of [
    ['"x,4\ny,5\n', ['"x', 'y']],
    ['"x"y,4\n"z, z",5\n', ['"x"y', 'z, z']],
    ['"x,4\ny",5\n', ['"x', 'y"']],
    ['"say "hi", x",4\n', ['say "hi", x']],
  ]) {
    const table = await read(`a,b\nw,1\n${rows}`);
    assert.deepEqual(table.values('a').slice(1), names);
    assertNoted(table, /ordinary character on 1 line, starting with line 3/);
  }
});

test('a quote that is never closed loses no rows, across read boundaries', async () => {
  const table = await read(`a,b\n"x,1\n${'y,2\n'.repeat(CHUNK_BYTES / 2)}`);
  assert.equal(table.rowCount, CHUNK_BYTES / 2 + 1);
});

test('a broken quote that leaves the wrong number of fields is a bad line', async () => {
  const table = await read('a,b,c\n1,2,3\n4,"x\n5,6,7\n');
  assert.deepEqual(table.values('a'), [1, 5]);
  assertNoted(table, /Line 3 has a quote that is not closed/);
});

test('an address of two lines is one value, though each line has enough commas', async () => {
  const { address } = await readColumns('id,address,n\n1,"1 High St, Flat 4\nLeeds, UK",2\n');
  assert.deepEqual(address, ['1 High St, Flat 4\nLeeds, UK']);
});

test('a backslash escapes a quote only where the quotes need it', async () => {
  assert.deepEqual((await readColumns('a,b\n"C:\\",1\n"D:\\x",2\n')).a, ['C:\\', 'D:\\x']);
  assert.deepEqual((await readColumns('a,b\n"5\\"",1\n"C:\\\\",2\n')).a, ['5"', 'C:\\']);
});

test('a header of two rows is joined, unless one of them is chosen', async () => {
  const csv = 'Shop,Online,,,Store,,\n,A,B,C,A,B,C\nx,1,2,3,4,5,6\n';
  const names = Object.keys(await readColumns(csv));
  assert.deepEqual(names.slice(0, 5), ['Shop', 'Online A', 'Online B', 'Online C', 'Store A']);
  assert.deepEqual((await read(csv, 'a.csv', { header: '2' })).values('B'), [2]);
});

test('columns may be separated by spaces, and a list has one value on each line', async () => {
  assert.deepEqual(await readColumns('city   n\nOslo   1\n"A B"  22\n', 'a.txt'), {
    city: ['Oslo', 'A B'],
    n: [1, 22],
  });
  assert.deepEqual(await readColumns('url\n/a/b\n/c\n/a/b\n', 'a.txt'), {
    url: ['/a/b', '/c', '/a/b'],
  });
});
