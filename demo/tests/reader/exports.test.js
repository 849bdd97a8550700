import assert from 'node:assert/strict';
import { test } from 'node:test';
import { CHUNK_BYTES } from '../../src/reader/text/text-file.js';
import { assertNoted, assertRefused, columnsOf, read, readCells, readColumns } from './files.js';

const TABLE = 'page,n\n/a,1\n/b,2\n';
const COLUMNS = { page: ['/a', '/b'], n: [1, 2] };

for (const [what, content, note] of [
  [
    'nine comments and semicolons',
    '# a, b\n'.repeat(9) + TABLE.replaceAll(',', ';'),
    /9 lines above/,
  ],
  ['hundreds of comments', '# note\n'.repeat(500) + TABLE, /500 lines above/],
  ['a comment among the rows', TABLE.replace('/b', '# later\n/b'), /"# later" among the rows/],
  ['totals first', TABLE.replace('/a', 'Total,3\n/a'), /totals "Total, 3"/],
  ['totals without a label', `${TABLE},3\n`, /totals "3"/],
  ['subtotals', `${TABLE.replace('/b', 'Subtotal,1\n/b')}Grand total,3\n`, /2 rows of totals/],
  ['totals and a footnote', `${TABLE}\nSumme,3\n\nMade by a tool\n`, /"Made by a tool" below/],
  ['a repeated header', TABLE.replace('/b', 'page,n\n/b'), /1 repeat of the header/],
  [
    'a wider table below',
    `${TABLE}\nTitle\na,b,c,d,e\n${'x,1,2,3,4\n'.repeat(9)}`,
    /first of 2 tables/,
  ],
  ['a table as wide below', `${TABLE}\nland,users\nFR,5\n`, /first of 2 tables/],
  ['a last line cut inside quotes', `${TABLE}"/c`, /cut off/],
  ['columns by label', '{"page": {"3": "/a", "7": "/b"}, "n": {"3": 1, "7": 2}}'],
  [
    'typed names beside rows',
    '{"columns": [{"name": "page"}, {"name": "n"}], "rows": [["/a", 1], ["/b", 2]]}',
  ],
  [
    'a schema',
    '{"schema": {"fields": [{}, {}, {}]}, "data": [{"page": "/a", "n": 1}, {"page": "/b", "n": 2}]}',
  ],
  ['nested columns', '{"ok": true, "hourly": {"page": ["/a", "/b"], "n": [1, 2]}}', /"hourly"/],
  ['lists under a header', '[["page", "n"], ["/a", 1], ["/b", 2]]'],
  ['records end to end', '{"page": "/a", "n": 1}{"page": "/b", "n": 2}'],
  ['pages of records', '[{"page": "/a", "n": 1}]\n[{"page": "/b", "n": 2}]\n'],
  [
    'a stream that is cut off',
    '{\n"page": "/a", "n": 1}\n{\n"page": "/b", "n": 2}\n{\n"page": "/',
    /cut off/,
  ],
]) {
  test(`an export with ${what} gives its table`, async () => {
    const table = await read(content);
    assert.deepEqual(columnsOf(table), COLUMNS);
    if (note) assertNoted(table, note);
  });
}

test('the table, the header and the totals can be overruled', async () => {
  const two = `${TABLE}\nland,users\nFR,5\n`;
  assert.deepEqual(columnsOf(await read(two, 'a.csv', { table: '2' })), {
    land: ['FR'],
    users: [5],
  });
  assert.equal((await read(two, 'a.csv', { table: 'all' })).rowCount, 4);
  assert.deepEqual(
    columnsOf(await read(`group,sums\n${TABLE}`, 'a.csv', { header: '2' })),
    COLUMNS,
  );
  assert.deepEqual(
    (await read(`${TABLE}Total,3\n`, 'a.csv', { totals: 'keep' })).values('n'),
    [1, 2, 3],
  );
});

test('a list of settings above a table is not the table', async () => {
  const columns = await readColumns('Account,123\nPeriod,March\n\na,b,c\nx,1,2\n');
  assert.deepEqual(columns, { a: ['x'], b: [1], c: [2] });
});

test('values and names may start with #', async () => {
  assert.deepEqual(await readColumns('# of uses,colour\n1,#fff\n'), {
    '# of uses': [1],
    colour: ['#fff'],
  });
  assert.deepEqual((await readColumns('tag,n\n#a,1\n#b,2\n')).tag, ['#a', '#b']);
});

test('dates may name columns of numbers', async () => {
  assert.deepEqual(await readColumns('land,1/22/20\nFR,1\n'), { land: ['FR'], '1/22/20': [1] });
});

