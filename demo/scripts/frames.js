// Moves the brush in Chromium, and counts the frames that the page manages meanwhile.

/** @import { CDPSession, Page } from 'playwright-core' */

import { setTimeout as sleep } from 'node:timers/promises';
import { centreOf } from './chromium.js';

const MOTION_MILLISECONDS = 3000;
const DRAG_PIXELS = 400;
const MOUSE_PERIOD_MILLISECONDS = 8;

/** @typedef {(page: Page, session: CDPSession) => Promise<void>} Motion */

/**
 * Like a real mouse, this sends moves at its own pace. Playwright's would wait for the page.
 * @type {Motion}
 */
export async function drag(page, session) {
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
  await page.mouse.up();
}

/**
 * A button that has the page move the brush itself, so no processor time goes to faking a mouse.
 * @param {string} selector
 * @returns {Motion}
 */
export const pressing = (selector) => async (page) => {
  await page.dispatchEvent(selector, 'click');
  await sleep(MOTION_MILLISECONDS);
  await page.dispatchEvent(selector, 'click');
};

/**
 * Runs some work, and gives the milliseconds for which the page's main thread had a processor.
 * Other programs hardly change this figure.
 * @param {Page} page
 * @param {(session: CDPSession) => Promise<unknown>} work
 */
export async function processorTime(page, work) {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const read = async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    return 1000 * Number(metrics.find(({ name }) => name === 'ThreadTime')?.value);
  };
  const before = await read();
  await work(session);
  const spent = (await read()) - before;
  await session.detach();
  return spent;
}

/**
 * Counts the frames while the brush moves, and those that show a new answer.
 * @param {Page} page
 * @param {Motion} move
 */
export async function countFrames(page, move) {
  const log = await page.evaluateHandle(() => {
    /** @type {{ isOver: boolean, frames: { time: number, span: string, answer: string }[] }} */
    const log = { isOver: false, frames: [] };
    requestAnimationFrame(function record(time) {
      const span = document.querySelector('#range-span')?.textContent ?? '';
      // All the panels are drawn together, and the totals and one list tell two answers apart.
      const answer = ['.totals', '.values']
        .map((part) => document.querySelector(part)?.textContent)
        .join();
      log.frames.push({ time, span, answer });
      if (!log.isOver) requestAnimationFrame(record);
    });
    return log;
  });
  const spent = await processorTime(page, (session) => move(page, session));

  const { frames } = await log.evaluate((log) => Object.assign(log, { isOver: true }));
  const moves = frames.filter(({ span }, i) => i > 0 && span !== frames[i - 1].span);
  const moving = frames.slice(
    frames.indexOf(moves[0]),
    frames.indexOf(moves[moves.length - 1]) + 1,
  );
  const gaps = moving.slice(1).map(({ time }, i) => time - moving[i].time);
  const seconds = gaps.reduce((sum, gap) => sum + gap) / 1000;
  const answers = moving.filter(({ answer }, i) => i > 0 && answer !== moving[i - 1].answer);
  return (
    `${(gaps.length / seconds).toFixed(1)} frames/s, ` +
    `${(answers.length / seconds).toFixed(1)} with new answers, ` +
    `longest ${Math.max(...gaps).toFixed(0)} ms, ` +
    `${(spent / answers.length).toFixed(1)} ms of processor an answer`
  );
}
