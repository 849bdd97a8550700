// The packed Parquet entry, and the manual's guide from a DuckDB COPY to a page.
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readFileSync } from 'node:fs';
import { after, test } from 'node:test';
import { DuckDBInstance } from '@duckdb/node-api';
import * as vite from 'vite';
import { launchChromium, serveFolder } from '../../scripts/browser.js';
import { StaticHost } from '../support/static-host.js';
import { findNode18, LACKS_NODE_18 } from './node18.js';
import { hostFile, Project, tool } from './project.js';

const guide = readFileSync('docs/parquet.md', 'utf8');
const blocksOf = (language) =>
  [...guide.matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm'))].map(
    ([, text]) => text,
  );
const files = blocksOf('js').flatMap((code) => {
  const [, name] = code.match(/^\/\/ (\S+\.js)\n/) ?? [];
  return name ? [[name, code]] : [];
});
const CORS = Object.fromEntries(
  blocksOf('http')[0]
    .trim()
    .split('\n')
    .map((line) => line.split(': ')),
);

const project = Project.withTarball();
const pageOf = (script) => `<!doctype html><link rel="icon" href="data:,"><output></output>
  <script type="module" src="./${script}"></script>`;

test('the main entry needs no hyparquet, and this one says that it does', () => {
  project.write({
    'main-only.js': "import 'rangefreq';",
    'bare.js': "import 'rangefreq/parquet';",
  });
  project.run(process.execPath, 'main-only.js');
  assert.throws(() => project.run(process.execPath, 'bare.js'), /Cannot find package 'hyparquet'/);
});

test("the declarations need neither hyparquet nor the DOM, and take the DOM's types", () => {
  const usage = readFileSync('tests/apps/parquet-usage.ts', 'utf8');
  const inBrowser = `openParquet([new URL('https://example.invalid/a'), new File([], 'a')], {
    signal: AbortSignal.abort(), requestInit: {} as RequestInit });`;
  project.write({ 'bare.mts': usage, 'dom.mts': usage + inBrowser });
  const flags = ['--noEmit', '--strict', '--target', 'es2022', '--module', 'node16', '--lib'];
  assert.equal(project.run(hostFile('typescript/bin/tsc'), ...flags, 'es2022', 'bare.mts'), '');
  assert.equal(project.run(tool('tsc'), ...flags, 'es2022,dom', 'dom.mts'), '');
});

let duckDb;
const ask = async (sql) => (await duckDb.runAndReadAll(sql)).getRowsJS();

test('the guide writes a file and its summary', async () => {
  for (const name of ['hyparquet', 'hyparquet-compressors', 'fzstd', 'hysnappy'])
    cpSync(`node_modules/${name}`, project.path(`node_modules/${name}`), { recursive: true });
  mkdirSync(project.path('public'));
  duckDb = await (
    await DuckDBInstance.create(':memory:', { autoinstall_known_extensions: 'false' })
  ).connect();
  // May, in no order, with enough rows for a row group that the range covers whole.
  await ask(`COPY (SELECT TIMESTAMP '2024-05-01' + to_seconds(i * 7919 % 2678400) AS time,
      '/' || floor(pow(5000, hash(i) % 1000 / 1000))::INTEGER AS url, 'de' AS country, i % 900 AS bytes
    FROM range(760000) AS rows (i)) TO '${project.path('events.csv')}'`);
  await ask(blocksOf('sql')[0].replaceAll(/'(\S+\.\w+)'/g, (_, name) => `'${project.path(name)}'`));
  project.write(Object.fromEntries(files));
  project.run(process.execPath, 'summarize.js');
  assert.ok(readFileSync(project.path('public/events.rfq')).length < 100_000);
});

async function expectedText() {
  const top = await ask(`SELECT url || ' ' || count(*) FROM '${project.path('events.csv')}'
    WHERE time >= '2024-05-02' AND time < '2024-05-30' GROUP BY url ORDER BY count(*) DESC, url LIMIT 3`);
  return `${top.join(', ')} in 28 days`;
}

