// When a step of the build runs again, and when it is skipped.
import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, renameSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { test } from 'node:test';
import { makeIfChanged } from '../scripts/stamps.js';

/** A step that has run once, from a folder of sources to a file. */
async function madeStep(t) {
  const folder = mkdtempSync(join(tmpdir(), 'rangefreq-stamps-'));
  const [sources, output] = [join(folder, 'sources'), join(folder, 'output')];
  const source = join(sources, 'deep/source');
  const step = { name: basename(folder), inputs: [sources], outputs: [output], settings: ['-Os'] };
  t.after(() => {
    rmSync(folder, { recursive: true });
    rmSync(`build/stamps/${step.name}.json`);
  });
  mkdirSync(join(sources, 'deep'), { recursive: true });
  writeFileSync(source, 'first');
  const runs = (make = () => writeFileSync(output, 'made')) => makeIfChanged(step, make);
  assert.equal(await runs(), true);
  return { step, source, output, runs };
}

test('a step is skipped while its files hold the same bytes, whatever their dates', async (t) => {
  const { source, output, runs } = await madeStep(t);
  writeFileSync(source, 'first');
  utimesSync(output, 0, 0);
  assert.equal(await runs(() => assert.fail('The step ran.')), false);
});

const CHANGES = {
  'an input is edited': ({ source }) => writeFileSync(source, 'second'),
  'an input is added': ({ source }) => writeFileSync(`${source}2`, ''),
  'an input is renamed': ({ source }) => renameSync(source, `${source}2`),
  'an output is edited': ({ output }) => writeFileSync(output, 'stale'),
  'an output is removed': ({ output }) => rmSync(output),
  'a setting changes': ({ step }) => step.settings.push('-g'),
};

for (const [what, change] of Object.entries(CHANGES)) {
  test(`a step runs once more after ${what}`, async (t) => {
    const made = await madeStep(t);
    change(made);
    assert.deepEqual([await made.runs(), await made.runs()], [true, false]);
  });
}

test('a step runs again if it failed, or if an input was edited while it ran', async (t) => {
  const { source, runs } = await madeStep(t);
  writeFileSync(source, 'second');
  await assert.rejects(
    runs(() => Promise.reject(new Error('No room.'))),
    /No room/,
  );
  assert.equal(await runs(() => writeFileSync(source, 'third')), true);
  assert.equal(await runs(), true);
});
