// Runs the code that the page shows, as a visitor who pasted it into a file would.
import { execFile } from 'node:child_process';
import { mkdtemp, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { press } from './harness.js';

const PACKAGES = fileURLToPath(new URL('../../node_modules', import.meta.url));
const AS_JSON = `const answers = [];
console.table = (rows) => answers.push(rows);
BigInt.prototype.toJSON = function () { return Number(this); };
process.on('exit', () => console.log(JSON.stringify(answers)));`;

/**
 * Gives the answers that the code prints.
 * @param files Contents by name, to put beside it.
 */
export async function runPasted(code, files = {}) {
  const cwd = await mkdtemp(join(tmpdir(), 'rangefreq-demo-'));
  try {
    await symlink(PACKAGES, join(cwd, 'node_modules'));
    const all = { ...files, 'ask.mjs': code, 'as-json.cjs': AS_JSON };
    for (const [name, content] of Object.entries(all)) await writeFile(join(cwd, name), content);
    const options = ['--require', './as-json.cjs', 'ask.mjs'];
    return JSON.parse((await promisify(execFile)(process.execPath, options, { cwd })).stdout);
  } finally {
    await rm(cwd, { recursive: true });
  }
}

/** The code behind one of the page's buttons. */
export async function codeBehind(page, name) {
  await press(page, name);
  const code = await page.textContent('#code');
  await press(page, 'Close');
  return code;
}
