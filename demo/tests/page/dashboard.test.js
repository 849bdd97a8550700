import assert from 'node:assert/strict';
import { test } from 'node:test';
import { csvOf, PLANTED, sampleLog } from '../../scripts/sample-log.js';
import { assertDashboard, columnsOf, readDashboard, stopClock, valueIn } from './dashboard.js';
import {
  assertAccessible,
  assertText,
  centreOf,
  download,
  drag,
  drop,
  openPage,
  press,
  settle,
  typeRange,
} from './harness.js';
import { codeBehind, runPasted } from './pasting.js';

const DAY = 86_400_000;
const START = Date.UTC(2024, 4, 6);

const rows = sampleLog(30_000);
const sorted = rows.toSorted((a, b) => a.time - b.time);
const log = columnsOf(rows);
const labelsOf = ({ entries }) => entries.map(([label]) => label);
const isFailure = (status) => status === 500;

async function openLog(t) {
  const page = await openPage(t);
  await drop(page, 'log.csv', csvOf(rows));
  await settle(page);
  return {
    page,
    check: (view) => assertDashboard(page, log, view),
    press: (name) => press(page, name),
  };
}

/** Where a time is on a timeline that shows both weeks. */
async function pointAt(page, time) {
  const { x, y, width, height } = await page.locator('#picture').boundingBox();
  return { x: x + (width * (time - START)) / (14 * DAY), y: y + height / 2 };
}