const COUNT_ROWS = `const table = await openParquet(source, { orderBy: 'time', compressors });
  const [{ count }] = await table.query({ range: ['2024-05-31', null], where: { country: 'de' } });`;
const IMPORTS = `import { compressors } from 'hyparquet-compressors';
  import { openParquet } from 'rangefreq/parquet';`;

async function expectedCount() {
  const sql = `SELECT count(*) FROM '${project.path('events.csv')}' WHERE time >= '2024-05-31'`;
  return String(await ask(sql));
}

test('Node and Node 18 answer, from one core, and then exit', async (t) => {
  project.write({
    'count.js': `${IMPORTS}
      import { readFileSync } from 'node:fs';
      import { FrequencyIndex } from 'rangefreq';
      FrequencyIndex.from([1]);
      WebAssembly.Module = () => { throw new Error('A second core was compiled.'); };
      const source = new Blob([readFileSync('public/events.parquet')]);
      ${COUNT_ROWS}
      console.log(String(count));`,
  });
  assert.equal(project.run(process.execPath, 'count.js').trim(), await expectedCount());
  const node18 = findNode18();
  if (!node18 && process.env.CI !== 'true') return t.skip(LACKS_NODE_18);
  assert.equal(project.run(node18, 'count.js').trim(), await expectedCount());
});

let browser;
after(async () => (await browser)?.close());

async function outputAt(t, url) {
  const page = await (await (browser ??= launchChromium())).newPage();
  t.after(() => page.close());
  const failed = new Promise((resolve) => page.on('pageerror', ({ message }) => resolve(message)));
  await page.goto(url);
  return Promise.race([failed, page.locator('output:not(:empty)').textContent()]);
}

test("the guide's page, built by Vite, has one core and shows the right answer", async (t) => {
  project.write({
    'index.html': pageOf('main.js'),
    'remote.html': pageOf('remote.js'),
    'remote.js': `const worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
      worker.onmessage = ({ data }) => (document.querySelector('output').textContent = data);
      worker.postMessage(location.hash.slice(1));`,
    'worker.js': `${IMPORTS}
      async function countRows(source) { ${COUNT_ROWS} return count; }
      onmessage = ({ data }) => countRows(data).then(postMessage, (error) => postMessage(error.message));`,
  });
  const input = ['index.html', 'remote.html'].map((name) => project.path(name));
  const { output } = await vite.build({
    root: project.folder,
    logLevel: 'error',
    configFile: false,
    build: { rolldownOptions: { input } },
  });
  const scripts = output.filter(({ type }) => type === 'chunk').map(({ code }) => code);
  assert.equal(scripts.join('').split('rangefreq cannot start').length, 2);
  const server = await serveFolder(project.path('dist'));
  t.after(server.close);
  assert.equal(await outputAt(t, server.url), await expectedText());
});

test('a worker reads from another origin without a preflight, or is told which header to set', async (t) => {
  const server = await serveFolder(project.path('dist'));
  t.after(server.close);
  const host = await StaticHost.start(t, {
    file: readFileSync(project.path('public/events.parquet')),
  });
  async function countWith(settings) {
    Object.assign(host, { log: [], refusesHead: true }, settings);
    return outputAt(t, `${server.url}remote.html#${host.url('file')}`);
  }
  assert.equal(await countWith({ headers: CORS }), await expectedCount());
  assert.deepEqual(new Set(host.log.map(({ method }) => method)), new Set(['GET']));

  const headers = { 'Access-Control-Allow-Origin': '*' };
  assert.equal(await countWith({ headers, refusesHead: false }), await expectedCount());
  assert.match(await countWith({ headers }), /Access-Control-Expose-Headers: Content-Range/);
  assert.match(await countWith({ headers: {} }), /Access-Control-Allow-Origin/);
});
