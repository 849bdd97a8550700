// Turns the README and docs/ into pages that the site carries.

import { cp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { posix } from 'node:path';
import { Marked } from 'marked';
import { gfmHeadingId } from 'marked-gfm-heading-id';

const STYLES = createRequire(import.meta.url).resolve('github-markdown-css');
const PAGE_STYLES = `
body.markdown-body { box-sizing: border-box; max-width: 920px; margin: auto; padding: 20px 16px 48px; }
.markdown-body nav { display: flex; gap: 20px; }
.markdown-body main a { text-decoration: underline; }
.markdown-body img { height: auto; }
`;

/** @param {string} path From the package's root. */
const pageOf = (path) =>
  path === 'README.md' ? 'index.html' : posix.basename(path, '.md') + '.html';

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
 * @param {string} markdown
 * @param {string} path
 * @param {string[]} paths
 */
function htmlOf(markdown, path, paths) {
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
  const title = /<h1.*?>(.*?)<\/h1>/.exec(body)?.[1].replace(/<.*?>/g, '');
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${title} · the rangefreq manual</title>
<link rel="icon" href="icon.svg">
<link rel="stylesheet" href="manual.css">
<body class="markdown-body">
<nav><a href="../">Demo</a><a href="index.html">Manual</a></nav>
<main>
${body}</main>
`;
}

/**
 * @param {URL} root The package's folder.
 * @param {URL} output
 */
export async function writeManual(root, output) {
  const names = (await readdir(new URL('docs', root))).filter((name) => name.endsWith('.md'));
  const paths = ['README.md', ...names.map((name) => `docs/${name}`)];
  await rm(output, { recursive: true, force: true });
  await cp(new URL('docs/images', root), new URL('images', output), { recursive: true });
  await cp(new URL('demo/src/icon.svg', root), new URL('icon.svg', output));
  await writeFile(new URL('manual.css', output), (await readFile(STYLES, 'utf8')) + PAGE_STYLES);
  for (const path of paths) {
    const markdown = await readFile(new URL(path, root), 'utf8');
    await writeFile(new URL(pageOf(path), output), htmlOf(markdown, path, paths));
  }
}
