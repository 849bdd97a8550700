import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { tableFromArrays, tableToIPC } from '@uwdata/flechette';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { pageViewsCsv } from '../../scripts/sample-csv.js';
import { sampleBytes } from '../reader/files.js';
import { valueIn } from './dashboard.js';
import {
  assertAccessible,
  assertAnswers,
  assertText,
  centreOf,
  drag,
  drop,
  openPage,
  press,
  readPage,
  settle,
} from './harness.js';

const HOUR = 3_600_000;
const SHOPS = ['Café', 'Müller', 'Zoë', 'North', 'South', 'East', null];

/** In no order, and with repeated times. */
const sales = Array.from({ length: 600 }, (_, i) => ({
  when: new Date(Date.UTC(2024, 0, 13) + ((i * 37) % 400) * HOUR),
  shop: SHOPS[Math.floor(Math.sqrt((i * 11) % 49))],
  items: (i * i) % 13,
}));
const sorted = sales.toSorted((a, b) => a.when - b.when);
const columnOf = (rows, name) => rows.map((row) => row[name]);
const assertSales = (page, name = 'shop') =>
  assertAnswers(page, columnOf(sorted, name), columnOf(sorted, 'when').map(Number));

function delimited(separator, lineEnd = '\n') {
  const rows = sales.map(({ when, shop, items }) => [when.toISOString(), shop, items]);
  return [['when', 'shop', 'items'], ...rows].map((row) => row.join(separator)).join(lineEnd);
}

const columns = Object.keys(sales[0]).map((name) => ({ name, data: columnOf(sales, name) }));
const arrays = Object.fromEntries(columns.map(({ name, data }) => [name, data]));
const SALES_FILES = {
  'plain.csv': delimited(','),
  'utf16.tsv': Buffer.from(`\ufeff${delimited('\t', '\r\n')}`, 'utf16le'),
  'spreadsheet.csv': Buffer.from(`Sales report\r\r${delimited(';', '\r\r')}`, 'latin1'),
  // Browsers, unlike Node, refuse gzip files that were joined or padded.
  'joined.csv.gz': Buffer.concat(
    delimited(',')
      .split(/(?<=^when.*\n)/)
      .map((part) => gzipSync(part)),
  ),
  'padded.csv.gz': Buffer.concat([gzipSync(delimited(',')), Buffer.alloc(512)]),
  'sales.json': JSON.stringify(sales),
  'sales.jsonl': sales.map((sale) => JSON.stringify(sale)).join('\n'),
  'sales.parquet': parquetWriteBuffer({ columnData: columns }),
  'sales.arrow': tableToIPC(tableFromArrays(arrays), { format: 'file' }),
};

test('gives the same answers for a table in every format', async (t) => {
  const page = await openPage(t);
  for (const [name, content] of Object.entries(SALES_FILES)) {
    await t.test(name, async () => {
      await drop(page, name, content);
      assert.equal((await assertSales(page)).rows, sales.length);
      assert.equal(await page.textContent('#file-name'), name);
    });
  }
});

test('explores a file that was picked, and goes back to the flights', async (t) => {
  const page = await openPage(t, '#tau=0.04');
  const flights = await readPage(page);
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Open your own file' }).click();
  await (
    await chooser
  ).setFiles({ name: 'sales.csv', mimeType: 'text/csv', buffer: Buffer.from(delimited(',')) });
  await page.waitForURL((url) => url.hash === '');
  await settle(page);

  await drag(page, await centreOf(page, '#plot'), 200);
  assert.ok((await assertSales(page)).rows < sales.length / 2);
  await page.selectOption('#column', 'items');
  await page.getByRole('radio', { name: 'bounded' }).check();
  await assertSales(page, 'items');
  await page.locator('#space').scrollIntoViewIfNeeded();
  await page.locator('#space-rows [data-name=bounded]').waitFor();
  assert.equal(await page.locator('#space-rows li').count(), 5);

  await page.selectOption('#guess-timeColumn', '');
  await settle(page);
  await drag(page, await centreOf(page, '#plot'), -200);
  assert.ok((await assertAnswers(page, columnOf(sales, 'items'))).rows < sales.length / 2);

  await page.click('#close-file');
  assert.deepEqual(await readPage(page), flights);
});

