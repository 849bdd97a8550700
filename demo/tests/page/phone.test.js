import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readDashboard } from './dashboard.js';
import {
  assertAccessible,
  assertText,
  centreOf,
  openPage,
  PHONE,
  press,
  settle,
  touch,
  visit,
} from './harness.js';

const WEEK = 'range=2001-03-12_2001-03-19';
const UPWARDS = [[[0, 0]], [[3, -4]], [[8, -30]], [[14, -70]]];

test('works under a finger, at 320 px', async (t) => {
  const page = await openPage(t, `#${WEEK}`, { ...PHONE, viewport: { width: 320, height: 640 } });
  async function swipe(selector, ...steps) {
    await touch(page, await centreOf(page, selector), ...steps);
    return (await readDashboard(page)).range;
  }

  await t.test(
    'a week is moved by its middle, and resized by the grip that is touched',
    async () => {
      const {
        range: [start, end],
      } = await readDashboard(page);
      const [low, high] = await swipe('#outline', [0], [20], [40]);
      assert.ok(low > start && high - low === end - start);
      const [earlier, same] = await swipe('#grip-start', [0], [-10], [-20]);
      assert.ok(earlier < low && same === high);
      await visit(page, WEEK);
      const [kept, later] = await swipe('#grip-end', [0], [10], [20]);
      assert.ok(kept === start && later > end);
    },
  );

  await t.test('a tap on a histogram reads its bar out, with the chip in sight', async () => {
    await page.locator('[data-column=distance] .plot').tap({ position: { x: 40, y: 20 } });
    const { rows, chips } = await readDashboard(page);
    const bounds = chips[0].replace('distance is ', '');
    const reading = await page.textContent('[data-column=distance] .reading');
    assert.equal(reading, `${bounds}: ${rows.toLocaleString('en-US')} flights`);
    const chip = await page.locator('.chip').boundingBox();
    assert.ok(chip.y >= 0 && chip.y < 640 && (await page.evaluate(() => scrollY)) > 640);
  });

  await t.test('nothing is cut off, and exclude stands apart from keep', async () => {
    await visit(
      page,
      `${WEEK}&p95=distance&compare=1&rows=1&has.route=chicago&zone=America/Los_Angeles`,
    );
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
    assert.ok((await page.getByLabel('Rank by').boundingBox()).width > 200);
    assert.ok(
      (await page.locator('label:has(#rank)').boundingBox()).x + 40 <
        (await page.locator('#rank').boundingBox()).x,
    );
    const [keep, exclude] = await Promise.all(
      ['.keep', '.exclude'].map((part) => page.locator(part).first().boundingBox()),
    );
    assert.ok(exclude.width >= 40 && exclude.x - (keep.x + keep.width) >= 8);
    await assertAccessible(page);
  });

  await t.test('a swipe up the page scrolls it, and selects nothing', async () => {
    await visit(page, WEEK);
    await page.evaluate(() => scrollTo(0, 0));
    const { range } = await readDashboard(page);
    assert.deepEqual(await swipe('#plot', ...UPWARDS), range);
    await page.waitForFunction(() => scrollY > 0);

    await press(page, 'Under the hood');
    await settle(page);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
    const selection = await page.textContent('#step-range');
    await touch(page, await centreOf(page, '#letters span:nth-child(30)'), ...UPWARDS);
    assert.equal(await page.textContent('#step-range'), selection);
    await page.locator('#letters span').nth(3).tap();
    await assertText(page, '#step-range', /^Rows 3 up to 4 /);
  });
});
