import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { test } from 'node:test';
import { hostFile, Project, tool } from './project.js';

const project = Project.withTarball();

test('publint and arethetypeswrong find nothing', () => {
  assert.match(project.run(tool('publint'), '--strict', project.tarball), /All good/);
  for (const flags of [
    ['--exclude-entrypoints', 'rangefreq.wasm', 'parquet'],
    // It is an ES module alone, as hyparquet is.
    ['--entrypoints', 'parquet', '--ignore-rules', 'cjs-resolves-to-esm'],
  ])
    assert.match(project.run(tool('attw'), project.tarball, ...flags), /No problems found/);
});

test('the declarations compile with the newest and the oldest TypeScript, by import and by require', () => {
  const files = {};
  for (const name of ['usage', 'query-usage'])
    files[`${name}.mts`] = files[`${name}.cts`] = readFileSync(resolve(`tests/apps/${name}.ts`));
  [, files['manual.mts']] = readFileSync('docs/api.md', 'utf8').match(/^```ts\n([^]*?)^```/m);
  project.write(files);
  const flags = [
    '--noEmit',
    '--strict',
    '--target',
    'es2022',
    '--lib',
    'es2022',
    '--module',
    'node16',
  ];
  for (const tsc of [tool('tsc'), hostFile('typescript/bin/tsc')])
    assert.equal(project.run(tsc, ...flags, ...Object.keys(files)), '');
});

test('the oldest TypeScript tested is the one that the manual names', () => {
  const { version } = JSON.parse(readFileSync(hostFile('typescript/package.json')));
  const [, named] = readFileSync('docs/api.md', 'utf8').match(/TypeScript (\d+\.\d+) or later/);
  assert.ok(version.startsWith(`${named}.`), version);
});
