// The oldest Node that the package promises. Its makers publish none on npm, and Debian's cannot
// be installed beside the newer one that the build needs, so it comes from conda-forge.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

const VERSION = '18.20.5';
const FOLDER = resolve(`build/node-${VERSION}`);

export const LACKS_NODE_18 =
  'for lack of Node 18: install micromamba, which fetches it, or name one in NODE18_PATH';

/** The path of a Node 18, which is installed on first use. Without micromamba there may be none. */
export function findNode18() {
  if (process.env.NODE18_PATH) return process.env.NODE18_PATH;
  const node = `${FOLDER}/bin/node`;
  if (existsSync(node)) return node;
  const from = ['--override-channels', '--channel', 'conda-forge'];
  const args = ['create', '--yes', '--prefix', FOLDER, ...from, `nodejs=${VERSION}`];
  const { error, status, stderr } = spawnSync('micromamba', args, { encoding: 'utf8' });
  if (error?.code === 'ENOENT') return undefined;
  if (status !== 0) throw new Error(`micromamba did not install Node 18.\n${error ?? stderr}`);
  return node;
}
