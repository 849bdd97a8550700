// Runs the JavaScript examples of the manual. `expression; // => value` asserts the value, and an
// example that starts with `// name.js` is that file, for the next example to use. One that uses
// `document` gets an empty page. The files of pages, and changes to them that start with `// in`, are
// run in Chromium by the tests in apps/.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, resolve } from 'node:path';
import { test } from 'node:test';
import { entryUrl } from './support/library.js';

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  'demo/README.md',
  'demo/files.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

// Inside the checkout, where the examples find the libraries that they import.
const FOLDER = resolve('build/examples');
rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER, { recursive: true });
for (const name of ['flights-3m.parquet', 'flights-200k.arrow']) {
  symlinkSync(resolve('node_modules/vega-datasets/data', name), resolve(FOLDER, name));
}

writeFileSync(
  resolve(FOLDER, 'empty-page.js'),
  `import { Window } from 'happy-dom';
  const window = new Window();
  const { document, navigator, Element, SVGElement } = window;
  Object.assign(globalThis, { window, document, Element, SVGElement, IS_REACT_ACT_ENVIRONMENT: true });
  globalThis.navigator ??= navigator;`,
);

function runnable(example) {
  const page = example.includes('document.') ? "import './empty-page.js';" : '';
  const asserted = example.replace(/^(.+);\s+\/\/ => (.+)$/gm, 'assert.deepEqual($1, $2);');
  const linked = asserted
    .replaceAll("'rangefreq'", `'${entryUrl}'`)
    .replaceAll("'rangefreq/parquet'", `'${new URL('parquet.js', entryUrl)}'`);
  return `${page}import assert from 'node:assert/strict';\n${linked}`;
}

const anchorsOf = (file) =>
  [...readFileSync(file, 'utf8').matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

function leadsSomewhere(page, target) {
  const [path, anchor] = target.split('#');
  const file = path ? resolve(dirname(page), path) : page;
  return existsSync(file) && (!anchor || anchorsOf(file).includes(anchor));
}

for (const page of PAGES) {
  const text = readFileSync(page, 'utf8');
  [...text.matchAll(/^```js\n([^]*?)^```/gm)].forEach(([, example], i) => {
    const [, name] = example.match(/^\/\/ (\S+\.js)\n/) ?? [];
    if (example.startsWith('// in ')) return;
    if (name) return writeFileSync(resolve(FOLDER, name), runnable(example));
    test(`${page}, example ${i + 1}`, () => {
      assert.match(example, /\/\/ => /);
      writeFileSync(resolve(FOLDER, 'example.js'), runnable(example));
      execFileSync(process.execPath, ['example.js'], { cwd: FOLDER, timeout: 120_000 });
    });
  });

  test(`${page} links to files and headings that exist`, () => {
    const targets = [...text.matchAll(/\]\((?!https?:)([^)]+)/g)].map(([, target]) => target);
    assert.deepEqual(
      targets.filter((target) => !leadsSomewhere(page, target)),
      [],
    );
  });
}
