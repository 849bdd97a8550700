// Parquet files that are fetched in parts: from an address, and from a file past the reader's limits.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { test } from 'node:test';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { sampleLog } from '../../scripts/sample-log.js';
import { assertDashboard, columnsOf, readDashboard, valueIn } from './dashboard.js';
import {
  assertAccessible,
  assertText,
  download,
  drop,
  openPage,
  press,
  settle,
} from './harness.js';
import { codeBehind, runPasted } from './pasting.js';

const START = Date.UTC(2024, 0, 1);
const ROWS = 600_000;

/** A row a minute, which is more than the page opens on. */
const events = {
  time: Array.from({ length: ROWS }, (_, row) => START + 60_000 * row),
  page: Array.from({ length: ROWS }, (_, row) => `/${Math.floor(Math.sqrt((row * 7919) % 397))}`),
  bytes: Array.from({ length: ROWS }, (_, row) => (row * 31) % 1009),
};

function parquetOf(columns, rowGroupSize) {
  const columnData = Object.entries(columns).map(([name, data]) => ({ name, data }));
  return Buffer.from(parquetWriteBuffer({ columnData, rowGroupSize }));
}

/** A static host on another origin, which counts what it sends, and can hang or fail. */
async function serve(t, files) {
  const host = { sent: 0, intercept: undefined };
  const server = createServer((request, response) => {
    response.setHeader('Access-Control-Allow-Origin', '*');
    response.setHeader('Access-Control-Expose-Headers', 'Content-Range, ETag');
    if (host.intercept) return host.intercept(response);
    const file = files[request.url.slice(1)];
    if (!file) return response.writeHead(404).end();
    const [start, end] = request.headers.range.match(/\d+/g).map(Number);
    const part = file.subarray(start, end + 1);
    const range = `bytes ${start}-${start + part.length - 1}/${file.length}`;
    host.sent += part.length;
    response.writeHead(206, { 'Content-Range': range, ETag: '"1"' }).end(part);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => server.close().closeAllConnections());
  return Object.assign(host, { url: `http://127.0.0.1:${server.address().port}/` });
}

test('opens Parquet in parts', async (t) => {
  const file = parquetOf(
    { ...events, time: events.time.map(BigInt), bytes: events.bytes.map(BigInt) },
    25_000,
  );
  const host = await serve(t, {
    'events.parquet': file,
    'notes.txt': Buffer.from('No Parquet here.'),
  });
  const page = await openPage(t, '#', { otherHost: host.url, expectedError: /404|503/ });
  async function open(name) {
    await page.getByLabel('address of a Parquet file').fill(host.url + name);
    await press(page, 'Open');
    await settle(page);
  }
  async function assertFetched() {
    const [, megabytes] = (await page.textContent('#file-fetched')).match(/([\d.]+) MB fetched/);
    assert.equal(Number(megabytes), Number((host.sent / 1e6).toPrecision(3)));
  }

  await t.test('from a typed address, on its latest rows', async () => {
    assert.equal(host.sent, 0);
    await open('events.parquet');
    const { rows } = await assertDashboard(page, events);
    assert.ok(rows < ROWS && host.sent < file.length);
    await assertFetched();
    assert.equal(new URL(page.url()).hash, '');
    await assertAccessible(page, '#file-options');
  });

  await t.test('a fetch that is cancelled, or fails, leaves the view as it was', async () => {
    const before = await readDashboard(page);
    const everything = async () => (await page.click('#range-span'), press(page, 'Everything'));
    const asked = new Promise((resolve) => (host.intercept = resolve));
    await everything();
    await asked;
    await page.click('#fetching .cancel');
    assert.deepEqual(await readDashboard(page), before);
    assert.ok(await page.isHidden('#failure'));

    host.intercept = (response) => response.writeHead(503).end();
    await everything();
    await assertText(page, '#failure', /Could not answer that.*503/s);
    assert.deepEqual(await readDashboard(page), before);
    await press(page, 'Dismiss');

    host.intercept = undefined;
    await everything();
    assert.equal((await readDashboard(page)).rows, ROWS);
    await assertFetched();
  });

  await t.test('it is filtered, ranked, compared and saved like any table', async () => {
    await press(page, 'Compare');
    await page.selectOption('#rank', 'sum:bytes');
    await page.getByLabel('bytes from').fill('900');
    await page.keyboard.press('Enter');
    const { rows, lists } = await assertDashboard(page, events, {
      where: { bytes: (bytes) => bytes >= 900 },
      sum: 'bytes',
    });
    const { lines } = await download(page, 'Save all as CSV');
    assert.deepEqual([lines[0], lines.length], ['\ufefftime,page,bytes', rows + 2]);
    const [top] = await runPasted(await codeBehind(page, 'Show the requests of page'));
    assert.deepEqual(
      top.map((row) => [row.page, row.score, row.scoreBefore]),
      lists.page.entries,
    );
  });

  await t.test('a wrong address says what is wrong', async () => {
    await open('missing.parquet');
    await assertText(page, '#failure', /missing\.parquet.*404/s);
    await open('notes.txt');
    await assertText(page, '#failure', /notes\.txt.*Parquet/s);
    assert.equal(await page.textContent('#file-name'), 'events.parquet');
  });

  await t.test('from a file that is too large to read whole', async () => {
    const log = columnsOf(sampleLog(3000));
    const small = parquetOf({ ...log, time: log.time.map((time) => new Date(time)) }, 500);
    // The footer at the end describes the copy at the start, so the padding between is never read.
    await drop(page, 'large.parquet', small, 301e6, small);
    await assertText(page, '.file-title', /3,000 rows, 7 columns, 301 MB, [\d.]+ kB fetched/);
    await valueIn(page, 'country', 'DE').click();
    const { rows } = await assertDashboard(page, log, {
      where: { country: (code) => code === 'DE' },
    });
    const code = await codeBehind(page, 'Show the requests of the timeline');
    assert.deepEqual((await runPasted(code, { 'large.parquet': small }))[0], [{ rows }]);

    await page.selectOption('#guess-timeColumn', '');
    await assertText(page, '#range-span', /^rows 1 to 3,000$/);
    assert.equal((await readDashboard(page)).rows, rows);
  });
});
