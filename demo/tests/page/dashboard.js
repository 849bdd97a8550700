// Reads the dashboard from the text on the page, and holds it against a naive count.
import assert from 'node:assert/strict';
import { settle } from '../../scripts/chromium.js';

const LIST_LENGTH = 10;
const MOVER_COUNT = 3;
const FRAMES_TO_CATCH_UP = 4;

/** Rows as the object of columns, in time order, that `assertDashboard` takes. */
export function columnsOf(rows) {
  const sorted = rows.toSorted((a, b) => a.time - b.time);
  return Object.fromEntries(
    Object.keys(rows[0]).map((name) => [name, sorted.map((row) => row[name])]),
  );
}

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
    range: ['start', 'end'].map((end) =>
      Number(document.querySelector(`#brush-${end}`).ariaValueNow),
    ),
    week: !document.querySelector('#week-grid').checkVisibility()
      ? undefined
      : ['#week-low', '#week-high'].map((part) => number(text(part))),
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
    firstRows: all('#first-rows .folded:not([hidden]) tbody tr').map((row) =>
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

/** A map from each value to its rows. */
function groups(valueAt, rows) {
  const found = new Map();
  for (const row of rows) {
    const value = valueAt(row);
    if (!found.has(value)) found.set(value, []);
    found.get(value).push(row);
  }
  return found;
}

function percentile(values, p) {
  const sorted = Float64Array.from(values).sort();
  return sorted.find((_, place) => (place + 1) / sorted.length >= p) ?? NaN;
}

const sumOf = (values) => values.reduce((total, value) => total + value, 0);

/** Each gives NaN where the page shows a dash. */
const STATISTICS = {
  sum: sumOf,
  uniques: (values) => new Set(values).size,
  mean: (values) => sumOf(values) / values.length,
  median: (values) => percentile(values, 0.5),
  p95: (values) => percentile(values, 0.95),
  max: (values) => percentile(values, 1),
};

/** The page shows two decimals, or more. */
const isClose = (a, b) => Object.is(a, b) || Math.abs(a - b) <= 0.0051;

/** Takes over the figures of `shown` that differ from those expected only by rounding. */
function forgiving(expected, shown) {
  if (Array.isArray(expected))
    return expected.map((item, place) => forgiving(item, shown?.[place]));
  if (typeof expected !== 'number' || Number.isInteger(expected)) return expected;
  return isClose(expected, shown) ? shown : expected;
}

/** Names the weekday and hour of a time on a zone's clock. */
function hourOfWeekIn(timeZone) {
  const format = new Intl.DateTimeFormat('en-GB', { timeZone, weekday: 'short', hour: '2-digit' });
  const known = new Map();
  return (time) => {
    const quarter = Math.floor(time / 900_000);
    if (!known.has(quarter)) known.set(quarter, format.format(time));
    return known.get(quarter);
  };
}

/**
 * Checks every number of the dashboard against the rows, and returns what it shows.
 * @param columns An object of columns in time order, with milliseconds under `time`.
 * @param view `where` has a test for each filtered column, and `kept` the values that lists must
 *   show. The ranking is a field such as `sum: 'bytes'`, with `least` rows.
 */
export async function assertDashboard(page, columns, view = {}) {
  const { where = {}, kept = {}, least = 1, zone, ...ranking } = view;
  const [statistic, measured] = Object.entries(ranking)[0] ?? [];
  const shown = await readDashboard(page);
  const [low, high] = zone
    ? shown.range
    : shown.span.split(' to ').map((time) => Date.parse(`${time} UTC`));
  function rowsIn(from, to) {
    const rows = [];
    const { time } = columns;
    for (let row = 0; row < time.length && time[row] < to; row++)
      if (time[row] >= from) rows.push(row);
    return (ignored) => {
      const tests = Object.entries(where).filter(([name]) => name !== ignored);
      return rows.filter((row) => tests.every(([name, test]) => test(columns[name][row])));
    };
  }
  const [now, earlier] = [rowsIn(low, high), shown.movers && rowsIn(2 * low - high, low)];
  const valuesOf = (name, rows) =>
    rows.map((row) => columns[name][row]).filter((value) => value !== null);
  function scoreOf(rows = [], column) {
    if (!statistic || (statistic === 'uniques' && measured === column)) return rows.length;
    return STATISTICS[statistic](valuesOf(measured, rows));
  }
  const assertSame = (actual, expected, name) =>
    assert.deepEqual(actual, forgiving(expected, actual), name);

  assert.equal(shown.rows, now().length);
  assertSame(shown.total, statistic && scoreOf(now()), 'total');
  for (const [name, histogram] of Object.entries(shown.histograms)) {
    const periods = (earlier ? [now, earlier] : [now]).map((rows) => valuesOf(name, rows(name)));
    const expected = periods.flatMap((values) => [0.5, 0.95].map((p) => percentile(values, p)));
    assert.deepEqual(histogram, expected, name);
  }
  if (shown.week) {
    const hourOf = hourOfWeekIn(zone ?? 'UTC');
    const hours = [...groups((row) => hourOf(columns.time[row]), now()).values()];
    const scores = hours.filter(({ length }) => length >= least).map((rows) => scoreOf(rows));
    assertSame(
      shown.week,
      [0, 1].map((p) => percentile(scores, p)),
      'week',
    );
  }
  for (const [name, list] of Object.entries(shown.lists)) {
    const [after, before] = [now, earlier].map(
      (rows) => rows && groups((row) => columns[name][row], rows(name)),
    );
    const ranked = [...after]
      .filter(([, rows]) => rows.length >= least)
      .map(([value, rows]) => [value, scoreOf(rows, name)])
      .sort(([a, m], [b, n]) => n - m || byValue(a, b))
      .map(([value]) => value);
    const rare = (kept[name] ?? []).filter(
      (value) => !ranked.slice(0, LIST_LENGTH).includes(value),
    );
    const entries = [...ranked.slice(0, LIST_LENGTH - rare.length), ...rare].map((value) => [
      labelOf(value),
      ...(before ? [after, before] : [after]).map((period) => scoreOf(period.get(value), name)),
    ]);
    assertSame(list.entries, entries, name);
    assert.deepEqual(
      [list.distinct, list.hasMissing],
      [after.size - after.has(null), after.has(null)],
    );
    if (!before) continue;

    const changes = [...new Set([...after.keys(), ...before.keys()])]
      .filter(
        (value) =>
          least === 1 || [after, before].every((period) => period.get(value)?.length >= least),
      )
      .map((value) => [value, scoreOf(after.get(value), name) - scoreOf(before.get(value), name)])
      .sort(([a, m], [b, n]) => Math.abs(n) - Math.abs(m) || byValue(a, b))
      .map(([value, change]) => [labelOf(value), change]);
    const movers = [1, -1].map((sign) =>
      changes.filter(([, change]) => Math.sign(change) === sign).slice(0, MOVER_COUNT),
    );
    assertSame(shown.movers[name], movers, name);
  }
  return shown;
}
