// Reads the dashboard from the text on the page, and holds it against a naive count.
import assert from 'node:assert/strict';
import { settle } from '../../scripts/chromium.js';

const LIST_LENGTH = 10;
const MOVER_COUNT = 3;
const FRAMES_TO_CATCH_UP = 4;

/** The button of a value in a column's list. */
export const valueIn = (page, column, label) =>
  page
    .locator(`.list[data-column="${column}"] .keep`)
    .filter({ has: page.getByText(label, { exact: true }) });

/** Runs in the page, so that all of it comes from one frame. */
function scrape() {
  const all = (selector, root = document) => [...root.querySelectorAll(selector)];
  const text = (selector, root = document) => root.querySelector(selector).textContent;
  const number = (text) => parseFloat(text.replace(/^was |,/g, ''));
  const byColumn = (selector, read) =>
    Object.fromEntries(all(selector).map((card) => [card.dataset.column, read(card)]));
  const isComparing = !document.querySelector('#movers').hidden;
  const movers = (list, card) =>
    all(`${list} li:not([hidden])`, card).map((row) => [
      text('.value', row),
      number(text('.change', row)),
    ]);
  return {
    span: text('#range-span'),
    chips: all('.chip').map((chip) => chip.textContent),
    rows: number(text('#range-rows')),
    total: document.querySelector('#range-measure').hidden
      ? undefined
      : number(text('#measure-total')),
    lists: byColumn('.list', (card) => ({
      entries: all('.value-row', card).map((row) => [
        text('.value', row),
        number(text('.score', row)),
        ...(isComparing ? [number(row.querySelector('.change').title)] : []),
      ]),
      distinct: number(text('.distinct', card)),
      hasMissing: text('.missing', card).includes('not counting'),
    })),
    histograms: byColumn('.histogram', (card) =>
      ['.median', '.p95', ...(isComparing ? ['.median-before', '.p95-before'] : [])].map((part) =>
        number(text(part, card)),
      ),
    ),
    movers: isComparing
      ? byColumn('#movers-columns > *', (card) => [movers('.rose', card), movers('.fell', card)])
      : undefined,
    firstRows: all('#first-rows[open] tbody tr').map((row) =>
      all('td', row).map((cell) => cell.textContent),
    ),
  };
}

export async function readDashboard(page) {
  await settle(page);
  return page.evaluate(scrape);
}

/**
 * Stops the page's clock, so that a replay moves only when told to, however slow the machine is.
 * Frames are still drawn.
 */
export async function stopClock(page) {
  const clock = await page.evaluateHandle(() => {
    const clock = { now: Math.ceil(performance.now()) };
    performance.now = () => clock.now;
    return clock;
  });
  const runFrames = (frames, millisecondsEach) =>
    clock.evaluate(
      async (clock, [frames, millisecondsEach]) => {
        for (let frame = 0; frame < frames; frame++) {
          clock.now += millisecondsEach;
          await new Promise(requestAnimationFrame);
        }
      },
      [frames, millisecondsEach],
    );
  const stand = () => runFrames(FRAMES_TO_CATCH_UP, 0);
  return {
    /** Gives each of some frames its time, with the replay caught up before and after. */
    async play(frames, millisecondsEach) {
      await stand();
      await runFrames(frames, millisecondsEach);
      await stand();
    },
    release: () => page.evaluate(() => delete performance.now),
  };
}

const labelOf = (value) => String(value ?? '(missing)');
const byValue = (a, b) => (a === null) - (b === null) || (a < b ? -1 : 1);

/** A map from each value of a column to its rows. */
function groups(values, rows) {
  const found = new Map();
  for (const row of rows) {
    if (!found.has(values[row])) found.set(values[row], []);
    found.get(values[row]).push(row);
  }
  return found;
}

function percentiles(values, rows) {
  const sorted = Float64Array.from(rows, (row) => values[row]).sort();
  return [0.5, 0.95].map((p) => sorted.find((_, place) => (place + 1) / sorted.length >= p) ?? NaN);
}

/**
 * Checks every number of the dashboard against the rows, and returns what it shows.
 * @param columns An object of columns in time order, with milliseconds under `time`.
 * @param view `where` has a test for each filtered column. `sum` or `uniques` names a column.
 */
export async function assertDashboard(page, columns, { where = {}, sum, uniques } = {}) {
  const shown = await readDashboard(page);
  const [low, high] = shown.span.split(' to ').map((time) => Date.parse(`${time} UTC`));
  function rowsIn(from, to) {
    const rows = [];
    columns.time.forEach((time, row) => time >= from && time < to && rows.push(row));
    return (ignored) => {
      const tests = Object.entries(where).filter(([name]) => name !== ignored);
      return rows.filter((row) => tests.every(([name, test]) => test(columns[name][row])));
    };
  }
  const [now, earlier] = [rowsIn(low, high), shown.movers && rowsIn(2 * low - high, low)];
  function scoreOf(rows = [], column) {
    if (sum) return rows.reduce((total, row) => total + columns[sum][row], 0);
    if (!uniques || uniques === column) return rows.length;
    return new Set(rows.map((row) => columns[uniques][row]).filter((id) => id !== null)).size;
  }

  assert.equal(shown.rows, now().length);
  assert.equal(shown.total, sum || uniques ? scoreOf(now()) : undefined);
  for (const [name, histogram] of Object.entries(shown.histograms)) {
    const periods = earlier ? [now, earlier] : [now];
    const expected = periods.flatMap((rows) => percentiles(columns[name], rows(name)));
    assert.deepEqual(histogram, expected, name);
  }
  for (const [name, list] of Object.entries(shown.lists)) {
    const [after, before] = [now, earlier].map((rows) => rows && groups(columns[name], rows(name)));
    const entries = [...after]
      .map(([value, rows]) => [value, scoreOf(rows, name)])
      .sort(([a, m], [b, n]) => n - m || byValue(a, b))
      .slice(0, LIST_LENGTH)
      .map(([value, score]) => [
        labelOf(value),
        score,
        ...(before ? [scoreOf(before.get(value), name)] : []),
      ]);
    const hasMissing = after.has(null);
    assert.deepEqual(list, { entries, distinct: after.size - hasMissing, hasMissing }, name);
    if (!before) continue;

    const changes = [...new Set([...after.keys(), ...before.keys()])]
      .map((value) => [value, (after.get(value)?.length ?? 0) - (before.get(value)?.length ?? 0)])
      .sort(([a, m], [b, n]) => Math.abs(n) - Math.abs(m) || byValue(a, b))
      .map(([value, change]) => [labelOf(value), change]);
    const movers = [1, -1].map((sign) =>
      changes.filter(([, change]) => Math.sign(change) === sign).slice(0, MOVER_COUNT),
    );
    assert.deepEqual(shown.movers[name], movers, name);
  }
  return shown;
}