test('a short last line without a line end is cut off', async () => {
  const table = await read('a,b,c\n1,x,2\n2,y,3\n3,z');
  assert.deepEqual(
    [table.values('a'), table.notes],
    [[1, 2], ['Left out the end of the file, which is cut off: "3, z".']],
  );
});

test('line ends inside quotes stay as they are, across read boundaries', async () => {
  const cells = ['x\r\ny', 'x\ny', 'x\ry', `${'line\r\n'.repeat(CHUNK_BYTES / 3)}end`];
  assert.deepEqual((await readCells(cells)).values('x'), cells);
});

test('an object of records gives a row for each key, or a column if asked', async () => {
  const json = '{"ann": {"city": "a", "n": 1}, "bob": {"city": "b", "n": 2}}';
  assert.deepEqual(await readColumns(json), { key: ['ann', 'bob'], city: ['a', 'b'], n: [1, 2] });
  assert.deepEqual((await read(json, 'a.json', { table: 'columns:' })).values('index'), [
    'city',
    'n',
  ]);
});

test('an index of times is kept', async () => {
  const table = await read('{"n": {"1709251507000": 1, "1709251607000": 2}}');
  assert.deepEqual([table.defaultTimeColumn, table.values('n')], ['index', [1, 2]]);
});

test('a few bad JSON lines are skipped, wherever they are, and many are a refusal', async () => {
  for (const [lines, number] of [
    ['{"a": 1}\n{"a":\n{"a": 2}\n', 2],
    ['{"a": 1}\n\n{"a": 2}\n{"a": oops}\n', 4],
    ['Starting up\n{"a": 1}\n{"a": 2}\n', 1],
  ]) {
    const table = await read(lines, 'download');
    assert.deepEqual(columnsOf(table), { a: [1, 2] });
    assertNoted(table, new RegExp(`Skipped 1 bad line. Line ${number} is not valid JSON`));
  }
  await assertRefused(read('{"a": 1}\n{"a":\n'.repeat(9)), /^Line 2 .*ends too early.* 8 of 17/);
});

test('JSON that is nested without end is refused', async () => {
  await assertRefused(read(`${'{"a":'.repeat(50_000)}1${'}'.repeat(50_000)}`), /nested too deeply/);
});

for (const [cells, values] of [
  [
    ['$1,234.50', '($5.00)', '-$3', '$-4', '$ -', '$1.1', '$1.10', ''],
    [1234.5, -5, -3, -4, 0, 1.1, 1.1, null],
  ],
  [
    ['$1,234', '$12'],
    [1234, 12],
  ],
  [
    ['1.234,50 €', '-5 €'],
    [1234.5, -5],
  ],
  [['1 234,50 kr'], [1234.5]],
  [["CHF 1'234.50"], [1234.5]],
  [['5 USD'], [5]],
  [
    ['12%', '5.5%'],
    [12, 5.5],
  ],
  [
    ['12ms', '1.5s'],
    [12, 1500],
  ],
  [
    ['$5', '€6'],
    ['$5', '€6'],
  ],
  [
    ['TOP 10', 'TOP 20'],
    ['TOP 10', 'TOP 20'],
  ],
  [['(555) 123'], ['(555) 123']],
]) {
  test(`amounts such as ${cells.slice(0, 2).join(' and ')} are ${typeof values[0]}s`, async () => {
    assert.deepEqual((await readCells(cells)).values('x'), values);
  });
}

test('columns share a note', async () => {
  const { notes } = await read('a,b,c,d,e\n$1,$2,$3,$4,$5\n');
  assert.deepEqual(notes, ['Read columns "a", "b", "c" and 2 more as numbers, without the "$".']);
});

test('a row of units is left out, unless the visitor keeps it', async () => {
  const csv = TABLE.replace('/a', ',(kg)\n/a');
  assert.deepEqual(await readColumns(csv), COLUMNS);
  assert.equal((await read(csv, 'a.csv', { units: 'keep' })).rowCount, 3);
  assert.equal((await read(TABLE.replace('/a', '/c,soon\n/a'))).rowCount, 3);
});

test('a row of units is found above a first column that has gaps', async () => {
  const table = await read('note,weight\n,kg\nripe,1.5\n,2.5\nsoft,3\n');
  assert.deepEqual(table.values('weight'), [1.5, 2.5, 3]);
});

test("among numbers, a formula's error is missing and full-width digits are digits", async () => {
  const table = await readCells(['1', '#DIV/0!', '１９．５', '#REF!']);
  assert.deepEqual(table.values('x'), [1, null, 19.5, null]);
  assertNoted(table, /"#DIV\/0!" in column "x" as null/);
});
