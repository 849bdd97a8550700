// The package in other runtimes, test runners and libraries than those it is developed with.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { relative } from 'node:path';
import { test } from 'node:test';
import { findNode18, LACKS_NODE_18 } from './node18.js';
import { ANSWER, hostFile, Project, tool, USE } from './project.js';

const project = Project.withTarball();

test('an uncaught error is a few lines, with a stack that names our functions', () => {
  const call = 'FrequencyIndex.from([1]).topK(0, 2, 1);';
  project.write({
    'fail.js': `import { FrequencyIndex } from 'rangefreq'; ${call}`,
    'fail.cjs': `const { FrequencyIndex } = require('rangefreq'); ${call}`,
  });
  for (const args of [['fail.js'], ['--no-experimental-require-module', 'fail.cjs']]) {
    const { stderr } = spawnSync(process.execPath, args, { cwd: project.folder, encoding: 'utf8' });
    assert.ok(stderr.length < 2000, `${stderr.length} characters`);
    assert.match(stderr, /end must be an integer[^]*at checkRange[^]*at FrequencyIndex\.topK/);
  }
});

test('a compiled `using` frees every class in Jest, with and without Symbol.dispose', () => {
  project.write({
    'using.js': `
      const { FrequencyIndex, FrequencyTable, PointIndex } = require('rangefreq');
      test('answers', () => expect(${USE}).toBe('${ANSWER}'));
      test('has the symbol as meant', () => expect('dispose' in Symbol).toBe(!globalThis.isBare));
      test.each([
        [FrequencyIndex.from([1])],
        [PointIndex.from([1])],
        [FrequencyTable.from({ t: [1] }, { orderBy: 't' })],
      ])('frees %#', (index) => {
        { using held = index; held.serialize(); }
        expect(() => index.serialize()).toThrow(/freed/);
        expect('undefined' in index).toBe(false);
      });`,
    // Jest's own environment copies Node's symbol, which cannot be deleted, into the sandbox.
    'bare.cjs': `
      const Native = Symbol;
      globalThis.isBare = true;
      globalThis.Symbol = (description) => Native(description);
      for (const name of Object.getOwnPropertyNames(Native))
        if (!(name in Symbol) && !/dispose/i.test(name)) Symbol[name] = Native[name];`,
  });
  project.run(tool('esbuild'), 'using.js', '--target=es2022', '--outfile=using.test.cjs');
  for (const setupFiles of [[], ['./bare.cjs']]) {
    const config = JSON.stringify({
      setupFiles,
      testRegex: 'test.cjs$',
      transform: {},
      cacheDirectory: project.path('cache'),
    });
    const report = project.run(
      process.execPath,
      hostFile('jest/bin/jest.js'),
      '--json',
      '--config',
      config,
    );
    assert.equal(JSON.parse(report).numPassedTests, 5);
  }
});

const LOADERS = {
  import: `export * from 'rangefreq';`,
  require: `
    import { createRequire } from 'node:module';
    const require = createRequire(import.meta.url);
    export const { FrequencyIndex, FrequencyTable, PointIndex } = require('rangefreq');`,
};

for (const [way, loader] of Object.entries(LOADERS)) {
  test(`Node 18 runs the released programs, by ${way}`, (t) => {
    const node = findNode18();
    if (!node && process.env.CI !== 'true') return t.skip(LACKS_NODE_18);
    assert.ok(node, `Under CI a skip is a failure, and this would be one ${LACKS_NODE_18}`);
    assert.match(project.run(node, '--version'), /^v18\./);

    mkdirSync(project.path(way));
    project.write({ [`${way}/rangefreq.js`]: loader });
    // None of this runner's variables, which would make the child report to it.
    const env = { RANGEFREQ_BUILD: relative('.', project.path(way)) };
    const run = spawnSync(node, ['tests/released.test.js'], { env, encoding: 'utf8' });
    assert.equal(run.status, 0, run.stdout + run.stderr);
    assert.match(run.stdout, /^# pass [1-9]/m);
  });
}

const skip =
  `${process.platform} ${process.arch}` !== 'linux x64' && 'Bun is installed for Linux x64';

for (const bun of ['bun-oldest', 'bun-newest']) {
  const run = (script) => {
    project.write({ 'bun.js': `import { FrequencyIndex } from 'rangefreq'; ${script}` });
    return project.run(hostFile(`${bun}/bin/bun`), '--no-install', 'bun.js').trim();
  };

  test(`${bun} answers, and shows an index`, { skip }, () => {
    assert.equal(run(`console.log(${USE});`), ANSWER);
    assert.match(run(`console.log(FrequencyIndex.from('aab'));`), /^FrequencyIndex [^]*rows\W+3/);
  });

  test(`${bun} holds 20 indexes, and more memories than its engine guards`, { skip }, () => {
    const script = `
      const column = (length) => new Int32Array(length).map((_, row) => row % 1000);
      const indexes = Array.from({ length: 20 }, () => FrequencyIndex.from(column(400_000)));
      // Each of these builds in a memory of its own, while the guarded ones run out.
      const memories = [];
      for (let i = 0; i < 3; i++) {
        indexes.push(FrequencyIndex.from(column(1_100_000)));
        for (let j = 0; j < 5; j++) memories.push(new WebAssembly.Memory({ initial: 1 }));
      }
      console.log(indexes.filter((index) => index.mode(1, 400_000).count === 400).length, memories.length);`;
    assert.equal(run(script), '23 15');
  });

  test(`${bun} builds up to a million rows without a new memory`, { skip }, () => {
    const script = `
      FrequencyIndex.from([1]).free();
      const { Instance } = WebAssembly;
      let instances = 0;
      WebAssembly.Instance = function (...args) { instances++; return new Instance(...args); };
      for (const length of [65_537, 65_537, 400_000, 1_000_000, 65_537])
        FrequencyIndex.from(new Int32Array(length).map((_, row) => row % 1000)).free();
      console.log(String(instances));`;
    assert.equal(run(script), '0');
  });
}
