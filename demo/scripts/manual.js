// Turns the project's Markdown files into pages that the site carries.

import { cp, readFile, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { posix } from 'node:path';
import { Marked } from 'marked';
import { gfmHeadingId } from 'marked-gfm-heading-id';

const STYLES = createRequire(import.meta.url).resolve('github-markdown-css');
const PAGE_STYLES = `
body.markdown-body { box-sizing: border-box; max-width: 920px; margin: auto; padding: 20px 16px 48px; }
.markdown-body nav { display: flex; flex-wrap: wrap; gap: 4px 16px; margin-bottom: 24px; font-size: 14px; }
.markdown-body nav [aria-current] { color: inherit; font-weight: 600; }
.markdown-body main a { text-decoration: underline; }
.markdown-body img { height: auto; }
`;

/** The names that would not follow from a file's own. */
const NAMES = new Map([
  ['README.md', 'index'],
  ['demo/README.md', 'demo'],
]);

/** @param {string} path From the package's root. */
const pageOf = (path) => `${NAMES.get(path) ?? posix.basename(path, '.md').toLowerCase()}.html`;

/** @param {string} markdown */
const titleOf = (markdown) => /^# (.*)/m.exec(markdown)?.[1].replaceAll('`', '');

/**
 * Where a link leads on the site. Source files are not there.
 * @param {string} href
 * @param {string} from The page that has the link.
 * @param {string[]} paths All the pages.
 */
function addressOf(href, from, paths) {
  if (/^(#|\w+:)/.test(href)) return href;
  const [file, hash] = href.split('#');
  const path = posix.join(posix.dirname(from), file);
  if (path.startsWith('docs/images/')) return posix.relative('docs', path);
  return paths.includes(path) ? pageOf(path) + (hash ? `#${hash}` : '') : undefined;
}

/**
 * @param {string} path
 * @param {Map<string, string>} pages The Markdown of each, by its path.
 */
function htmlOf(path, pages) {
  const markdown = String(pages.get(path));
  const paths = [...pages.keys()];
  const marked = new Marked(gfmHeadingId(), {
    walkTokens(token) {
      if (token.type !== 'link' && token.type !== 'image') return;
      token.href = addressOf(token.href, path, paths);
      if (!token.href) token.type = 'text';
    },
  });
  // Tables and code can be wider than the page, and must then scroll for the keyboard too.
  const body = marked
    .parse(markdown, { async: false })
    .replace(/<(pre|table)>/g, '<$1 tabindex="0">');
  const links = [...pages].map(
    ([other, text]) =>
      `<a href="${pageOf(other)}"${other === path ? ' aria-current="page"' : ''}>${titleOf(text)}</a>`,
  );
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${titleOf(markdown)} · the rangefreq manual</title>
<link rel="icon" href="icon.svg">
<link rel="stylesheet" href="manual.css">
<body class="markdown-body">
<nav><a href="../">← Open the demo</a>${links.join('')}</nav>
<main>
${body}</main>
`;
}

/**
 * @param {URL} root The package's folder.
 * @param {URL} output
 */
export async function writeManual(root, output) {
  /** @param {string} path */
  const read = (path) => readFile(new URL(path, root), 'utf8');
  // The README ends with a table of the pages, and links to the demo's and the contributors'.
  const contents = (await read('README.md')).split('\n## Manual\n')[1];
  const paths = Array.from(contents.matchAll(/\]\(([\w/-]+\.md)\)/g), ([, path]) => path).flatMap(
    (path) => (path === 'demo/README.md' ? [path, 'demo/files.md'] : path),
  );
  const pages = new Map();
  for (const path of ['README.md', ...paths]) pages.set(path, await read(path));
  await rm(output, { recursive: true, force: true });
  await cp(new URL('docs/images', root), new URL('images', output), { recursive: true });
  await cp(new URL('demo/src/icon.svg', root), new URL('icon.svg', output));
  await writeFile(new URL('manual.css', output), (await readFile(STYLES, 'utf8')) + PAGE_STYLES);
  for (const path of pages.keys())
    await writeFile(new URL(pageOf(path), output), htmlOf(path, pages));
}
