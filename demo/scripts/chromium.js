/** @import { Page } from 'playwright-core' */

import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];
const PATIENCE_MILLISECONDS = 60_000;
const QUIET = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];

export function launchChromium() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const places = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  const executablePath = process.env.CHROMIUM_PATH || places.find((place) => existsSync(place));
  if (!executablePath) throw new Error('Install Chromium, or set CHROMIUM_PATH to its program.');
  return chromium.launch({ executablePath, args: QUIET });
}

/**
 * Waits until the page has drawn what it was asked to, and nothing on it is still being worked out.
 * @param {Page} page
 */
export async function settle(page) {
  await page.evaluate(async (patience) => {
    const nextFrame = () => new Promise(requestAnimationFrame);
    const deadline = performance.now() + patience;
    await nextFrame();
    await nextFrame();
    for (let busy; (busy = document.querySelector('[aria-busy="true"]')); await nextFrame()) {
      if (performance.now() > deadline) throw new Error(`#${busy.id} is still busy.`);
    }
  }, PATIENCE_MILLISECONDS);
}

/**
 * The middle of an element, in the page's pixels.
 * @param {Page} page
 * @param {string} selector
 */
export async function centreOf(page, selector) {
  const box = await page.locator(selector).boundingBox();
  if (!box) throw new Error(`${selector} is not on the screen.`);
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}
