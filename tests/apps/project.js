// A user's project, outside the checkout, with the package installed.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

export const tool = (name) => resolve('node_modules/.bin', name);

export class Project {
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
    return execFileSync(program, args, { cwd: this.folder, encoding: 'utf8', stdio: 'pipe' });
  }
}

/** An expression that uses the package, and what it gives. */
export const USE = `JSON.stringify(FrequencyIndex.from('abacab').majorities(0, 6, 0.3))`;
export const ANSWER = '[{"value":"a","count":3},{"value":"b","count":2}]';