test('takes files as they come', async (t) => {
  const page = await openPage(t);

  await t.test('plain text is words', async () => {
    await drop(page, 'hamlet.txt', 'To be, or not to be: that is the question.');
    await assertAnswers(page, 'to be or not to be that is the question'.split(' '));
  });

  await t.test('markup is shown as text, and look-alike values stay apart', async () => {
    const markup = '<img src=x onerror=alert(1)>';
    const values = [
      markup,
      markup,
      markup,
      '__proto__',
      '007',
      '7',
      '07',
      '007',
      '9007199254740993',
      '9007199254740992',
    ];
    const rows = values.map((value) => `${value},1`);
    await drop(page, `${markup}.csv`, [markup, `${markup} name,n`, ...rows].join('\n'));
    await assertAnswers(page, values);
    assert.equal(await page.inputValue('#column'), `${markup} name`);
    await assertText(page, '#file-notes', /<img src=x/);
    assert.equal(await page.locator('main img').count(), 0);
  });

  await t.test('one row is enough', async () => {
    await drop(page, 'one.json', '[{ "when": "2024-05-01T10:00:00.123Z", "who": "me" }]');
    await settle(page);
    await page.click('#zoom-in');
    await page.press('#brush-start', 'ArrowRight');
    await assertAnswers(page, ['me'], [Date.parse('2024-05-01T10:00:00.123Z')]);
    await assertText(page, '#no-minority', /every value here reaches/);
  });

  await t.test('rows without a time are left out, and an empty range says so', async () => {
    await drop(page, 'gaps.csv', 'day,who\n2024-12-01,b\n,x\nsoon,x\n2024-01-01,a\n2024-01-02,a\n');
    const times = ['2024-01-01', '2024-01-02', '2024-12-01'].map(Date.parse);
    await assertAnswers(page, ['a', 'a', 'b'], times);
    await assertText(page, '#file-notes', /Left out 2 rows with no time in "day".*row 2/);
    await drag(page, await centreOf(page, '#plot'), 100);
    assert.equal((await assertAnswers(page, ['a', 'a', 'b'], times)).rows, 0);
    await assertText(page, '#no-majority', /This range has no rows. Widen it/);
  });

  await t.test('ambiguous dates bring a question', async () => {
    const dropDates = () =>
      drop(page, 'dates.csv', 'day,who\n03/04/2024,a\n05/02/2024,b\n05/02/2024,b\n');
    const before = await readPage(page);
    await dropDates();
    await page.getByRole('dialog').waitFor();
    await page.keyboard.press('Escape');
    assert.deepEqual(await readPage(page), before);

    await dropDates();
    await page.getByRole('button', { name: 'Day first 3 April 2024' }).click();
    await assertAnswers(
      page,
      ['b', 'b', 'a'],
      ['2024-02-05', '2024-02-05', '2024-04-03'].map(Date.parse),
    );
    await page.selectOption('#guess-dateOrder', 'month-first');
    await assertText(page, '#range-span', /^4 Mar 2024.* to 3 May 2024/);

    await dropDates();
    await page.getByRole('button', { name: 'Use no time column' }).click();
    await assertAnswers(page, ['a', 'b', 'b']);
  });

  await t.test('an unknown zone brings a question, with a list', async () => {
    await drop(page, 'zone.csv', 'at,who\n2024-03-01 03:00 QQT,a\n');
    await page.getByRole('dialog').getByLabel('Zone of the file').selectOption('Europe/Moscow');
    await page.getByRole('button', { name: 'Use this' }).click();
    await assertText(page, '#range-span', /^1 Mar 2024, 03:00/);
    for (const id of ['#guess-zone', '#zone'])
      assert.equal(await page.inputValue(id), 'Europe/Moscow');
  });

  await t.test('a file opens on the clock that its times are written on', async () => {
    await drop(page, 'india.csv', 'at,who\n2024-03-01T01:00+05:30,a\n2024-03-01T02:00+05:30,b\n');
    await assertText(page, '#range-span', /^1 Mar 2024, 01:00 to 1 Mar 2024, 02:00/);
    assert.equal(await page.inputValue('#zone'), '+05:30');
  });

  await t.test('a workbook and a ZIP archive open', async () => {
    await drop(page, 'orders.xlsx', sampleBytes('orders.xlsx'));
    await assertText(page, '#file-facts', /^12 rows, 6 columns/);
    await drop(page, 'one-csv.zip', sampleBytes('one-csv.zip'));
    await assertAnswers(
      page,
      ['/home', '/cart', '/home', '/docs'],
      ['01T00:05:07', '04T09:30:07', '14T12:15:07', '25T23:45:07'].map((t) =>
        Date.parse(`2024-03-${t}Z`),
      ),
    );
  });

  await t.test('each guess has a control, which keeps the focus', async () => {
    await drop(page, 'two.csv', sampleBytes('ga4-two-tables.csv'));
    await assertText(page, '#file-notes', /^Read the first of 2 tables/);
    await page.focus('#guess-table');
    await page.selectOption('#guess-table', '2');
    await assertAnswers(page, ['Germany', 'France']);
    assert.equal(await page.evaluate(() => document.activeElement.id), 'guess-table');
    await page.selectOption('#guess-header', 'none');
    await assertAnswers(page, ['Country', 'Germany', 'France']);
    await page.getByText('Names and kinds of the columns').click();
    await page.getByLabel('Name of Column 1').waitFor();
    await assertAccessible(page, '#explorer');
  });

  await t.test('a placeholder for a date is outside the opening range', async () => {
    await drop(page, 'open-ended.csv', sampleBytes('placeholder-date.csv'));
    assert.equal((await readPage(page)).rows, 300);
    await assertText(page, '#range-span', /^1 Mar 2024.* Mar 2024/);
    await assertText(page, '#file-notes', /leaves out 1 row .* 9999-12-31/);
  });

  await t.test('a guessed encoding can be overruled', async () => {
    assert.ok(await page.isHidden('#guess-encoding'));
    await drop(page, 'cyrillic.csv', Buffer.from('word,n\n\xe4\xe0,1\n\xe4\xe0,1\n', 'latin1'));
    await assertAnswers(page, ['äà', 'äà']);
    await page.selectOption('#guess-encoding', 'windows-1251');
    await assertAnswers(page, ['да', 'да']);
  });

  await t.test('several files are joined, and keep their view when read another way', async () => {
    await page.click('#dashboard-tab');
    await page.locator('#column-options').evaluate((panel) => (panel.open = true));
    const part = (name, rows) => ({
      name,
      mimeType: 'text/csv',
      buffer: Buffer.from(`day,shop,code,n\n${rows}`),
    });
    await page.setInputFiles('#file', [
      part('a.csv', '2024-03-01,x,007,1\n2024-03-02,y,007,2\n'),
      part('b.csv', '2024-03-03,x,12,4\n2024-03-04,x,12A,8\n'),
    ]);
    await assertText(page, '#file-options', /a.csv and 1 more\s+4 rows, 5 columns/);
    await valueIn(page, 'shop', 'x').click();
    await valueIn(page, 'code', '007').click();
    await page.selectOption('#rank', { label: 'sum of n' });
    const rankShown = () => page.locator('#rank option:checked').textContent();

    await page.selectOption('#guess-timeColumn', '');
    await assertText(page, '#chips', /shop.*x.*code.*007/s);
    assert.equal(await rankShown(), 'sum of n');

    await page.getByLabel('Name of shop').fill('store');
    await page.getByLabel('Name of n').fill('units');
    await page.getByLabel('Kind of code').selectOption('number');
    await press(page, 'Apply');
    await assertText(page, '#file-notes', /"12A" in column "code" as missing/);
    await assertText(page, '#chips', /^(?!.*007).*store.*x/s);
    assert.equal(await rankShown(), 'sum of units');
    assert.match(await valueIn(page, 'file', 'b.csv').innerText(), /\b12\b/);

    await page.getByLabel('Kind of n').selectOption('text');
    await press(page, 'Apply');
    await settle(page);
    assert.equal(await rankShown(), 'rows');
  });
});

