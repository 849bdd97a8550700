// Builds the guide's dashboard from the tarball, as the manual prints it, and uses it in Chromium.
import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import { after, test } from 'node:test';
import * as vite from 'vite';
import { launchChromium, serveFolder } from '../../scripts/browser.js';
import { Project } from './project.js';

const guide = readFileSync('docs/guide.md', 'utf8');
const files = Object.fromEntries(
  [...guide.matchAll(/^```js\n(\/\/ (\S+)\n[^]*?)^```/gm)].map(([, code, name]) => [name, code]),
);
const [, html] = guide.match(/^```html\n([^]*?)^```/m);
const [, workerImport] = guide.match(/^```js\n\/\/ in page\.js\n([^]*?)^```/m);

const project = Project.withTarball();
mkdirSync(project.path('node_modules/@observablehq'));
for (const name of ['comlink', '@observablehq/plot'])
  symlinkSync(resolve('node_modules', name), project.path(`node_modules/${name}`));
project.write({
  ...files,
  'index.html': html,
  'in-worker.html': html.replace('page.js', 'in-worker.js'),
  'in-worker.js': files['page.js'].replace(/^import .*questions.*$/m, workerImport),
});
const input = ['index.html', 'in-worker.html'];
const build = { rolldownOptions: { input: input.map((name) => project.path(name)) } };
await vite.build({ root: project.folder, logLevel: 'error', configFile: false, build });

const { events } = await import(project.path('events.js'));
const chromium = await launchChromium();
const server = await serveFolder(project.path('dist'));
after(() => chromium.close().finally(server.close));

const headingOf = (rows) =>
  `${rows.length} views, ${new Set(rows.map(({ user }) => user)).size} visitors`;

test('the guide and the README name the tarball that npm pack makes', () => {
  assert.ok(readFileSync('README.md', 'utf8').includes(project.tarball));
  assert.ok(guide.includes(project.tarball));
});

for (const name of input) {
  test(`${name} follows a click and a date`, async (t) => {
    const page = await chromium.newPage();
    t.after(() => page.close());
    await page.goto(server.url + name);
    const shows = (rows) => page.getByText(headingOf(rows), { exact: true }).waitFor();
    await shows(events);
    assert.equal(await page.locator('#chart rect').count(), 31);
    assert.equal(page.workers().length, name === 'index.html' ? 0 : 1);

    await page.getByRole('button', { name: /^DE/ }).click();
    await page.getByLabel('From').fill('2024-05-25');
    const late = events.filter(({ time }) => time >= new Date('2024-05-25'));
    const german = late.filter(({ country }) => country === 'DE');
    await shows(german);
    assert.equal(await page.locator('#chart rect').count(), 7);
    const home = german.filter(({ url }) => url === '/');
    assert.equal(await page.locator('#url button').first().textContent(), `/: ${home.length}`);
    assert.equal(await page.locator('#country button').count(), 5);

    await page.getByRole('button', { pressed: true }).click();
    await shows(late);
  });
}
