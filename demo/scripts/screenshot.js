// Takes the picture that the README shows: late flights from Chicago, against the weeks before.
import { fileURLToPath } from 'node:url';
import { launchChromium, settle } from './chromium.js';
import { serveSite } from './site.js';

const path = fileURLToPath(new URL('../../docs/images/demo.png', import.meta.url));
const site = await serveSite();
const browser = await launchChromium();
try {
  const page = await browser.newPage({
    viewport: { width: 1280, height: 778 },
    deviceScaleFactor: 2,
  });
  await page.goto(`${site.url}#is.origin=ORD&from.delay=15&compare=1`);
  await settle(page);
  // The command names this server's port, which means nothing to a reader.
  await page.locator('.masthead .install').evaluate((code) => code.remove());
  await page.screenshot({ path });
  console.log(`Wrote ${path}`);
} finally {
  await browser.close();
  await site.close();
}
