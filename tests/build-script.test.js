// What `./build.sh test` does on a machine that lacks tools. Each run sees a PATH of its own, so
// nothing is installed or compiled.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';

const BASICS = ['bash', 'dirname', 'cat', 'echo', 'getconf', 'id', 'sort', 'xargs'];

/** `stubs` are programs, by name, each with the shell commands that it runs. */
function runTests(suites, { stubs = {}, env = {} } = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'rangefreq-path-'));
  try {
    symlinkSync(process.execPath, join(folder, 'node'));
    for (const name of BASICS.filter((name) => !(name in stubs))) {
      const path = execFileSync('bash', ['-c', `type -P ${name}`], { encoding: 'utf8' });
      symlinkSync(path.trim(), join(folder, name));
    }
    for (const [name, commands] of Object.entries({ npm: 'echo "npm $*"', ...stubs })) {
      writeFileSync(join(folder, name), `#!/bin/sh\n${commands}\n`, { mode: 0o755 });
    }
    const options = { env: { PATH: folder, ...env }, encoding: 'utf8' };
    const { status, stdout, stderr } = spawnSync('./build.sh', ['test', ...suites], options);
    return { status, output: stdout + stderr };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const RAN_DEMO = /npm --prefix demo test/;
const FIREFOX = { 'firefox-esr': '' };
const BROWSERS = { chromium: '', ...FIREFOX };
const APT = { 'apt-get': 'echo "apt-get $*" >&2' };

test('runs the suites that it can, and ends with the rest and one command for them all', () => {
  const { status, output } = runTests(['fuzz', 'demo', 'emscripten'], { stubs: BROWSERS });
  assert.equal(status, 0);
  assert.match(output, RAN_DEMO);
  assert.match(
    output,
    /Skipped: fuzz emscripten\n.+\n +sudo apt-get install clang emscripten libclang-rt-dev make\n$/,
  );
});

test('under CI a skip fails, once the other suites have run', () => {
  const machine = { stubs: BROWSERS, env: { CI: 'true' } };
  const { status, output } = runTests(['fuzz', 'demo'], machine);
  assert.equal(status, 1);
  assert.match(output, RAN_DEMO);
  assert.match(output, /Skipped: fuzz\nUnder CI/);
  assert.equal(runTests(['demo'], machine).status, 0);
});

test('a suite that fails is a failure, not a skip', () => {
  const { status, output } = runTests(['fuzz', 'demo'], { stubs: { ...BROWSERS, npm: 'exit 3' } });
  assert.equal(status, 3);
  assert.doesNotMatch(output, /Skipped:/);
});

test('only root installs unasked', () => {
  const asUser = runTests(['demo'], { stubs: { ...APT, id: 'echo 1000' } });
  assert.match(asUser.output, /Skipped: demo\n.+\n +sudo apt-get install chromium firefox-esr\n$/);
  assert.doesNotMatch(asUser.output, /^apt-get/m);

  const asRoot = runTests(['demo'], { stubs: { ...APT, id: 'echo 0' } });
  assert.match(asRoot.output, /^apt-get install .* chromium firefox-esr$/m);
  assert.match(asRoot.output, RAN_DEMO);
});

test('takes any Chromium and Firefox that the tests can launch', () => {
  for (const machine of [
    { stubs: { 'chromium-browser': '', ...FIREFOX } },
    { stubs: { 'google-chrome': '', firefox: '' } },
    { env: { CHROMIUM_PATH: '/opt/browser', FIREFOX_PATH: '/opt/other' } },
  ]) {
    assert.match(runTests(['demo'], machine).output, RAN_DEMO);
  }
});

test('refuses an unknown suite before it runs any', () => {
  const { status, output } = runTests(['demo', 'nativ'], { stubs: BROWSERS });
  assert.equal(status, 2);
  assert.match(output, /^Usage/);
});