test('keeps the view when a file fails or is cancelled', async (t) => {
  const page = await openPage(t);
  const flights = await readPage(page);
  const failures = [
    ['empty.csv', '', /empty\.csv.*The file is empty/s],
    ['cut.parquet', SALES_FILES['sales.parquet'].slice(0, 200), /Parquet.*cut short/s],
    ['broken.json', '[{"a": 1}, {"a": ]', /JSON/],
    ['huge.csv', 'a,b\n', /too large: 302 MB/, 301e6],
  ];
  for (const [name, content, cause, padding] of failures) {
    await drop(page, name, content, padding);
    await assertText(page, '#failure', cause);
    assert.deepEqual(await readPage(page), flights);
  }

  // The click comes from inside the page as soon as the bar moves, so the work cannot win the race.
  const cancelOnProgress = () =>
    page.evaluate(() => {
      const observer = new MutationObserver(() => {
        if (!document.querySelector('#progress:not([hidden]) progress[value]')) return;
        observer.disconnect();
        document.querySelector('#progress .cancel').click();
      });
      observer.observe(document.querySelector('#progress progress'), { attributes: true });
    });
  const csv = pageViewsCsv(20_000);
  await cancelOnProgress();
  await drop(page, 'views.csv', csv);
  assert.deepEqual(await readPage(page), flights);
  assert.ok((await page.isHidden('#failure')) && (await page.isHidden('#progress')));
  await assertText(page, '#cancelled', /^Cancelled/);

  await drop(page, 'views.csv', csv);
  const views = await readPage(page);
  assert.ok(await page.isHidden('#cancelled'));
  await cancelOnProgress();
  await page.selectOption('#guess-timeColumn', '');
  assert.deepEqual(await readPage(page), views);
  assert.equal(await page.inputValue('#guess-timeColumn'), 'time');

  await page.selectOption('#guess-timeColumn', '');
  await settle(page);
  await page.selectOption('#column', 'user');
  const rows = csv
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split(','));
  await assertAnswers(page, columnOf(rows, 2));
});
