// Compiles the embedded binary on first use.
import binary from 'rangefreq.wasm';
import { decodeBinary } from './binary-text.js';
import { IS_JAVASCRIPTCORE } from './engine.js';

const EMPTY_MODULE = Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0);

/** @type {WebAssembly.Module | undefined} */
let compiled;

/**
 * Engines word their refusals differently, so this finds the cause by experiment.
 * @param {Uint8Array<ArrayBuffer>} bytes
 */
function whyCompilingFails(bytes) {
  if (typeof WebAssembly !== 'object') {
    return 'this engine has no WebAssembly. Turn off its JIT-less or lockdown mode';
  }
  try {
    new WebAssembly.Module(EMPTY_MODULE);
  } catch {
    return (
      'compiling WebAssembly is forbidden here, most likely by a Content-Security-Policy. ' +
      "Add 'wasm-unsafe-eval' to its script-src"
    );
  }
  return WebAssembly.validate(bytes)
    ? 'this engine will not compile its WebAssembly on this thread. Update it, or use a worker'
    : 'this engine lacks WebAssembly SIMD. Use Chrome 115, Firefox 114, Safari 16.4, Node 18 or later';
}

/** The module for a new instance. In JavaScriptCore no two instances may share one. */
export function compiledModule() {
  if (typeof binary !== 'string') return binary;
  if (compiled && !IS_JAVASCRIPTCORE) return compiled;
  const bytes = decodeBinary(binary);
  try {
    return (compiled = new WebAssembly.Module(bytes));
  } catch (cause) {
    throw new Error(`rangefreq cannot start: ${whyCompilingFails(bytes)}.`, { cause });
  }
}
