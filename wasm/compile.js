// Compiles the C sources to one WebAssembly module, with any of three toolchains.
import { execFileSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { makeIfChanged } from '../scripts/stamps.js';

const FLAGS = [
  '-std=c11',
  '-Isrc',
  // Unrolling every loop would add 8 KB to the gzipped entry and no speed. Those that gain say so.
  '-fno-unroll-loops',
  '-Wall',
  '-Wextra',
  '-Werror',
  '-msimd128',
  '-mbulk-memory',
  '-mnontrapping-fptoint',
  '-msign-ext',
];

// The files whose loops run over every row. Compiling the rest for speed makes nothing quicker, so
// the binary that ships has them compiled for size.
const HOT_FILES =
  /^src\/(filters|measures|scan|sums)\/|\/(checkpoints|numbering|packed|sort|windows_build)\.c$/;

const STACK_BYTES = 65536;

// The stack goes first in memory, so that overflowing it traps rather than corrupts.
const CLANG_FLAGS = [
  '-flto',
  '-mexec-model=reactor',
  `-Wl,--stack-first,-z,stack-size=${STACK_BYTES},--max-memory=${2 ** 32}`,
  // Function names let a profiler show where the time goes.
  process.env.PROFILE ? '-Wl,--strip-debug' : '-Wl,--strip-all',
];

// No -flto here: with it, Emscripten 3.1.6 moves a load past a recursive call that changes it.
const EMSCRIPTEN_FLAGS = [
  '--no-entry',
  '-sSTANDALONE_WASM',
  '-sALLOW_MEMORY_GROWTH',
  '-sINITIAL_MEMORY=256KB',
  '-sMAXIMUM_MEMORY=4GB',
  `-sTOTAL_STACK=${STACK_BYTES}`,
  '-sWASM_BIGINT',
  '-sMALLOC=none',
  '-sERROR_ON_UNDEFINED_SYMBOLS=0',
  '-sWARN_ON_UNDEFINED_SYMBOLS=0',
];

const BINARYEN_FLAGS = [
  '-Oz',
  '--converge',
  ...['simd', 'bulk-memory', 'bulk-memory-opt', 'nontrapping-float-to-int', 'sign-ext'].map(
    (feature) => `--enable-${feature}`,
  ),
  // The stack comes first, and its lowest kilobyte is as good as unused.
  '--low-memory-unused',
  // Inlining would undo RF_LOOP_BODY.
  '--one-caller-inline-max-function-size=0',
];

/** The C files and headers, in an order that is the same on every machine. */
function sourceFiles() {
  const inSource = readdirSync('src', { recursive: true, encoding: 'utf8' })
    .filter((path) => /\.[ch]$/.test(path))
    .map((path) => `src/${path.replaceAll('\\', '/')}`)
    .filter((path) => path !== 'src/base/memory.c');
  return [...inSource.sort(), 'wasm/allocator.c', 'wasm/exports.c'];
}

const compiledFiles = () => sourceFiles().filter((path) => path.endsWith('.c'));

/** The npm package runs Clang as WebAssembly, on a file tree held in memory. */
async function compileWithNpmClang() {
  // Otherwise V8 spends a third of the build optimizing parts of Clang that hardly run again.
  setFlagsFromString('--wasm-tiering-budget=100000000');
  const { commands, runLLVM } = await import('@yowasp/clang');
  // Loading the compiler ahead of time is the only way to keep it quiet.
  await runLLVM(undefined, {}, { fetchProgress() {} });
  /** @type {import('@yowasp/clang').Tree} */
  const root = {};
  for (const path of sourceFiles()) {
    const folders = path.split('/');
    const name = /** @type {string} */ (folders.pop());
    const folder = folders.reduce(
      (tree, step) => /** @type {typeof root} */ (tree[step] ??= {}),
      root,
    );
    folder[name] = readFileSync(path);
  }
  const hot = compiledFiles().filter((path) => HOT_FILES.test(path));
  const objects = hot.map((path) => `${basename(path, '.c')}.o`);
  const rest = compiledFiles().filter((path) => !hot.includes(path));
  const options = { decodeASCII: false };
  const compiled = await commands.clang([...FLAGS, '-O2', '-flto', '-c', ...hot], root, options);
  const args = [...FLAGS, '-Os', ...CLANG_FLAGS, ...rest, ...objects, '-o', 'out.wasm'];
  const files = await commands.clang(args, compiled, options);
  const binary = /** @type {Uint8Array} */ (files?.['out.wasm']);
  return process.env.PROFILE ? binary : shrink(binary);
}

/**
 * @param {(folder: string, output: string) => void} run Writes the file `output`.
 * @returns {Uint8Array}
 */
function outputOf(run) {
  const folder = mkdtempSync(join(tmpdir(), 'rangefreq-'));
  try {
    const output = join(folder, 'out.wasm');
    run(folder, output);
    return readFileSync(output);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** @param {Uint8Array} binary */
const shrink = (binary) =>
  outputOf((folder, output) => {
    const input = join(folder, 'in.wasm');
    writeFileSync(input, binary);
    const args = ['node_modules/binaryen/bin/wasm-opt', ...BINARYEN_FLAGS, input, '-o', output];
    execFileSync(process.execPath, args, { stdio: 'inherit' });
  });

/**
 * @param {string} compiler
 * @param {string[]} flags
 * @param {NodeJS.ProcessEnv} env
 */
const compileWith = (compiler, flags, env) =>
  outputOf((_, output) => {
    const args = [...FLAGS, '-O2', ...flags, ...compiledFiles(), '-o', output];
    execFileSync(compiler, args, { stdio: 'inherit', env });
  });

function findWasiSdk() {
  const sdk = process.env.WASI_SDK_PATH ?? '';
  const clang = join(sdk, 'bin', 'clang');
  if (!sdk || !existsSync(clang)) {
    throw new Error(`WASI_SDK_PATH must name a folder that has bin/clang; got "${sdk}".`);
  }
  return { sdk, clang };
}

function compileWithWasiSdk() {
  const { sdk, clang } = findWasiSdk();
  // A distribution's LLVM has no sysroot of its own, and takes the system's wasi-libc.
  const sysroot = join(sdk, 'share', 'wasi-sysroot');
  const target = existsSync(sysroot)
    ? ['--target=wasm32-wasip1', `--sysroot=${sysroot}`]
    : ['--target=wasm32-wasi', '--sysroot=/usr'];
  // Clang runs any wasm-opt on the PATH, and old ones break its output.
  const linker = `-fuse-ld=${join(sdk, 'bin', 'wasm-ld')}`;
  return compileWith(clang, [...target, linker, ...CLANG_FLAGS], { ...process.env, PATH: '' });
}

/** @param {string} program */
const versionOfProgram = (program) => execFileSync(program, ['--version'], { encoding: 'utf8' });

/** @param {string} name */
const versionOfPackage = (name) =>
  JSON.parse(readFileSync(`node_modules/${name}/package.json`, 'utf8')).version;

/** @type {Record<string, { compile(): Uint8Array | Promise<Uint8Array>, version(): unknown }>} */
const TOOLCHAINS = {
  npm: {
    compile: compileWithNpmClang,
    version: () => ['@yowasp/clang', 'binaryen'].map(versionOfPackage),
  },
  'wasi-sdk': {
    compile: compileWithWasiSdk,
    version: () => versionOfProgram(findWasiSdk().clang),
  },
  emscripten: {
    compile: () => compileWith('emcc', EMSCRIPTEN_FLAGS, process.env),
    version: () => versionOfProgram('emcc'),
  },
};

/**
 * Brings a toolchain's binary up to date, and returns its path.
 * @param {string} toolchain
 */
export async function compileIfChanged(toolchain) {
  if (!Object.hasOwn(TOOLCHAINS, toolchain)) {
    throw new Error(`TOOLCHAIN must be ${Object.keys(TOOLCHAINS).join(', ')}; got "${toolchain}".`);
  }
  const { compile, version } = TOOLCHAINS[toolchain];
  const output = `build/binaries/${toolchain}.wasm`;
  const step = {
    name: `${toolchain}-binary`,
    inputs: [...sourceFiles(), 'wasm/compile.js'],
    outputs: [output],
    settings: [version(), Boolean(process.env.PROFILE)],
  };
  mkdirSync('build/binaries', { recursive: true });
  await makeIfChanged(step, async () => writeFileSync(output, await compile()));
  return output;
}
