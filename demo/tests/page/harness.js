// Opens the built site in Chromium, and holds what it shows against a naive count.
import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { after, before } from 'node:test';
import axe from 'axe-core';
import { centreOf, launchChromium, settle } from '../../scripts/chromium.js';
import { serveSite } from '../../scripts/site.js';

export { centreOf, settle };

let site;
let browser;

before(async () => {
  [site, browser] = await Promise.all([serveSite({ base: '/some/sub/path/' }), launchChromium()]);
});
after(() => Promise.all([browser?.close(), site?.close()]));

/**
 * A page that fails its test if it logs an error, raises a dialog or asks for anything off the site.
 * Unless the address names a layout, the flights stay in the one they come in, which saves a build.
 */
export async function openPage(
  t,
  hash = '#',
  { beforeLoad, otherHost = site.url, expectedError, ...options } = {},
) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 900 }, ...options });
  const page = await context.newPage();
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.stack));
  page.on('dialog', (dialog) => faults.push(`dialog: ${dialog.message()}`) && dialog.dismiss());
  page.on('console', (message) => {
    if (message.type() === 'error' && !expectedError?.test(message.text()))
      faults.push(message.text());
  });
  context.on('request', (request) => {
    const isAllowed = [site.url, otherHost].some((start) => request.url().startsWith(start));
    if (!isAllowed || !['GET', 'HEAD'].includes(request.method()))
      faults.push(`request: ${request.url()}`);
  });
  t.after(async () => {
    await context.close();
    assert.deepEqual(faults, []);
  });
  const loaded = beforeLoad?.(page);
  await page.goto(site.url + (hash.includes('layout=') ? hash : `${hash || '#'}&layout=compact`));
  await loaded;
  await settle(page);
  return page;
}

export async function drag(page, from, distance) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(from.x + distance, from.y, { steps: 4 });
  await page.mouse.up();
}

export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

/** Each step lists where the fingers are, as distances across, or across and down, from a point. */
export async function touch(page, { x, y }, ...steps) {
  const session = await page.context().newCDPSession(page);
  let fingers = 0;
  for (const offsets of steps) {
    const type = offsets.length > fingers ? 'touchStart' : 'touchMove';
    const touchPoints = offsets.map((offset, id) => {
      const [across, down = 0] = [offset].flat();
      return { id, x: x + across, y: y + down };
    });
    await session.send('Input.dispatchTouchEvent', { type, touchPoints });
    fingers = offsets.length;
  }
  await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await settle(page);
}

export const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

/** Goes to a view of the flights as a pasted address does, without a new layout. */
export async function visit(page, fields) {
  await page.evaluate((hash) => (location.hash = hash), `${fields}&layout=compact`);
  await settle(page);
}

export async function typeRange(page, from, to) {
  if (await page.isHidden('#range-form')) await page.click('#range-span');
  await page.fill('#range-from', from);
  await page.fill('#range-to', to);
  await page.keyboard.press('Enter');
}

/** Presses a button, and gives the file that the page saves. */
export async function download(page, name) {
  const [file] = await Promise.all([page.waitForEvent('download'), press(page, name)]);
  const bytes = await readFile(await file.path());
  return { name: file.suggestedFilename(), bytes, lines: String(bytes).split('\r\n') };
}

/** Drops a file on the page, as from the desktop. `padding` adds so many zero bytes before the `tail`. */
export async function drop(page, name, content, padding = 0, tail = '') {
  const dataTransfer = await page.evaluateHandle(
    ([name, padding, ...parts]) => {
      const [head, tail] = parts.map((base64) =>
        Uint8Array.from(atob(base64), (character) => character.charCodeAt(0)),
      );
      const megabyte = new Blob([new Uint8Array(1e6)]);
      const transfer = new DataTransfer();
      transfer.items.add(new File([head, ...Array(padding / 1e6).fill(megabyte), tail], name));
      return transfer;
    },
    [name, padding, ...[content, tail].map((part) => Buffer.from(part).toString('base64'))],
  );
  await page.dispatchEvent('body', 'dragover', { dataTransfer });
  assert.ok(await page.isVisible('#drop-curtain'));
  await page.dispatchEvent('#drop-curtain', 'drop', { dataTransfer });
}

