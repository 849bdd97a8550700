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

const LONGEST_PAUSE_MILLISECONDS = 10_000;

const GIVES_ADDRESS = /^(start|allocate)$/;
const GIVES_STATUS =
  /^(build|open|new|prepare|number|renumber|unite|group[A-Z]|first|list|sortKeys|narrow|gather|tally|readIds)/;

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

const liveMemories = () => memories.flatMap((memory) => memory.deref() ?? []);

export async function collect() {
  // What a WeakRef has given out stays alive until the task ends.
  await setImmediate();
  gc();
  await setImmediate();
}

/**
 * Collects until `check` stops throwing. No number of collections is sure to be enough, since the
 * engine's background compiler holds on to objects for as long as it takes.
 */
export async function onceCollected(check) {
  for (let pause = 1; ; pause *= 2) {
    await collect();
    try {
      return check();
    } catch (error) {
      if (pause > LONGEST_PAUSE_MILLISECONDS) throw error;
    }
    await setTimeout(pause);
  }
}

/** Waits until the targets of some WeakRefs are collected, and their finalizers have run. */
export async function finalize(references) {
  await onceCollected(() => assert.ok(references.every((reference) => !reference.deref())));
  // Registries take turns in the order that they fell due, so this one comes last.
  let hasRun = false;
  const last = new FinalizationRegistry(() => (hasRun = true));
  last.register({}, undefined, last);
  await onceCollected(() => assert.ok(hasRun, 'Finalizers have stopped running'));
  last.unregister(last);
}

/**
 * What memories have gained since it was made. Each is compared with itself, so it makes no
 * difference when the garbage of earlier tests goes.
 */
export class Growth {
  #sizes = new WeakMap(liveMemories().map((memory) => [memory, memory.buffer.byteLength]));

  get newMemories() {
    return liveMemories().filter((memory) => !this.#sizes.has(memory)).length;
  }

  get bytes() {
    const gainOf = (memory) => memory.buffer.byteLength - (this.#sizes.get(memory) ?? 0);
    return liveMemories().reduce((sum, memory) => sum + gainOf(memory), 0);
  }

  assertAtMost(most) {
    const { bytes } = this;
    assert.ok(bytes <= most, `Memory grew by ${bytes} bytes, and may by ${most}`);
  }

  assertFallsTo(most) {
    return onceCollected(() => this.assertAtMost(most));
  }
}

export async function assertLevelsOff(rounds, round) {
  await round();
  await round();
  const growth = new Growth();
  for (let i = 0; i < rounds; i++) await round();
  await growth.assertFallsTo(2 ** 20);
}
