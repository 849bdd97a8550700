// Watches every WebAssembly instance, and lets a test step in.
import assert from 'node:assert/strict';
import { setImmediate, setTimeout } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

setFlagsFromString('--expose-gc');
const gc = runInNewContext('gc');

/**
 * `onStart(exports)` hears of each new instance. Where `starves()` says so, a call that allocates
 * is not made, and answers that it is out of memory.
 */
export const hooks = { onStart: undefined, starves: undefined };

const GIVES_ADDRESS = /^(start|allocate)$/;
const GIVES_STATUS = /^(build|open|new|prepare|number|sortKeys|narrow|gather|tally|readIds)/;

const memories = [];
const { Instance } = WebAssembly;
WebAssembly.Instance = function (module, imports) {
  const { exports } = new Instance(module, imports);
  memories.push(new WeakRef(exports.memory));
  const watched = { ...exports, start: () => (hooks.onStart?.(exports), exports.start()) };
  for (const [name, call] of Object.entries(watched)) {
    const failure = GIVES_ADDRESS.test(name) ? 0 : -1;
    if (failure === 0 || GIVES_STATUS.test(name))
      watched[name] = (...args) => (hooks.starves?.() ? failure : call(...args));
  }
  return { exports: watched };
};

export const liveMemories = () => memories.flatMap((memory) => memory.deref() ?? []);

export const heldNow = () =>
  liveMemories().reduce((sum, memory) => sum + memory.buffer.byteLength, 0);

export async function heldAfterCollecting() {
  for (let i = 0; i < 3; i++) {
    await setImmediate();
    gc();
  }
  await setImmediate();
  return heldNow();
}

/** No number of collections is sure to be enough, least of all on a busy machine. */
export async function assertFallsTo(bytes) {
  let held = await heldAfterCollecting();
  for (let tries = 0; held > bytes && tries < 50; tries++) {
    await setTimeout(100);
    held = await heldAfterCollecting();
  }
  assert.ok(held <= bytes, `${held - bytes} bytes too many`);
}

export async function assertLevelsOff(rounds, round) {
  await round();
  await round();
  const before = await heldAfterCollecting();
  for (let i = 0; i < rounds; i++) await round();
  await assertFallsTo(before + 2 ** 20);
}
