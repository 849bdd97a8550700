// Measures the built page in Chromium: how soon it answers, how smoothly it brushes, how long a
// click takes, and how long its main thread is ever busy.

/** @import { Page } from 'playwright-core' */

import { mkdtemp, rm, stat, writeFile } from 'node:fs/promises';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { formatBytes, formatCount } from '../src/format.js';
import { launchChromium, settle } from './chromium.js';
import { countFrames, drag, pressing, processorTime } from './frames.js';
import { pageViewsCsv } from './sample-csv.js';
import { serveSite } from './site.js';

const CSV_ROWS = 1_000_000;
const CLICKS = 5;

const BY_SUM = '#sum=distance';
const TWO_FILTERS = `${BY_SUM}&is.origin=ORD&from.delay=15`;
const MOTIONS = /** @type {const} */ ([
  ['Two filters, by a sum, dragging', TWO_FILTERS, drag],
  ['Two filters, by a sum, Sweep', TWO_FILTERS, pressing('#play')],
  ['The same, comparing, Sweep', `${TWO_FILTERS}&compare=1`, pressing('#play')],
  ['No filter, by p95, Sweep', '#p95=delay', pressing('#play')],
  ['Two filters, by a sum, Live', TWO_FILTERS, pressing('#live')],
]);
const CLICKED = [
  ['Keeping an origin, by rows', '#', '[data-column=origin] .keep'],
  ['Keeping an origin, by a sum', BY_SUM, '[data-column=origin] .keep'],
  ['A third filter, by a sum', TWO_FILTERS, '[data-column=destination] .keep'],
  ['Excluding an origin, by rows', '#', '[data-column=origin] .exclude'],
  ['Excluding an origin, by a sum', BY_SUM, '[data-column=origin] .exclude'],
];

/** @param {number[]} values */
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Runs in the page, and marks the end of the first frame that has a value in it. */
function markFirstAnswer() {
  if (document.querySelector('.value-row')) setTimeout(() => performance.mark('answer'));
  else requestAnimationFrame(markFirstAnswer);
}

/**
 * @param {Page} page
 * @param {string} url
 */
async function timeLoading(page, url) {
  await page.addInitScript(markFirstAnswer);
  await page.addInitScript(watchLongTasks);
  await page.goto(url);
  await settle(page);
  const { answer, bytes, ready } = await page.evaluate(() => {
    const answer = performance.getEntriesByName('answer')[0].startTime;
    const files = /** @type {PerformanceResourceTiming[]} */ (
      performance.getEntriesByType('resource')
    );
    const needed = files.filter(({ responseEnd }) => responseEnd <= answer);
    const bytes = needed.reduce((sum, { decodedBodySize }) => sum + decodedBodySize, 0);
    return { answer, bytes, ready: performance.now() };
  });
  return `${formatCount(answer)} ms and ${formatBytes(bytes)}; fast layout after ${formatCount(ready)} ms`;
}

/**
 * @param {Page} page
 * @param {string} hash
 */
async function show(page, hash) {
  await page.evaluate((hash) => (location.hash = hash), hash);
  await settle(page);
}

/**
 * Runs in the page: from a click until every panel has drawn its answer.
 * @param {HTMLElement} button
 */
async function timeClick(button) {
  const started = performance.now();
  button.click();
  do await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  while (document.querySelector('[aria-busy="true"]'));
  return performance.now() - started;
}

/**
 * Clicks each of a list's first values, from the same view.
 * @param {Page} page
 * @param {string} hash
 * @param {string} selector
 */
async function timeClicks(page, hash, selector) {
  /** @type {number[]} */
  const waits = [];
  const costs = [];
  for (let place = 0; place < CLICKS; place++) {
    await show(page, hash);
    const button = await page.locator(selector).nth(place).elementHandle();
    if (!button) throw new Error(`${selector} is not on the page.`);
    costs.push(await processorTime(page, async () => waits.push(await button.evaluate(timeClick))));
  }
  const [middle, slowest, cost] = [median(waits), Math.max(...waits), median(costs)].map(
    formatCount,
  );
  return `median ${middle} ms, slowest ${slowest} ms, ${cost} ms of processor`;
}

