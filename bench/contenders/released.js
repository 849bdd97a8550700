// The first release, from the repository's history, to show that later work has not slowed it.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { WORK_FOLDER } from '../data.js';

/** The contender's name. It has the layout `fast`. */
export const RELEASED = 'released';
export const RELEASED_COMMIT = 'b2ab003';

const FILE = `${WORK_FOLDER}rangefreq-${RELEASED_COMMIT}.js`;

/** Returns false where git or the commit is absent, as in a shallow clone. */
export function extractReleased() {
  if (existsSync(FILE)) return true;
  let source;
  try {
    source = execFileSync('git', ['show', `${RELEASED_COMMIT}:dist/rangefreq.js`], {
      cwd: new URL('.', import.meta.url),
      stdio: ['ignore', 'pipe', 'ignore'],
    });
  } catch {
    return false;
  }
  mkdirSync(WORK_FOLDER, { recursive: true });
  writeFileSync(FILE, source);
  return true;
}

/**
 * The package that a layout, or the release, comes from.
 * @param {string} contender
 * @returns {Promise<typeof import('rangefreq')>}
 */
export const libraryOf = (contender) =>
  import(contender === RELEASED ? pathToFileURL(FILE).href : 'rangefreq');
