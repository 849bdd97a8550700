/** @import { Page } from 'playwright-core' */

export { launchChromium } from '../../scripts/browser.js';

const PATIENCE_MILLISECONDS = 60_000;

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
      if (performance.now() > deadline)
        throw new Error(`${busy.outerHTML.slice(0, 80)} is still busy.`);
    }
  }, PATIENCE_MILLISECONDS);
}

/**
 * The middle of an element, which is brought on screen, in the page's pixels.
 * @param {Page} page
 * @param {string} selector
 */
export async function centreOf(page, selector) {
  await page.locator(selector).scrollIntoViewIfNeeded();
  const box = await page.locator(selector).boundingBox();
  if (!box) throw new Error(`${selector} is not on the screen.`);
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}
