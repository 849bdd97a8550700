// Takes the picture of the opening view that the README shows.
import { fileURLToPath } from 'node:url';
import { launchChromium, settle } from './chromium.js';
import { serveSite } from './site.js';

const path = fileURLToPath(new URL('../../docs/images/demo.png', import.meta.url));
const site = await serveSite();
const browser = await launchChromium();
try {
  const page = await browser.newPage({
    viewport: { width: 1280, height: 904 },
    deviceScaleFactor: 2,
  });
  await page.goto(site.url);
  await settle(page);
  await page.screenshot({ path });
  console.log(`Wrote ${path}`);
} finally {
  await browser.close();
  await site.close();
}