/** Runs in the page, and keeps the browser's reports of tasks that took over 50 ms. */
function watchLongTasks() {
  /** @type {PerformanceEntry[]} */
  const longTasks = [];
  Object.assign(globalThis, { longTasks });
  new PerformanceObserver((list) => longTasks.push(...list.getEntries())).observe({
    type: 'longtask',
  });
}

/**
 * The long tasks since the first answer that have not been reported yet.
 * @param {Page} page
 */
async function longTasks(page) {
  const durations = await page.evaluate(() => {
    const { startTime: answered } = performance.getEntriesByName('answer')[0];
    /** @type {PerformanceEntry[]} */
    const tasks = Object(globalThis).longTasks.splice(0);
    return tasks.filter(({ startTime }) => startTime >= answered).map(({ duration }) => duration);
  });
  if (durations.length === 0) return 'no task over 50 ms';
  return `${durations.length} over 50 ms, the longest task ${formatCount(Math.max(...durations))} ms`;
}

/**
 * Chooses each ranking in turn, with and without comparing.
 * @param {Page} page
 */
async function timeRankings(page) {
  await show(page, '#');
  const waits = [];
  for (let round = 0; round < 2; round++) {
    for (let index = await page.locator('#rank option').count(); index-- > 0;) {
      const started = performance.now();
      await page.selectOption('#rank', { index });
      await settle(page);
      waits.push(performance.now() - started);
    }
    await page.click('#compare');
  }
  return `median ${formatCount(median(waits))} ms, slowest ${formatCount(Math.max(...waits))} ms`;
}

/** @param {Page} page */
async function timeLayouts(page) {
  await page.click('#paper-tab');
  await settle(page);
  const times = [];
  for (const name of ['compact', 'bounded', 'fast']) {
    const started = performance.now();
    await page.getByRole('radio', { name }).check();
    await settle(page);
    times.push(`${name} ${((performance.now() - started) / 1000).toFixed(1)} s`);
  }
  await page.click('#dashboard-tab');
  return times.join(', ');
}

/**
 * Opens a file, while a timer notes the longest time that the main thread keeps it waiting.
 * @param {Page} page
 * @param {string} path
 */
async function timeFile(page, path) {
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
  await page.locator('#file-options').waitFor({ timeout: 0 });
  const seconds = (performance.now() - started) / 1000;
  await settle(page);
  const { longest } = await stall.jsonValue();
  return `first answer after ${seconds.toFixed(1)} s, longest stall ${longest.toFixed(0)} ms`;
}

const site = await serveSite();
const browser = await launchChromium();
const folder = await mkdtemp(join(tmpdir(), 'rangefreq-demo-'));
try {
  console.log(`${cpus()[0].model}, ${cpus().length} cores, Chromium ${browser.version()}`);
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
  /** @type {(name: string, result: string) => Promise<void>} */
  const report = async (name, result) =>
    console.log(`${name}: ${result}; ${await longTasks(page)}`);
  await report('First answer', await timeLoading(page, site.url));

  for (const [name, hash, move] of MOTIONS) {
    await show(page, hash);
    await report(name, await countFrames(page, move));
  }
  for (const [name, hash, selector] of CLICKED) {
    await report(name, await timeClicks(page, hash, selector));
  }
  await report('Every ranking', await timeRankings(page));
  await report('Every layout', await timeLayouts(page));

  const path = join(folder, 'views.csv');
  await writeFile(path, pageViewsCsv(CSV_ROWS));
  const size = formatBytes((await stat(path)).size);
  await report(`CSV of ${formatCount(CSV_ROWS)} rows, ${size}`, await timeFile(page, path));
  await page.selectOption('#rank', { label: 'unique user' });
  await settle(page);
  await report('That file, by unique users, Sweep', await countFrames(page, pressing('#play')));
} finally {
  await browser.close();
  await site.close();
  await rm(folder, { recursive: true });
}
