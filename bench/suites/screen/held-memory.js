// The scratch memory of an unprepared screen. Each size of table has a process of its own, since
// the second would find the first one's scratch space ready.
import { watchMemory } from '../../memory.js';
import { runScreen } from '../../screen-race.js';
import { forgetfulTable, shownRows } from './held-time.js';

/** Returns a function that gives the size of every WebAssembly memory that is made from now on. */
function watchInstances() {
  /** @type {WebAssembly.Memory[]} */
  const memories = [];
  WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
    construct(Instance, [module, imports]) {
      const instance = new Instance(module, imports);
      memories.push(/** @type {WebAssembly.Memory} */ (instance.exports.memory));
      return instance;
    },
  });
  return () => memories.reduce((sum, memory) => sum + memory.buffer.byteLength, 0);
}

/** @param {{ held: number }} job */
export default async function heldMemory({ held }) {
  const wasmBytes = watchInstances();
  const [{ period }, table] = [shownRows(), forgetfulTable(held)];
  const [before, memory] = [wasmBytes(), await watchMemory()];
  runScreen(table, period);
  return [{ held, peak: memory.peak(), growth: wasmBytes() - before }];
}
