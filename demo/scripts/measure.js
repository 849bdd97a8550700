// Measures the built page in Chromium: how soon it answers, how smoothly it brushes, and how long
// it ever stalls while a large file loads.

/** @import { CDPSession, Page } from 'playwright-core' */

import { mkdtemp, rm, stat, writeFile } from 'node:fs/promises';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { LAYOUTS } from '../src/data/columns.js';
import { formatBytes, formatCount } from '../src/format.js';
import { centreOf, launchChromium, settle } from './chromium.js';
import { pageViewsCsv } from './sample-csv.js';
import { serveSite } from './site.js';

const LOADS = 5;
const MOTION_MILLISECONDS = 4000;
const DRAG_PIXELS = 400;
const MOUSE_PERIOD_MILLISECONDS = 8;
const CSV_ROWS = 1_000_000;

const site = await serveSite();
const browser = await launchChromium();
const folder = await mkdtemp(join(tmpdir(), 'rangefreq-demo-'));

/**
 * Runs a measurement on a page of its own, with an empty cache.
 * @template T
 * @param {string} hash
 * @param {(page: Page) => Promise<T>} measure
 */
async function onPage(hash, measure) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
  try {
    await page.addInitScript(markFirstAnswer);
    await page.goto(site.url + hash);
    await settle(page);
    return await measure(page);
  } finally {
    await page.close();
  }
}

/** Runs in the page, and marks the end of the first frame that has a bar in it. */
function markFirstAnswer() {
  if (document.querySelector('#majorities .entry')) setTimeout(() => performance.mark('answer'));
  else requestAnimationFrame(markFirstAnswer);
}

/** @param {Page} page */
function timeToFirstAnswer(page) {
  return page.evaluate(() => performance.getEntriesByName('answer')[0].startTime);
}

/** @typedef {(page: Page, session: CDPSession) => Promise<void>} Motion */

/**
 * Like a real mouse, this sends moves at its own pace. Playwright's would wait for the page.
 * @type {Motion}
 */
async function dragToAndFro(page, session) {
  const { x, y } = await centreOf(page, '#brush-whole');
  await page.mouse.move(x, y);
  await page.mouse.down();
  const moves = [];
  for (const started = performance.now(); performance.now() - started < MOTION_MILLISECONDS;) {
    const lap = ((performance.now() - started) / 2) % (2 * DRAG_PIXELS);
    const at = { x: x + Math.min(lap, 2 * DRAG_PIXELS - lap), y };
    moves.push(
      session.send('Input.dispatchMouseEvent', { type: 'mouseMoved', button: 'left', ...at }),
    );
    await sleep(MOUSE_PERIOD_MILLISECONDS);
  }
  await Promise.all(moves);
}

/**
 * The page moves the brush itself, so no processor time goes to faking a mouse.
 * @type {Motion}
 */
async function play(page) {
  await page.dispatchEvent('#play', 'click');
  await sleep(MOTION_MILLISECONDS);
}

/**
 * Counts the frames while the brush moves, and those that show the answer for a new range.
 * @param {Page} page
 * @param {Motion} move
 */
async function countFrames(page, move) {
  const session = await page.context().newCDPSession(page);
  const frames = await page.evaluateHandle(() => {
    /** @type {{ time: number, call?: string | null }[]} */
    const frames = [];
    requestAnimationFrame(function record(time) {
      frames.push({ time, call: document.querySelector('#majorities-call')?.textContent });
      requestAnimationFrame(record);
    });
    return frames;
  });
  await move(page, session);

  const all = await frames.jsonValue();
  const answers = all.filter(({ call }, i) => i > 0 && call !== all[i - 1].call);
  const moving = all.slice(all.indexOf(answers[0]), all.indexOf(answers[answers.length - 1]) + 1);
  const gaps = moving.slice(1).map(({ time }, i) => time - moving[i].time);
  const seconds = gaps.reduce((sum, gap) => sum + gap) / 1000;
  return (
    `${(gaps.length / seconds).toFixed(1)} frames/s, ` +
    `${((answers.length - 1) / seconds).toFixed(1)} answers/s, ` +
    `longest frame ${Math.max(...gaps).toFixed(0)} ms`
  );
}

/**
 * Opens a file, while a timer notes the longest time that the main thread keeps it waiting.
 * @param {Page} page
 * @param {string} path
 */
async function loadFile(page, path) {
  const stall = await page.evaluateHandle(() => {
    const stall = { longest: 0, last: performance.now() };
    setInterval(() => {
      stall.longest = Math.max(stall.longest, performance.now() - stall.last);
      stall.last = performance.now();
    }, 4);
    return stall;
  });
  const started = performance.now();
  await page.setInputFiles('#file', path);
  await page.locator('#file-options').waitFor();
  const seconds = (performance.now() - started) / 1000;
  await settle(page);
  const { longest } = await stall.jsonValue();
  return `first answer after ${seconds.toFixed(1)} s, longest stall ${longest.toFixed(0)} ms`;
}

try {
  console.log(`${cpus()[0].model}, ${cpus().length} cores, Chromium ${browser.version()}`);

  const times = [];
  for (let i = 0; i < LOADS; i++) times.push(await onPage('', timeToFirstAnswer));
  const sorted = times.sort((a, b) => a - b).map(formatCount);
  console.log(`First answer: median ${sorted[LOADS >> 1]} ms, slowest ${sorted.at(-1)} ms`);

  for (const [column, tau] of [
    ['origin', 0.02],
    ['route', 0.001],
  ]) {
    for (const layout of LAYOUTS) {
      const hash = `#column=${column}&layout=${layout}&tau=${tau}`;
      for (const [name, move] of Object.entries({ drag: dragToAndFro, play })) {
        const result = await onPage(hash, (page) => countFrames(page, move));
        console.log(`${column}, ${layout}, tau ${tau}, ${name}: ${result}`);
      }
    }
  }

  const path = join(folder, 'views.csv');
  await writeFile(path, pageViewsCsv(CSV_ROWS));
  const size = formatBytes((await stat(path)).size);
  const result = await onPage('', (page) => loadFile(page, path));
  console.log(`CSV of ${formatCount(CSV_ROWS)} rows, ${size}: ${result}`);
} finally {
  await browser.close();
  await site.close();
  await rm(folder, { recursive: true });
}
