// Runs the files of the recipe that keeps a table in a worker, as the manual prints them.
import assert from 'node:assert/strict';
import { readFileSync, symlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import { after, test } from 'node:test';
import * as vite from 'vite';
import { launchChromium, serveFolder } from '../../scripts/browser.js';
import { Project } from './project.js';

const recipe = readFileSync('docs/recipes.md', 'utf8')
  .split(/^## /m)
  .find((section) => section.startsWith('A brush and a worker'));
const files = [...recipe.matchAll(/^```js\n(\/\/ (\S+)\n[^]*?)^```/gm)];
const [slider] = recipe.match(/<input .*?>/);

// One URL is seen on every day of May, and another twice a day from the 11th.
const EVENTS = Array.from({ length: 31 }, (_, i) => new Date(Date.UTC(2024, 4, i + 1, 12))).flatMap(
  (time, i) => (i < 10 ? ['/old'] : ['/old', '/new', '/new']).map((url) => ({ time, url })),
);

const project = Project.withTarball();
symlinkSync(resolve('node_modules/comlink'), project.path('node_modules/comlink'));
project.write({
  ...Object.fromEntries(files.map(([, code, name]) => [name, code])),
  'index.html': `<!doctype html><link rel="icon" href="data:,">${slider}<output></output>
    <script type="module" src="./main.js"></script>`,
});
await vite.build({ root: project.folder, logLevel: 'error', configFile: false });

const chromium = await launchChromium();
const server = await serveFolder(project.path('dist'));
after(() => chromium.close().finally(server.close));

/** Opens the page on some events, and waits for its first answer. `sent` counts its requests. */
async function open(t, events) {
  project.write({ 'dist/events.json': JSON.stringify(events) });
  const page = await chromium.newPage();
  t.after(() => page.close());
  await page.addInitScript(() => {
    const { postMessage } = Worker.prototype;
    window.sent = 0;
    Worker.prototype.postMessage = function (...args) {
      window.sent++;
      postMessage.apply(this, args);
    };
  });
  await page.goto(server.url);
  await page.locator('output:not(:empty)').waitFor();
  return page;
}

/** Moves the brush within one task, so that no answer can arrive until it has stopped. */
const drag = (page, days) =>
  page.locator('input').evaluate((brush, days) => {
    for (const day of days) {
      brush.value = day;
      brush.dispatchEvent(new Event('input'));
    }
  }, days);

const shown = (page, text) => page.getByText(text, { exact: true }).waitFor();

test('a drag sends its first position and its last, and the page shows the last', async (t) => {
  const page = await open(t, EVENTS);
  assert.equal(await page.locator('output').textContent(), '/old 16, /new 12');

  await drag(page, [17, 18, 20, 23, 27, 31]);
  await shown(page, '/new 42, /old 31');
  assert.equal(await page.evaluate('sent'), 3);

  await drag(page, [5]);
  await shown(page, '/old 5');
  assert.equal(await page.evaluate('sent'), 4);
});

test('an error in the worker reaches the page, and later requests are still sent', async (t) => {
  const page = await open(t, [{ time: '2024-05-01', path: '/' }]);
  assert.match(await page.locator('output').textContent(), /url/);

  await drag(page, [5]);
  assert.equal(await page.evaluate('sent'), 2);
});
