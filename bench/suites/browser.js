// Runs browser/page.js in Chromium.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { launchChromium, serveFolder } from '../../scripts/browser.js';
import { WORK_FOLDER } from '../data.js';

/** @param {{ data: string }} job */
export default async function browser({ data }) {
  await build({
    entryPoints: [fileURLToPath(new URL('../browser/page.js', import.meta.url))],
    outfile: `${WORK_FOLDER}page.js`,
    bundle: true,
    globalName: 'benchmark',
  });
  writeFileSync(`${WORK_FOLDER}index.html`, '<script src="page.js"></script>');
  const [server, chromium] = [await serveFolder(WORK_FOLDER), await launchChromium()];
  try {
    const page = await chromium.newPage();
    await page.goto(server.url);
    return await page.evaluate(`benchmark.run(${JSON.stringify(data)})`);
  } finally {
    await chromium.close();
    server.close();
  }
}