test('answers an analyst’s five questions of a web log', async (t) => {
  const { page, check, press } = await openLog(t);

  await t.test('which URLs caused Tuesday’s spike of 500s?', async () => {
    await valueIn(page, 'status', '500').click();
    const [from, to] = await Promise.all(PLANTED.outage.span.map((time) => pointAt(page, time)));
    await drag(page, from, to.x - from.x);
    const { span, lists } = await check({ where: { status: isFailure } });
    assert.equal(span, '14 May 2024, 00:00 to 15 May 2024, 00:00');
    assert.deepEqual(labelsOf(lists.url).slice(0, 2), PLANTED.outage.urls);
    assert.equal(labelsOf(lists.status)[0], '200', 'a list ignores its own filter');
    await press('Remove the filter: status is 500');
    await page.click('#range-span');
    await press('Everything');
  });

  await t.test('who used most bytes?', async () => {
    await page.selectOption('#rank', { label: 'sum of bytes' });
    const { lists } = await check({ sum: 'bytes' });
    assert.equal(labelsOf(lists.user)[0], PLANTED.hog);
  });

  await t.test('how many users were there?', async () => {
    await page.selectOption('#rank', { label: 'unique user' });
    const { total, lists } = await check({ uniques: 'user' });
    assert.equal(total, new Set(log.user).size - 1);
    assert.equal(lists.user.distinct, total);
    await assertText(page, '#measure-name', /not counting \(missing\)/);
  });

  await t.test('what was the 95th percentile of latency?', async () => {
    const { histograms } = await readDashboard(page);
    assert.equal(histograms.latency[1], log.latency.toSorted((a, b) => a - b)[28_500 - 1]);
  });

  await t.test('what changed since last week?', async () => {
    await press('Compare');
    await check({ uniques: 'user' });
    await page.selectOption('#rank', { label: 'rows' });
    const { span, movers } = await check();
    assert.equal(span, '13 May 2024, 00:00 to 20 May 2024, 00:00');
    assert.deepEqual(
      movers.url.map(([[label]]) => label),
      [PLANTED.riser, PLANTED.faller],
    );
    assert.equal(await valueIn(page, 'url', PLANTED.riser).locator('.change').textContent(), 'new');
    assert.ok(await page.isHidden('#movers-warning'));
    await page.locator('.mover', { hasText: PLANTED.riser }).click();
    await check({ where: { url: (url) => url === PLANTED.riser } });
  });

  await t.test('which URLs send most bytes at a time?', async () => {
    await press('Clear all');
    for (const statistic of ['mean', 'median', 'p95', 'max']) {
      await page.selectOption('#rank', `${statistic}:bytes`);
      await check({ [statistic]: 'bytes', least: 30 });
    }
    await assertText(page, '[data-column=url] .note', /At least 30 rows each/);
    await page.getByLabel('with at least').fill('200');
    await page.keyboard.press('Enter');
    await check({ max: 'bytes', least: 200 });

    const hour = START + 9 * DAY + 5 * 3_600_000;
    const inHour = sorted.filter(({ time }) => time >= hour && time < hour + 3_600_000);
    const most = Math.max(...inHour.map(({ bytes }) => bytes)).toLocaleString('en-US');
    const facts = `${inHour.length} rows · maximum bytes ${most}$`;
    await page.locator('#timeline').scrollIntoViewIfNeeded();
    const { x, y } = await pointAt(page, hour + 1_800_000);
    await page.mouse.move(x, y);
    await assertText(page, '#read-out', new RegExp(`^Wed 15 May 2024, 05:00\\s+${facts}`));
    const { width, height } = await page.locator('#week-grid').boundingBox();
    await page.hover('#week-grid', { position: { x: (4.5 * width) / 24, y: (2.5 * height) / 7 } });
    await page.press('#week-grid', 'ArrowRight');
    await assertText(page, '#week-reading', new RegExp(`^Wed 05:00: ${facts}`));
  });

  await t.test('what are the days and hours in Kathmandu?', async () => {
    const { range } = await readDashboard(page);
    await page.focus('#zone');
    await page.selectOption(
      '#zone',
      await page.locator('#zone option', { hasText: /Kath?mandu/ }).getAttribute('value'),
    );
    const shown = await check({ max: 'bytes', least: 200, zone: 'Asia/Kathmandu' });
    assert.deepEqual(shown.range, range);
    await page.selectOption('#rank', { label: 'rows' });
    await typeRange(page, '2024-05-14', '2024-05-16');
    const typed = await check({ zone: 'Asia/Kathmandu' });
    assert.deepEqual(
      typed.range,
      ['14', '16'].map((day) => Date.parse(`2024-05-${day}T00:00+05:45`)),
    );
    assert.equal(typed.span, '14 May 2024, 00:00 to 16 May 2024, 00:00');

    const { x, y } = await centreOf(page, '#outline');
    await page.mouse.move(x + 1, y);
    const midnight = Date.parse('2024-05-15T00:00+05:45');
    const { length } = sorted.filter(({ time }) => time >= midnight && time < midnight + 3_600_000);
    await assertText(page, '#read-out', new RegExp(`^Wed 15 May 2024, 00:00\\s+${length} rows$`));
    await page.selectOption('#zone', 'UTC');
  });

  await t.test('how would I ask that in code?', async () => {
    await press('Show the requests of url');
    const { name, bytes } = await download(page, 'Save the table');
    await press('Close');
    const { lists } = await readDashboard(page);
    const [top] = await runPasted(await codeBehind(page, 'Show the requests of url'), {
      [name]: bytes,
    });
    assert.deepEqual(
      top.map((row) => [row.url, row.rows, row.rowsBefore]),
      lists.url.entries,
    );
  });

  await t.test('and axe-core finds no fault, in light or dark', async () => {
    await press('Exclude DE');
    await press('Search user');
    await press('The first rows that match');
    await typeRange(page, '2024-05-07', '2024-05-15');
    await assertText(page, '#movers-warning', /overstated/);
    await typeRange(page, 'soon', '');
    await assertAccessible(page);
    await page.keyboard.press('Escape');
    await press('Show the requests of url');
    await assertAccessible(page, '#code-dialog');
  });
});