/** The range, the threshold and the answers, read from the text of the paper's tab. */
export async function readPage(page) {
  await settle(page);
  if (await page.isHidden('#majorities')) await page.click('#paper-tab');
  await settle(page);
  return page.evaluate(() => {
    const text = (selector, root = document) => root.querySelector(selector).textContent;
    const number = (text) => parseInt(text.replaceAll(',', ''));
    const entries = (id) =>
      [...document.querySelectorAll(`#${id} .entry`)].map((entry) => [
        text('.value', entry),
        number(text('.count', entry)),
      ]);
    const [start, end, tau] = text('#majorities-call')
      .match(/[\d.]+/g)
      .map(Number);
    return {
      start,
      end,
      tau,
      span: text('#range-span'),
      rows: number(text('#range-rows')),
      majorityCount: number(text('#majorities-summary')),
      majorities: entries('majorities'),
      top: entries('top'),
      mode: entries('mode'),
      minority: entries('minority'),
      distinct: number(text('#distinct-count')),
      raceCheck: text('#race-check'),
    };
  });
}

/** `[label, count]` pairs, by falling count and then by rising value, with null last. */
export function naiveCounts(values, start = 0, end = values.length) {
  const counts = new Map();
  for (let row = start; row < end; row++)
    counts.set(values[row], (counts.get(values[row]) ?? 0) + 1);
  return [...counts]
    .sort(([a, m], [b, n]) => n - m || (a === null) - (b === null) || (a < b ? -1 : 1))
    .map(([value, count]) => [String(value ?? '(missing)'), count]);
}

/**
 * Checks every answer of the paper's tab against the rows, which are in order, and returns what it shows.
 * With `times`, the rows are found from the dates that the page spells out.
 */
export async function assertAnswers(page, values, times) {
  const shown = await readPage(page);
  const { start, end, tau } = shown;
  const [low, high] = shown.span.split(' to ');
  if (times) {
    const firstRowFrom = (date) => {
      const bound = Date.parse(`${date} UTC`);
      let row = 0;
      while (row < times.length && times[row] < bound) row++;
      return row;
    };
    assert.deepEqual([start, end], [firstRowFrom(low), firstRowFrom(high)]);
  } else {
    assert.equal(shown.span.replaceAll(',', ''), `rows ${start + 1} to ${end}`);
  }

  const counts = naiveCounts(values, start, end);
  const majorities = counts.filter(([, count]) => count / (end - start) >= tau);
  const minorities = new Map(counts.slice(majorities.length));
  assert.equal(shown.rows, end - start);
  assert.equal(shown.majorityCount, majorities.length);
  assert.deepEqual(shown.majorities, majorities.slice(0, Math.max(shown.majorities.length, 10)));
  assert.deepEqual(shown.top, counts.slice(0, 10));
  assert.deepEqual(shown.mode, counts.slice(0, 1));
  assert.equal(shown.distinct, counts.length);
  assert.equal(shown.minority.length, Math.min(minorities.size, 1));
  for (const [label, count] of shown.minority) assert.equal(count, minorities.get(label));
  assert.match(shown.raceCheck, /^Both agree/);
  return shown;
}

export async function assertText(page, selector, expected) {
  await settle(page);
  assert.match(await page.locator(selector).innerText(), expected);
}

/** Runs axe-core on the page as it stands, or on a part of it, in light and in dark. */
export async function assertAccessible(page, part = 'html') {
  await settle(page);
  if (await page.evaluate(() => !globalThis.axe)) await page.evaluate(axe.source);
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await page.evaluate(
      (part) => globalThis.axe.run(part, { resultTypes: ['violations'] }),
      part,
    );
    const faults = violations.flatMap(({ id, nodes }) =>
      nodes.map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`),
    );
    assert.deepEqual(faults, [], colorScheme);
  }
}
