import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertNoted, assertRefused, columnsOf, read, readColumns, timesOf, zip } from './files.js';

function workbook(sheets, { strings = '', properties = '', merges = [] } = {}) {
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
        `<worksheet><sheetData>${sheets[name]}</sheetData>${merges.map((ref) => `<mergeCell ref="${ref}"/>`).join('')}</worksheet>`,
      ]),
    ),
  });
}
const text = (value) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;
const number = (value, style = 0) => `<c s="${style}"><v>${value}</v></c>`;
const row = (...cells) => `<row>${cells.join('')}</row>`;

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

test('a stored number keeps its point beside text with a decimal comma', async () => {
  const sheet =
    row(text('a'), text('b')) + row(number(1.234), text('7,25')) + row(text('1.234'), number(2.5));
  assert.deepEqual(await readColumns(workbook({ S: sheet })), { a: [1.234, 1234], b: [7.25, 2.5] });
});

test('a merged id fills its rows, and a merged amount counts once unless asked', async () => {
  const sheet =
    row(text('Orders')) +
    row(...['order', 'item', 'freight'].map(text)) +
    row(number(17), text('tea'), number(5)) +
    row('<c/>', text('jam'));
  const bytes = workbook({ S: sheet }, { merges: ['A1:C1', 'A3:A4', 'C3:C4'] });
  assert.deepEqual(await readColumns(bytes), {
    order: [17, 17],
    item: ['tea', 'jam'],
    freight: [5, null],
  });
  assert.deepEqual(
    (await read(bytes, 'a.xlsx', { mergedNumbers: 'fill' })).values('freight'),
    [5, 5],
  );
});

test('a formula with no saved result is noted, and missing shared text is a refusal', async () => {
  const header = row(text('a'), text('b'));
  const unsaved = await read(workbook({ S: header + row(number(1), '<c><f>A2*2</f><v/></c>') }));
  assertNoted(unsaved, /no saved result for 1 formula, starting in row 2/);
  await assertRefused(
    read(workbook({ S: header + row('<c t="s"><v>3</v></c>') })),
    /text that is not there/,
  );
});
