// Earlier releases, from the repository's history, to show that later work has not slowed them.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { WORK_FOLDER } from '../data.js';

/** The contenders' names. Both have the layout `fast`. */
export const RELEASED = 'released';
export const LAST_RELEASE = 'last release';

/** @type {Record<string, string>} */
export const RELEASE_COMMITS = { [RELEASED]: 'b2ab003', [LAST_RELEASE]: 'c4e981f' };

/** @param {string} release */
const fileOf = (release) => `${WORK_FOLDER}rangefreq-${RELEASE_COMMITS[release]}.js`;

/**
 * Returns false where git or the commit is absent, as in a shallow clone.
 * @param {string} release
 */
export function extractRelease(release) {
  if (existsSync(fileOf(release))) return true;
  let source;
  try {
    source = execFileSync('git', ['show', `${RELEASE_COMMITS[release]}:dist/rangefreq.js`], {
      cwd: new URL('.', import.meta.url),
      stdio: ['ignore', 'pipe', 'ignore'],
    });
  } catch {
    return false;
  }
  mkdirSync(WORK_FOLDER, { recursive: true });
  writeFileSync(fileOf(release), source);
  return true;
}

/**
 * The package that a layout, or a release, comes from.
 * @param {string} contender
 * @returns {Promise<typeof import('rangefreq')>}
 */
export const libraryOf = (contender) =>
  import(contender in RELEASE_COMMITS ? pathToFileURL(fileOf(contender)).href : 'rangefreq');
