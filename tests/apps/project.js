// A user's project, outside the checkout, with the package installed.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

export const tool = (name) => resolve('node_modules/.bin', name);

const HOSTS = resolve('tests/apps/hosts');

/**
 * A file of the runtimes and compilers that only these tests need. They are large, and their
 * commands clash with the project's own, so they have a package of their own, installed on first use.
 */
export function hostFile(path) {
  const age = (name) => statSync(join(HOSTS, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (age('node_modules/.package-lock.json') < age('package-lock.json'))
    execFileSync('npm', ['ci', '--ignore-scripts', '--no-audit', '--no-fund'], { cwd: HOSTS });
  return join(HOSTS, 'node_modules', path);
}

export class Project {
  // Bun would otherwise report a crash to its makers.
  env = { ...process.env, DO_NOT_TRACK: '1' };

  constructor() {
    this.folder = mkdtempSync(join(tmpdir(), 'rangefreq-app-'));
    process.once('exit', () => rmSync(this.folder, { recursive: true, force: true }));
    this.write({ 'package.json': '{ "private": true, "type": "module" }' });
  }

  static withTarball(...flags) {
    const project = new Project();
    project.tarball = project.run('npm', 'pack', '--silent', resolve('.')).trim();
    project.install(`./${project.tarball}`, ...flags);
    return project;
  }

  install(...args) {
    this.run('npm', 'install', '--offline', '--no-audit', '--no-fund', ...args);
  }

  path(name) {
    return join(this.folder, name);
  }

  write(files) {
    for (const [name, contents] of Object.entries(files)) writeFileSync(this.path(name), contents);
  }

  run(program, ...args) {
    const options = { cwd: this.folder, encoding: 'utf8', stdio: 'pipe', env: this.env };
    try {
      return execFileSync(program, args, options);
    } catch (error) {
      // Compilers give their reasons on the standard output.
      error.message += `\n${error.stdout}`;
      throw error;
    }
  }
}

/** An expression that uses the package, and what it gives. */
export const USE = `JSON.stringify(FrequencyIndex.from('abacab').majorities(0, 6, 0.3))`;
export const ANSWER = '[{"value":"a","count":3},{"value":"b","count":2}]';