test('filters, and shows what matches', async (t) => {
  const { page, check, press } = await openLog(t);
  const where = {};
  async function typeBounds(from, to) {
    await page.getByLabel('latency from').fill(from);
    await page.keyboard.press('Tab');
    await page.keyboard.type(`${to}\n`);
  }

  await t.test('values are added, taken off and excluded', async () => {
    for (const label of ['DE', 'FR', 'GB', 'FR']) await valueIn(page, 'country', label).click();
    await press('Exclude (missing)');
    await press('Exclude user0');
    where.country = (code) => code === 'DE' || code === 'GB';
    where.user = (user) => user !== null && user !== 'user0';
    const { chips } = await check({ where });
    assert.deepEqual(chips, [
      'country is DE',
      'country is GB',
      'user is not (missing)',
      'user is not user0',
    ]);
  });

  await t.test('one click, or one double click, lifts one filter', async () => {
    const { chips } = await readDashboard(page);
    for (const user of ['user1', 'user2']) await press(`Exclude ${user}`);
    await valueIn(page, 'user', 'user2').click();
    assert.deepEqual((await readDashboard(page)).chips, [...chips, 'user is not user1']);
    await press('Exclude user2');
    await page
      .getByRole('button', { name: 'Remove the filter: user is not user1' })
      .dblclick({ delay: 50 });
    assert.deepEqual((await readDashboard(page)).chips, [...chips, 'user is not user2']);
    await press('Exclude user2');
  });

  await t.test('a histogram is brushed, clicked clear, and typed into', async () => {
    const plot = page.locator('[data-column=latency] .plot');
    await plot.hover({ position: { x: 40, y: 20 } });
    const reading = await page.textContent('[data-column=latency] .reading');
    const [low, high, count] = reading
      .replaceAll(',', '')
      .match(/[\d.]+/g)
      .map(Number);
    await page.mouse.down();
    await page.mouse.up();
    const inBin = await check({ where: { ...where, latency: (ms) => ms >= low && ms < high } });
    assert.equal(inBin.rows, count);
    await plot.click({ position: { x: 100, y: 20 } });
    assert.match((await readDashboard(page)).chips.at(-1), /^latency is/, 'another bar is picked');
    await plot.click({ position: { x: 100, y: 20 } });
    await check({ where });

    const { x, y } = await plot.boundingBox();
    await drag(page, { x: x + 40, y: y + 20 }, 100);
    const { chips } = await readDashboard(page);
    const [from, to] = chips
      .at(-1)
      .match(/[\d.]+/g)
      .map(Number);
    assert.ok(from === low && to > high);
    await check({ where: { ...where, latency: (ms) => ms >= from && ms < to } });

    await typeBounds('15', '30');
    await typeBounds('60', '120');
    assert.equal((await readDashboard(page)).chips.at(-1), 'latency is 60 to under 120');
    await assertText(page, '[data-column=latency] .note', /Ignores its own filter/);
    await typeBounds('200', '100');
    await assertText(page, '[data-column=latency] .note', /^The bounds must rise/);

    await page.getByLabel('latency under').fill('');
    await page.getByLabel('latency from').fill('55.5');
    await page.keyboard.press('Enter');
    where.latency = (ms) => ms >= 55.5;
    assert.equal((await check({ where })).chips.at(-1), 'latency is 55.5 or more');
  });

  const matching = (low, high) =>
    sorted.filter(
      (row) =>
        row.time >= low &&
        row.time < high &&
        Object.entries(where).every(([name, test]) => test(row[name])),
    );

  await t.test('the timeline reads out the bar under the pointer', async () => {
    const hour = START + 2 * DAY + 13 * 3_600_000;
    await page.locator('#timeline').scrollIntoViewIfNeeded();
    const { x, y } = await pointAt(page, hour + 1_800_000);
    await page.mouse.move(x, y);
    const { length } = matching(hour, hour + 3_600_000);
    await assertText(page, '#read-out', new RegExp(`^Wed 8 May 2024, 13:00\\s+${length} rows$`));
  });

  await t.test('a range is typed, and keys step from it to round times', async () => {
    for (const [from, to, fault] of [
      ['2024-02-31', '2024-05-09', /Write a time as/],
      ['2024-05-09', '2024-05-08', /must end after/],
      ['2023-05-08', '2023-05-09', /has only 6 May 2024/],
    ]) {
      await typeRange(page, from, to);
      await assertText(page, '#range-fault', fault);
    }
    await typeRange(page, '2024-05-08 9:17:30', '2024-05-10T02:00+02:00');
    assert.equal((await check({ where })).span, '8 May 2024, 09:17:30 to 10 May 2024, 00:00');
    await typeRange(page, '9 May 2024, 06:00', '11 may 2024');
    await assertText(page, '#range-span', /^9 May 2024, 06:00 to 11 May 2024, 00:00$/);
    await typeRange(page, '8 May 2024, 09:17:30 to 10 May 2024, 00:00', '');
    await page.press('#brush-start', 'ArrowLeft');
    await page.press('#brush-end', 'ArrowRight');
    assert.equal((await check({ where })).span, '8 May 2024, 09:00 to 10 May 2024, 01:00');
  });

  await t.test('the first rows are those that match', async () => {
    await press('The first rows that match');
    await page.locator('#first-rows td').first().waitFor();
    const { firstRows } = await readDashboard(page);
    assert.deepEqual(
      firstRows.map(([time, ...cells]) => [Date.parse(`${time} UTC`), ...cells]),
      matching(Date.UTC(2024, 4, 8, 9), Infinity)
        .slice(0, 10)
        .map(({ time, ...cells }) => [time, ...Object.values(cells).map(String)]),
    );
  });

  await t.test('all the rows that match are saved as CSV', async () => {
    const linesOf = (rows) => [
      '\ufefftime,url,status,user,country,bytes,latency',
      ...rows.map((row) =>
        Object.values({ ...row, time: new Date(row.time).toISOString() }).join(),
      ),
      '',
    ];
    const { range } = await readDashboard(page);
    const { name, lines } = await download(page, 'Save all as CSV');
    assert.equal(name, 'matching-rows.csv');
    assert.deepEqual(lines, linesOf(matching(...range)));

    await press('Clear all');
    await page.click('#range-span');
    await press('Everything');
    assert.deepEqual((await download(page, 'Save all as CSV')).lines, linesOf(sorted));
    await page.goBack();
    await page.goBack();
    assert.deepEqual((await check({ where })).range, range);
  });

  await t.test('a replay keeps the filters, and its answers are exact as it goes', async (t) => {
    await page.selectOption('#rank', { label: 'sum of bytes' });
    await press('Compare');
    const clock = await stopClock(page);
    t.after(clock.release);
    await press('Live');
    // As its end moves it appends rows, and as its start does it drops them.
    for (const span of [
      '8 May 2024, 19:00 to 10 May 2024, 11:00',
      '9 May 2024, 05:00 to 10 May 2024, 21:00',
    ]) {
      await clock.play(15, 100);
      assert.equal((await check({ where, sum: 'bytes' })).span, span);
    }
    await press('Clear all');
    await check({ sum: 'bytes' });
    await press('Live');
    const stopped = await check({ sum: 'bytes' });
    await clock.play(5, 100);
    assert.deepEqual(await readDashboard(page), stopped);
    await press('Compare');
  });

  await t.test('columns are removed, added and reshaped, and a list is searched', async () => {
    await press('Remove url');
    await press('Remove bytes');
    await page.focus('#add-column');
    for (const key of ['ArrowDown', 'ArrowDown', 'ArrowUp']) await page.keyboard.press(key);
    await settle(page);
    assert.equal(await page.locator('#cards > *').count(), 4, 'the arrows add nothing');
    await page.keyboard.press('Enter');
    await press('Show latency as a list');
    await press('Show status as a histogram');
    const { lists, histograms } = await check({ sum: 'bytes' });
    assert.deepEqual(Object.keys(lists), ['user', 'country', 'latency', 'url']);
    assert.deepEqual(Object.keys(histograms), ['status']);

    await press('Search url');
    await page.keyboard.type('SALE');
    const found = labelsOf((await readDashboard(page)).lists.url);
    assert.ok(found.length > 0 && found.every((url) => url.endsWith('-sale')));
    await page.keyboard.type('s');
    await assertText(page, '.list[data-column=url] .nothing', /No value here has that text/);
    await page.keyboard.press('Escape');
    await check({ sum: 'bytes' });
  });

  await t.test('a search becomes a filter, and a rare value stays in its list', async () => {
    await page.click('#range-span');
    await press('Everything');
    await press('Search url');
    await page.keyboard.type('API');
    await press('Filter by "API"');
    await press('Search url');
    const url = (url) => url.includes('api');
    assert.deepEqual((await check({ where: { url }, sum: 'bytes' })).chips, ['url contains API']);

    await press('Search latency');
    await page.keyboard.type('7.7\n');
    await page.keyboard.press('Escape');
    await check({ where: { url, latency: (ms) => String(ms).includes('7.7') }, sum: 'bytes' });
    await press('Clear all');

    await press('Search url');
    await page.keyboard.type('/page/399');
    await valueIn(page, 'url', '/page/399').click();
    await press('Search url');
    const kept = { url: ['/page/399'] };
    await check({ where: { url: (url) => url === '/page/399' }, kept, sum: 'bytes' });
    await assertText(page, '[data-column=url] .note', /Ignores its own filter/);
  });

  await t.test('columns may have the names of the page’s own measures', async () => {
    const names = ['rows', 'score', 'rowsBefore', 'change', 'start'];
    const odd = columnsOf(
      rows
        .slice(0, 200)
        .map(({ time, country, bytes }) =>
          Object.fromEntries([
            ['time', time],
            ['n', bytes],
            ...names.map((name) => [name, country]),
          ]),
        ),
    );
    const lines = odd.time.map((_, row) => Object.values(odd).map((values) => values[row]));
    await drop(page, 'names.csv', [Object.keys(odd), ...lines].join('\n'));
    await settle(page);
    await press('Compare');
    assert.deepEqual(Object.keys((await assertDashboard(page, odd)).lists), names);
    await page.selectOption('#rank', 'sum:n');
    await assertDashboard(page, odd, { sum: 'n' });
  });

  await t.test('long values that start alike are told apart', async () => {
    const paths = ['cats', 'cats', 'dogs'].map(
      (name) => `https://example.com/shop/all/pets/${name}`,
    );
    await drop(page, 'paths.json', JSON.stringify(paths.map((path) => ({ path }))));
    assert.deepEqual(labelsOf((await readDashboard(page)).lists.path), ['…cats', '…dogs']);
    assert.equal(await valueIn(page, 'path', '…dogs').getAttribute('title'), paths[2]);
  });

  await t.test('a list is saved whole as CSV, with formulas as text', async () => {
    const terms = ['=1+1', '=1+1', '@a, "b"', '-2\n+3', '\0=1+1', 'a;=1+1;', ...'abcdefghij'];
    await drop(page, 'terms.json', JSON.stringify(terms.map((term, n) => ({ term, n: n - 20 }))));
    await settle(page);
    await page.selectOption('#rank', { label: 'sum of n' });
    const { name, lines } = await download(page, 'Save term as CSV');
    assert.equal(name, 'term.csv');
    assert.deepEqual(lines, [
      '\ufeffterm,sum of n,rows',
      ...[...'jihgfedcba'].map((term, place) => `${term},${-5 - place},1`),
      '"a;=1+1;",-15,1',
      `"'\0=1+1",-16,1`,
      `"'-2\n+3",-17,1`,
      `"'@a, ""b""",-18,1`,
      `"'=1+1",-39,2`,
      '',
    ]);
  });
});
