import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { test } from 'node:test';
import { Project, tool } from './project.js';

const project = Project.withTarball();

test('publint and arethetypeswrong find nothing', () => {
  assert.match(project.run(tool('publint'), '--strict', project.tarball), /All good/);
  const report = project.run(
    tool('attw'),
    project.tarball,
    '--exclude-entrypoints',
    'rangefreq.wasm',
  );
  assert.match(report, /No problems found/);
});

test('the declarations are generic in the value type, by import and by require', () => {
  const source = readFileSync(resolve('tests/apps/usage.ts'));
  project.write({ 'usage.mts': source, 'usage.cts': source });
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
  assert.equal(project.run(tool('tsc'), ...flags, 'usage.mts', 'usage.cts'), '');
});
