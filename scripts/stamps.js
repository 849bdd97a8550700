// Skips a step of the build when its files are as it last left them. Stamps hold a hash of the
// contents, since a checkout changes the dates of files and a rebuild often changes nothing else.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

const ROOT = resolve(import.meta.dirname, '..');
const STAMPS = join(ROOT, 'build/stamps');

/**
 * @param {string} path
 * @returns {string[]}
 */
function filesAt(path) {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesAt(join(path, name)));
}

/** @param {string[]} paths */
function hashOf(paths) {
  const hash = createHash('sha256');
  for (const file of paths.flatMap((path) => filesAt(resolve(ROOT, path)))) {
    hash.update(`\0${file}\0`).update(readFileSync(file));
  }
  return hash.digest('hex');
}

/**
 * @typedef {object} Step Paths are files or folders, from the root of the checkout.
 * @property {string} name
 * @property {string[]} inputs
 * @property {string[]} outputs
 * @property {unknown[]} [settings] Whatever else the outputs depend on.
 */

/**
 * @param {Step} step
 * @param {() => unknown} make Writes the outputs.
 * @returns Whether it ran.
 */
export async function makeIfChanged({ name, inputs, outputs, settings }, make) {
  const stamp = join(STAMPS, `${name}.json`);
  // Inputs are hashed just once, so that an edit made during the step counts as a change.
  const given = { settings, inputs: hashOf(inputs) };
  const state = () => JSON.stringify({ ...given, outputs: hashOf(outputs) });
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === state()) return false;
  await make();
  mkdirSync(STAMPS, { recursive: true });
  writeFileSync(stamp, state());
  return true;
}
