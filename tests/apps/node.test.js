import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { writeRows } from '../support/parquet.js';
import { ANSWER, Project, tool, USE } from './project.js';

const packed = Project.withTarball();

function assertWorksInNode(project) {
  project.write({
    'import.js': `import { FrequencyIndex } from 'rangefreq'; console.log(${USE});`,
    'require.cjs': `const { FrequencyIndex } = require('rangefreq'); console.log(${USE});`,
  });
  for (const args of [
    ['import.js'],
    ['require.cjs'],
    ['--no-experimental-require-module', 'require.cjs'],
  ]) {
    assert.equal(project.run(process.execPath, ...args).trim(), ANSWER);
  }
}

test('the tarball works by import and by require', () => {
  assertWorksInNode(packed);
  assertWorksInNode(Project.withTarball('--ignore-scripts'));
});

test('a git URL installs with no compiler, script or download', () => {
  const repository = new Project();
  for (const name of ['package.json', 'package-lock.json', 'dist'])
    cpSync(name, repository.path(name), { recursive: true });
  repository.run('git', 'init');
  repository.run('git', 'add', '.');
  repository.run(
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.invalid',
    'commit',
    '-m',
    'Package',
  );
  for (const flags of [[], ['--ignore-scripts']]) {
    const project = new Project();
    project.install(`git+${pathToFileURL(repository.folder)}`, ...flags);
    assertWorksInNode(project);
  }
});

test('an index built in a worker thread loads in the main one', () => {
  packed.write({
    'thread.js': `
      import { isMainThread, parentPort, Worker } from 'node:worker_threads';
      import { FrequencyIndex } from 'rangefreq';
      const show = (bytes) => console.log(JSON.stringify(FrequencyIndex.load(bytes).majorities(0, 6, 0.3)));
      if (isMainThread) new Worker('./thread.js').on('message', show);
      else parentPort.postMessage(FrequencyIndex.from('abacab').serialize());`,
  });
  assert.equal(packed.run(process.execPath, 'thread.js').trim(), ANSWER);
});

test('an engine without WebAssembly, or without SIMD, is told the cause and the cure', () => {
  packed.write({ 'start.js': `import { FrequencyIndex } from 'rangefreq'; ${USE};` });
  assert.throws(
    () => packed.run(process.execPath, '--no-expose-wasm', 'start.js'),
    /no WebAssembly\. Turn off/,
  );
  // V8 has SIMD only where the processor has SSE4.1.
  if (process.arch !== 'x64') return;
  assert.throws(
    () => packed.run(process.execPath, '--no-enable-sse4-1', 'start.js'),
    /lacks WebAssembly SIMD\. Use/,
  );
});

test('the workerd entries run in workerd', () => {
  cpSync('node_modules/hyparquet', packed.path('node_modules/hyparquet'), { recursive: true });
  packed.write({
    'worker.js': `
      import { FrequencyIndex } from 'rangefreq';
      import { openParquet } from 'rangefreq/parquet';
      export default { async test() {
        const table = await openParquet(Uint8Array.of(${writeRows([{ x: 'a' }, { x: 'a' }])}));
        console.log(${USE}, JSON.stringify(await table.query({ by: 'x' })));
      } };`,
    'config.capnp': `
      using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (services = [(name = "main", worker = (
        compatibilityDate = "2025-01-01",
        modules = [
          (name = "worker.js", esModule = embed "out/worker.js"),
          (name = "rangefreq.wasm", wasm = embed "out/rangefreq.wasm"),
        ]))]);`,
  });
  const bundling = [
    '--bundle',
    '--format=esm',
    '--conditions=workerd',
    '--loader:.wasm=copy',
    '--asset-names=[name]',
  ];
  packed.run(tool('esbuild'), 'worker.js', ...bundling, '--outdir=out');
  const log = packed.run('sh', '-c', '"$0" test config.capnp 2>&1', tool('workerd'));
  assert.ok(log.includes(`${ANSWER} [{"x":"a","count":2}]`), log);
});

test('the entry is at most 120 KB gzipped, and asks nothing of its host', () => {
  const entry = readFileSync(packed.path('node_modules/rangefreq/dist/rangefreq.js'), 'utf8');
  assert.ok(gzipSync(entry).length <= 120_000, `${gzipSync(entry).length} bytes`);
  assert.doesNotMatch(entry, /^import |\bawait |node:|\bfetch\(|\beval\(|new Function/m);
});
