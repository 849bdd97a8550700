// The last release, from the repository's history, to show that later work has not slowed it.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { WORK_FOLDER } from '../data.js';

/** The contender's name. It has the layout `fast`. */
export const LAST_RELEASE = 'last release';
export const RELEASE_COMMIT = 'c4e981f';

const FILE = `${WORK_FOLDER}rangefreq-${RELEASE_COMMIT}.js`;

/** Returns false where git or the commit is absent, as in a shallow clone. */
export function extractRelease() {
  if (existsSync(FILE)) return true;
  let source;
  try {
    source = execFileSync('git', ['show', `${RELEASE_COMMIT}:dist/rangefreq.js`], {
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
  import(contender === LAST_RELEASE ? pathToFileURL(FILE).href : 'rangefreq');
