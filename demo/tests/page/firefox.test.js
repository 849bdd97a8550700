// A short visit in Firefox. Playwright drives only its own build of that, so this uses Puppeteer.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { test } from 'node:test';
import puppeteer from 'puppeteer-core';
import { settle } from '../../scripts/chromium.js';
import { csvOf, sampleLog } from '../../scripts/sample-log.js';
import { serveSite } from '../../scripts/site.js';
import { assertDashboard, columnsOf, readDashboard } from './dashboard.js';

function findFirefox() {
  const folders = process.env.PATH.split(delimiter);
  const places = ['firefox-esr', 'firefox'].flatMap((name) =>
    folders.map((folder) => join(folder, name)),
  );
  const path = process.env.FIREFOX_PATH || places.find((place) => existsSync(place));
  assert.ok(path, 'Install Firefox, or set FIREFOX_PATH to its program.');
  return path;
}

test('opens the flights and a file, filters, drags and goes back in Firefox', async (t) => {
  const site = await serveSite();
  t.after(() => site.close());
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: findFirefox(),
    defaultViewport: { width: 1280, height: 900 },
  });
  t.after(() => browser.close());
  const folder = await mkdtemp(join(tmpdir(), 'rangefreq-demo-'));
  t.after(() => rm(folder, { recursive: true }));
  const [page] = await browser.pages();
  const faults = [];
  page.on('pageerror', (error) => faults.push(error));

  await page.goto(`${site.url}#is.origin=ORD&layout=compact`);
  assert.equal((await readDashboard(page)).rows, 25_753);

  const rows = sampleLog(5000);
  const log = columnsOf(rows);
  await writeFile(join(folder, 'log.csv'), csvOf(rows));
  await (await page.$('#file')).uploadFile(join(folder, 'log.csv'));
  await page.waitForSelector('[data-column=country] .keep');
  await settle(page);
  await page.select('#rank', 'median:bytes');
  await settle(page);
  await page.click('[data-column=status] .exclude');
  const [status] = (await readDashboard(page)).chips[0].match(/\d+/);
  const view = { where: { status: (code) => code !== Number(status) }, median: 'bytes', least: 3 };
  const whole = await assertDashboard(page, log, view);

  const { x, y } = await (await page.$('#picture')).boundingBox();
  await page.mouse.move(x + 200, y + 50);
  await page.mouse.down();
  await page.mouse.move(x + 600, y + 50, { steps: 4 });
  await page.mouse.up();
  assert.ok((await assertDashboard(page, log, view)).rows < whole.rows / 2);

  await page.evaluate(
    () => new Promise((resolve) => (addEventListener('popstate', () => resolve()), history.back())),
  );
  assert.deepEqual(await readDashboard(page), whole);

  await page.click('#paper-tab');
  await settle(page);
  assert.match(await page.$eval('#race-check', ({ textContent }) => textContent), /^Both agree/);
  assert.deepEqual(faults, []);
});
