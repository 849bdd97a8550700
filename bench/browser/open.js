// Opens page.js in Chromium, where its exports are those of `benchmark`.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { launchChromium, serveFolder } from '../../scripts/browser.js';
import { WORK_FOLDER } from '../data.js';

/**
 * @template T
 * @param {(page: import('playwright-core').Page, chromium: import('playwright-core').Browser) => Promise<T>} work
 */
export async function withPage(work) {
  await build({
    entryPoints: [fileURLToPath(new URL('page.js', import.meta.url))],
    outfile: `${WORK_FOLDER}page.js`,
    bundle: true,
    globalName: 'benchmark',
  });
  writeFileSync(`${WORK_FOLDER}index.html`, '<script src="page.js"></script>');
  const [server, chromium] = [await serveFolder(WORK_FOLDER), await launchChromium()];
  try {
    const page = await chromium.newPage();
    await page.goto(server.url);
    return await work(page, chromium);
  } finally {
    await chromium.close();
    server.close();
  }
}
