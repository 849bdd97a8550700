import assert from 'node:assert/strict';
import { mkdirSync } from 'node:fs';
import { after, test } from 'node:test';
import { promisify } from 'node:util';
import { FrequencyIndex } from 'rangefreq';
import * as vite from 'vite';
import webpack from 'webpack';
import { launchChromium, serveFolder } from '../../scripts/browser.js';
import { ANSWER, Project, tool, USE } from './project.js';

const project = Project.withTarball();
const chromium = await launchChromium();
after(() => chromium.close());

const ENTRY = './node_modules/rangefreq/dist/rangefreq.js';
const pageOf = (script) =>
  `<!doctype html><link rel="icon" href="data:,"><script type="module" src="${script}"></script>`;

project.write({
  'index.html': pageOf('./main.js'),
  'main.js': `import { FrequencyIndex } from 'rangefreq'; document.title = ${USE};`,
});

/** A page shows its result as its title. An error that it does not catch is its result too. */
async function resultAt(url) {
  const page = await chromium.newPage();
  const failed = new Promise((resolve) => page.on('pageerror', (error) => resolve(error.message)));
  await page.goto(url);
  const titled = page.locator('title').textContent();
  const result = await Promise.race([failed, titled]);
  titled.catch(() => {});
  await page.close();
  return result;
}

async function resultOf(folder, name, headers) {
  const server = await serveFolder(project.path(folder), headers);
  return resultAt(server.url + name).finally(server.close);
}

function runModule(code, headers) {
  project.write({
    'plain.html': pageOf('plain.js'),
    'plain.js': `import { FrequencyIndex, FrequencyTable } from '${ENTRY}';\n${code}`,
  });
  return resultOf('.', 'plain.html', headers);
}

test('a plain module script', async () => {
  assert.equal(await runModule(`document.title = ${USE};`), ANSWER);
});

test('bytes built in a Web Worker, or in Node, load on a page', async () => {
  project.write({
    'worker.js': `import { FrequencyIndex } from '${ENTRY}'; postMessage(FrequencyIndex.from('abacab').serialize());`,
    'saved.rfq': FrequencyIndex.from('abacab').serialize(),
  });
  const result = await runModule(`
    const fromNode = new Uint8Array(await (await fetch('saved.rfq')).arrayBuffer());
    new Worker('worker.js', { type: 'module' }).onmessage = ({ data }) => {
      if (data.join() !== fromNode.join()) throw new Error('The bytes differ.');
      document.title = JSON.stringify(FrequencyIndex.load(data).majorities(0, 6, 0.3));
    };`);
  assert.equal(result, ANSWER);
});

test('10,000 small indexes and 150 large ones live at once, while others come and go', async () => {
  const result = await runModule(`
    const small = Array.from({ length: 10_000 }, (_, i) => FrequencyIndex.from([i, -1, i]));
    const column = new Uint16Array(400_000).map((_, row) => (row * 7919) % 3001);
    const saved = FrequencyIndex.from(column).serialize();
    const large = Array.from({ length: 150 }, () => FrequencyIndex.load(saved));
    for (let i = 0; i < 300; i++) FrequencyIndex.from(column.subarray(0, 70_000));
    document.title = small.every((index, i) => index.mode(0, 3).value === i) &&
      large.every((index) => index.at(12_345) === column[12_345]);`);
  assert.equal(result, 'true');
});

test('10,000 views level off, freed or just dropped, on a page that never yields', async () => {
  const result = await runModule(`
    const memories = [];
    WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
      construct(Instance, args) {
        const instance = new Instance(...args);
        memories.push(instance.exports.memory);
        return instance;
      },
    });
    const held = () => memories.reduce((sum, memory) => sum + memory.buffer.byteLength, 0);
    const column = (values) => new Uint16Array(50_000).map((_, row) => (row * 7919) % values);
    const table = FrequencyTable.from({ a: column(100), b: column(3001) });
    const growth = [true, false].map((frees) => {
      let before;
      for (let i = 0; i < 10_000; i++) {
        if (i === 1000) before = held();
        const view = table.where({ a: { not: i % 100 } });
        if (view.column('b').countDistinct(0, 9) !== 9) throw new Error('A view miscounted.');
        if (frees) view.free();
      }
      return held() - before;
    });
    document.title = growth.every((bytes) => bytes <= 2 ** 20) || growth;`);
  assert.equal(result, 'true');
});

test('a Content-Security-Policy that forbids WebAssembly is named, and its cure works', async () => {
  const under = (sources) =>
    runModule(`document.title = ${USE};`, { 'Content-Security-Policy': `script-src ${sources}` });
  assert.match(await under("'self'"), /Content-Security-Policy\. Add 'wasm-unsafe-eval'/);
  assert.equal(await under("'self' 'wasm-unsafe-eval'"), ANSWER);
});

const VITE = { root: project.folder, logLevel: 'error', configFile: false };

test('Vite, in development', async (t) => {
  const server = await vite.createServer({ ...VITE, server: { host: '127.0.0.1', port: 0 } });
  t.after(() => server.close());
  await server.listen();
  assert.equal(await resultAt(server.resolvedUrls.local[0]), ANSWER);
});

test('Vite, built', async () => {
  await vite.build(VITE);
  assert.equal(await resultOf('dist', 'index.html'), ANSWER);
});

const BUNDLERS = {
  async webpack(path) {
    const stats = await promisify(webpack)({
      mode: 'production',
      entry: project.path('main.js'),
      output: { path },
      // By default it warns of 250 KB before compression, which the entry alone is over.
      performance: { maxAssetSize: 350_000, maxEntrypointSize: 350_000 },
    });
    assert.match(stats.toString('errors-warnings'), /compiled successfully/);
  },
  esbuild: (path) =>
    project.run(tool('esbuild'), 'main.js', '--bundle', '--minify', `--outdir=${path}`),
};

for (const [name, bundle] of Object.entries(BUNDLERS)) {
  test(name, async () => {
    mkdirSync(project.path(name));
    await bundle(project.path(name));
    project.write({ [`${name}/index.html`]: pageOf('main.js') });
    assert.equal(await resultOf(name, 'index.html'), ANSWER);
  });
}
