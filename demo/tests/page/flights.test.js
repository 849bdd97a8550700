import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { test } from 'node:test';
import { FrequencyIndex } from 'rangefreq';
import { readFlights } from '../../../examples/flights-data.js';
import { assertDashboard, readDashboard, valueIn } from './dashboard.js';
import {
  assertAccessible,
  assertAnswers,
  assertText,
  centreOf,
  download,
  drag,
  naiveCounts,
  openPage,
  PHONE,
  press,
  readPage,
  touch,
  settle,
  visit,
} from './harness.js';
import { codeBehind, runPasted } from './pasting.js';

const { date, ...flights } = await readFlights();
const { origin, delay } = flights;
const times = date.map(Number);
const assertFlights = (page, view) => assertDashboard(page, { ...flights, time: times }, view);
const assertOrigins = (page) => assertAnswers(page, origin, times);
const ticksOf = async (page) => (await settle(page), page.locator('#position-axis').textContent());

test('answers from a small download, and then builds the fast layout', async (t) => {
  const dist = new URL('../../dist/', import.meta.url);
  const sizeOf = (path) => statSync(new URL(path, dist)).size;
  const total = (paths) => paths.reduce((sum, path) => sum + sizeOf(path), 0);
  const files = readdirSync(dist, { recursive: true });
  assert.ok(total(files) <= 40e6);
  assert.ok(total(files.filter((path) => !path.endsWith('all.bin'))) <= 8e6);

  const where = { origin: (code) => code === 'ORD' };
  async function beforeLoad(page) {
    const held = new Promise((resolve) => page.route('**/all.bin', resolve));
    await valueIn(page, 'origin', 'ORD').click();
    await page.locator('#range-rows', { hasText: '25,753' }).waitFor();
    await (await held).continue();
  }
  const page = await openPage(t, '#layout=fast', { beforeLoad });
  await assertFlights(page, { where });
  assert.ok(await page.isChecked('[name=layout][value=fast]'));

  const tarball = (await page.textContent('.masthead .install')).replace('npm install ', '');
  const response = await page.request.get(tarball);
  assert.equal((await response.body()).length, sizeOf('rangefreq.tgz'));

  await t.test('and keeps the whole dashboard in the address', async () => {
    await page.getByRole('button', { name: 'Remove distance' }).click();
    await page.locator('[data-column=destination]').getByLabel('Exclude LGA').click();
    await page.getByLabel('delay from').fill('15');
    await page.getByRole('button', { name: 'Search route' }).click();
    await page.keyboard.type('to San');
    await page.selectOption('#rank', { label: 'sum of distance' });
    await page.click('#first-rows .fold');
    await page.click('#compare');
    await page.click('#week .fold');
    await page.click('#zoom-range');
    await page.waitForURL(/zoom=.*compare=1/);
    const [shown, ticks] = [await readDashboard(page), await ticksOf(page)];
    assert.match(shown.lists.route.entries[0][0], /^ORD-S/);

    const linked = await openPage(t, `${new URL(page.url()).hash}&layout=compact`);
    assert.deepEqual(await readDashboard(linked), shown);
    assert.equal(await ticksOf(linked), ticks);
    await linked.getByRole('button', { name: 'Search route' }).click();
    await linked.click('#week .fold');
    await assertFlights(linked, {
      where: { ...where, destination: (code) => code !== 'LGA', delay: (minutes) => minutes >= 15 },
      sum: 'distance',
    });
  });
});

test('compares like with like', async (t) => {
  const page = await openPage(t, '#range=2001-03-12_2001-03-19&compare=1&sum=delay');

  await t.test('what rose and fell most follows the ranking', async () => {
    const { movers } = await assertFlights(page, { sum: 'delay' });
    assert.deepEqual(movers.origin[0][0], ['ORD', 123_752]);
  });

  await t.test('every card’s code runs when it is pasted, and so does the snippet', async () => {
    const shown = await readDashboard(page);
    const names = [
      'requests of origin',
      'requests of delay',
      'requests of Rose and fell most',
      'request of Weekday by hour',
      'request of the first rows',
    ];
    const codes = [await page.textContent('#snippet')];
    for (const name of names) codes.push(await codeBehind(page, `Show the ${name}`));
    const [[worst], [top], [, [percentiles]], [rose], [week], [first]] = await Promise.all(
      codes.map((code) => runPasted(code)),
    );
    assert.deepEqual(worst[1], { origin: 'ORD', late: 5635, p95: 126 });
    assert.deepEqual(
      top.map((row) => [row.origin, row.score, row.scoreBefore]),
      shown.lists.origin.entries,
    );
    assert.deepEqual(Object.values(percentiles), shown.histograms.delay);
    assert.deepEqual(
      rose.map((row) => [row.origin, row.change]),
      shown.movers.origin[0],
    );
    assert.equal(Math.max(...week.map(({ score }) => score)), shown.week[1]);
    assert.equal(first[0].origin, origin[times.findIndex((time) => time >= shown.range[0])]);
  });

  await t.test('a saved list has the values that stopped', async () => {
    await visit(page, 'range=2001-04-02_2001-04-09&compare=1');
    const { lines } = await download(page, 'Save route as CSV');
    const earlier = lines.slice(1, -1).map((line) => Number(line.split(',')[2]));
    assert.equal(
      earlier.reduce((sum, count) => sum + count),
      116_828,
    );
  });

  await t.test('the latest periods end with the data', async () => {
    await visit(page, '');
    for (const [name, width] of [
      ['Last hour', 3_600_000],
      ['Last day', 86_400_000],
    ]) {
      await page.click('#range-span');
      await press(page, name);
      const { rows } = await readDashboard(page);
      assert.equal(rows, times.length - times.findIndex((time) => time > times.at(-1) - width));
    }
    await page.click('#range-span');
    await press(page, 'Everything');
    await press(page, 'Compare');
    await assertText(page, '#rows-change', /^\+1\.9%$/);
    await assertText(page, '#movers-warning', /^$/);
    await visit(page, 'range=2001-06-25_2001-07-02&compare=1');
    await assertText(page, '#movers-warning', /falls are overstated/);
  });

  await t.test('the address keeps a zone, a statistic and a filter of text', async () => {
    const fields =
      'range=2001-03-31_2001-04-02&zone=America/Chicago&has.origin=san&mean=delay&least=5';
    await visit(page, fields);
    const cities = /^(SAN|SAT|SFO|SJC|SJU|SNA|SBA|SBP|SJT)$/;
    const { range } = await assertFlights(page, {
      where: { origin: (code) => cities.test(code) },
      mean: 'delay',
      least: 5,
      zone: 'America/Chicago',
    });
    assert.deepEqual(range, [Date.UTC(2001, 2, 31, 6), Date.UTC(2001, 3, 2, 5)]);
    await press(page, 'Compare');
    assert.equal(new URL(page.url()).hash, `#${fields}&compare=1&layout=compact`);
  });

  await t.test(
    'an end is dragged while the start is off the screen, and only it moves',
    async () => {
      await visit(page, 'zoom=2001-03-23_2001-04-10');
      await drag(page, await centreOf(page, '#grip-end'), 125);
      await assertText(page, '#range-span', /^5 Mar 2001, 00:00 to 4 Apr 2001, 00:00$/);
    },
  );

  await t.test('the site carries the manual, and its links lead somewhere', async () => {
    await page.getByRole('link', { name: 'Manual', exact: true }).click();
    await page.getByRole('link', { name: 'The demo', exact: true }).first().click();
    await page.getByRole('heading', { name: 'The demo' }).waitFor();
    await page.getByRole('link', { name: 'rangefreq', exact: true }).click();
    await page.getByRole('heading', { name: 'Limits', exact: true }).waitFor();
    await assertAccessible(page);
    const manual = new URL('../../dist/manual/', import.meta.url);
    for (const name of readdirSync(manual).filter((name) => name.endsWith('.html'))) {
      for (const [, path, id] of readFileSync(new URL(name, manual), 'utf8').matchAll(
        /(?:href|src)="([^":#]*)#?([^":]*)"/g,
      )) {
        const target = new URL(path || name, manual);
        assert.ok(existsSync(target), `${path} in ${name}`);
        if (id)
          assert.ok(
            readFileSync(target, 'utf8').includes(`id="${id}"`),
            `${path}#${id} in ${name}`,
          );
      }
    }
  });
});

test('opens on the airports, and follows the mouse', async (t) => {
  const page = await openPage(t);
  let before = await assertOrigins(page);
  assert.ok(before.majorities.length > 1);
  await assertText(page, 'footer', /Bureau of Transportation Statistics/);

  await t.test('a drag moves the range, with answers before the button is let go', async () => {
    const { x, y } = await centreOf(page, '#brush-whole');
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + 200, y, { steps: 4 });
    const during = await assertOrigins(page);
    await page.mouse.up();
    assert.ok(during.start > before.start && during.end > before.end);
    before = await readPage(page);
    assert.deepEqual(before, during);
  });

  await t.test('a drag on an end resizes it', async () => {
    await drag(page, await centreOf(page, '#brush-end'), -100);
    const after = await assertOrigins(page);
    assert.ok(after.start === before.start && after.end < before.end);
  });

  await t.test('a drag beside it draws a new one, and a click brings that along', async () => {
    const { x, y } = await centreOf(page, '#plot');
    await drag(page, { x: x - 500, y }, 60);
    const drawn = await assertOrigins(page);
    assert.ok(drawn.end < before.start);
    await page.mouse.click(x + 400, y);
    assert.ok((await assertOrigins(page)).start > drawn.end);
    assert.ok(
      Math.abs((await centreOf(page, '#brush-whole')).x - (x + 400)) < 4,
      'within half a day',
    );
  });

  await t.test('the wheel zooms and the axis pans, while the range stays', async () => {
    before = await readPage(page);
    const whole = await ticksOf(page);
    await page.mouse.wheel(0, -600);
    const zoomed = await ticksOf(page);
    assert.notEqual(zoomed, whole);
    await drag(page, await centreOf(page, '#position-axis'), 300);
    assert.notEqual(await ticksOf(page), zoomed);
    await page.click('#zoom-all');
    assert.equal(await ticksOf(page), whole);
    assert.deepEqual(await readPage(page), before);
  });

  await t.test('Sweep moves the range until it is paused', async () => {
    await page.getByRole('button', { name: 'Sweep' }).click();
    await page.locator('#range-span', { hasNotText: before.span }).waitFor();
    await page.getByRole('button', { name: 'Pause' }).click();
    assert.notEqual((await assertOrigins(page)).start, before.start);
  });
});

test('follows the keyboard', async (t) => {
  const page = await openPage(t, '#column=origin');
  const opening = await readPage(page);
  await page.getByRole('radio', { name: 'compact' }).focus();
  const type = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };

  await type('Tab', 'Shift+ArrowRight');
  const moved = await assertOrigins(page);
  assert.ok(moved.start > opening.start && moved.end > opening.end);
  assert.equal(moved.span, '15 Mar 2001, 00:00 to 12 Apr 2001, 00:00');
  assert.equal(await page.getAttribute(':focus', 'aria-valuetext'), moved.span);

  await type('Tab', 'Home', 'Tab', 'End');
  assert.equal((await assertOrigins(page)).rows, 3_000_000);

  const whole = await ticksOf(page);
  await type('+');
  assert.notEqual(await ticksOf(page), whole);
  await type('0');
  assert.equal(await ticksOf(page), whole);

  await page.getByRole('slider', { name: 'Threshold' }).focus();
  await type('ArrowLeft', 'ArrowLeft');
  assert.ok((await assertOrigins(page)).tau < opening.tau);
});

test('follows fingers on a phone', async (t) => {
  const page = await openPage(t, '', { ...PHONE, colorScheme: 'dark' });
  async function swipe(selector, ...steps) {
    await touch(page, await centreOf(page, selector), ...steps);
    return assertOrigins(page);
  }

  const list = await page.locator('.list').first().boundingBox();
  const timeline = await page.locator('#timeline').boundingBox();
  assert.ok(list.y - (timeline.y + timeline.height) < 150, 'the answers follow the timeline');
  const fifth = await page.locator('.value-row').nth(4).boundingBox();
  assert.ok(fifth.y + fifth.height < 844, 'the top values are on the first screen');
  await valueIn(page, 'origin', 'ATL').tap();
  await assertFlights(page, { where: { origin: (code) => code === 'ATL' } });

  const opening = await readPage(page);
  const moved = await swipe('#brush-whole', [0], [20], [50]);
  assert.ok(moved.start > opening.start && moved.end > opening.end);
  const resized = await swipe('#brush-start', [0], [-20], [-40]);
  assert.ok(resized.start < moved.start && resized.end === moved.end);

  const whole = await ticksOf(page);
  const pinched = await swipe('#brush-whole', [-20], [-20, 20], [-45, 45], [-80, 80]);
  assert.notEqual(await ticksOf(page), whole);
  assert.deepEqual(pinched, resized);
  assert.deepEqual(await swipe('#plot', [-90, 90], [-50, 50], [-10, 10]), resized);
  assert.equal(await ticksOf(page), whole);
  assert.ok((await swipe('#brush-whole', [0], [-15], [-30])).end < resized.end);
});

test('answers for every threshold and column', async (t) => {
  const page = await openPage(t, '#column=origin');

  await t.test('the slider is logarithmic, and the line stands at the threshold', async () => {
    for (const [stop, tau] of [
      ['20', 0.001],
      ['40', 0.01],
    ]) {
      await page.fill('#tau', stop);
      const shown = await assertOrigins(page);
      assert.equal(shown.tau, tau);
      const bar = await page.locator('#majorities .bar').first().boundingBox();
      const line = await page.locator('#threshold-line').boundingBox();
      const expected = (bar.width * tau * shown.rows) / shown.majorities[0][1];
      assert.ok(Math.abs(line.x - bar.x - expected) < 1);
    }
  });

  await t.test('scrolling reaches every majority', async () => {
    const { majorityCount } = await readPage(page);
    const rows = page.locator('#majorities .entry');
    assert.ok((await rows.count()) < majorityCount);
    while ((await rows.count()) < majorityCount) await rows.last().scrollIntoViewIfNeeded();
    assert.equal((await assertOrigins(page)).majorities.length, majorityCount);
  });

  await t.test('an empty answer says why, and offers a way out', async () => {
    await page.fill('#tau', '60');
    const [[mode]] = (await assertOrigins(page)).mode;
    await assertText(page, '#no-majority', new RegExp(`No value fills 10%.*${mode}`));
    await page.click('#lower-tau');
    assert.ok((await assertOrigins(page)).majorityCount > 0);
  });

  await t.test('each layout is measured, beside the entropy', async () => {
    await page.locator('#space').scrollIntoViewIfNeeded();
    await page.locator('[data-name=bounded]').waitFor();
    for (const layout of ['fast', 'compact']) {
      const { byteLength } = FrequencyIndex.from(origin, { layout });
      const bits = await page.textContent(`[data-name=${layout}] .total b`);
      assert.equal(bits, `${((8 * byteLength) / origin.length).toFixed(2)} bits`);
    }
    await assertAccessible(page);
    await assertText(page, '#minority header', /may vary by layout/);
    const shares = naiveCounts(origin).map(([, count]) => count / origin.length);
    const entropy = shares.reduce((sum, share) => sum - share * Math.log2(share), 0);
    assert.equal(
      await page.textContent('[data-name=entropy] .total b'),
      `${entropy.toFixed(2)} bits`,
    );
  });

  await t.test('a click or a search traces a value', async () => {
    const { start, end, top } = await readPage(page);
    const counts = new Map(naiveCounts(origin, start, end));
    const legend = (code) =>
      new RegExp(`${code}\\s*: ${counts.get(code).toLocaleString('en-US')} flights`);
    const line = await page.getAttribute('#trace', 'd');
    await page.locator('#top .entry').nth(3).click();
    await assertText(page, '#trace-legend', legend(top[3][0]));
    assert.notEqual(await page.getAttribute('#trace', 'd'), line);

    for (const [text, code] of [
      ['anc', 'ANC'],
      ['Honolulu', 'HNL'],
    ]) {
      await page.fill('#search', text);
      await assertText(page, '#trace-legend', legend(code));
    }
    await page.fill('#search', 'Atlantis');
    await assertText(page, '#search-miss', /No value "Atlantis"/);
    assert.equal(await page.getAttribute('#trace', 'd'), '');
  });

  await t.test('a column of numbers', async () => {
    await page.selectOption('#column', 'delay');
    await assertAnswers(page, delay, times);
  });
});

test('keeps the view of the paper’s tab in the address', async (t) => {
  const page = await openPage(
    t,
    '#column=delay&layout=compact&tau=0.03&range=2001-03-05T06:30_2001-03-19',
  );
  const linked = await assertAnswers(page, delay, times);
  assert.deepEqual([linked.span, linked.tau], ['5 Mar 2001, 06:30 to 19 Mar 2001, 00:00', 0.03]);

  await page.click('#zoom-range');
  await drag(page, await centreOf(page, '#brush-whole'), 90);
  await page.fill('#search', '-7');
  await page.waitForURL(/value=-7/);
  const [before, ticks] = [await readPage(page), await ticksOf(page)];
  await page.reload();
  assert.deepEqual(await readPage(page), before);
  assert.equal(await ticksOf(page), ticks);
  assert.equal(await page.textContent('#trace-name'), '-7');
  assert.ok(await page.getByRole('radio', { name: 'compact' }).isChecked());

  await page.evaluate(
    () =>
      (location.hash =
        'column=../x&layout=compact&tau=7&range=a_b&zoom=1990_1991&is.x=1&from.delay=z&sum=route'),
  );
  await page.waitForURL(/#range=2001-03-05_2001-04-02&layout=compact&column=origin/);
  assert.ok((await assertOrigins(page)).majorityCount > 0);

  await t.test('and explains a query on a text that can be edited', () => checkExplainer(page));
});

async function checkExplainer(page) {
  async function assertVerdicts(letters, start, end, tau) {
    const counts = naiveCounts(letters, start, end);
    const verdict = (count) => (count / (end - start) >= tau ? 'passes' : 'fails');
    const lines = counts.map(
      ([letter, count]) => `${letter} ${count} of ${end - start} ${verdict(count)}`,
    );
    const shown = await page.locator('#candidates li').allTextContents();
    const passing = (line) => line.endsWith('passes');
    assert.deepEqual(shown.filter(passing), lines.filter(passing));
    assert.deepEqual(
      shown,
      lines.filter((line) => shown.includes(line)),
    );
    assert.equal(await page.locator('#letters .inside').count(), end - start);
    return shown.join();
  }

  const opening = await page.locator('#letters span').allTextContents();
  assert.match(await assertVerdicts(opening, 8, 48, 0.18), /passes.*fails/);

  await page.fill('#sample', '');
  await assertText(page, '#step-range', /empty. Type some letters/);
  assert.doesNotMatch(await page.innerText('.steps'), /share|Widen/);

  await page.fill('#sample', 'Abracadabra, <b>banana</b> bandana!');
  const letters = [...'abracadabrabbananabbandana'];
  await page.fill('#sample-tau', '25');
  await assertVerdicts(letters, 0, letters.length, 0.25);
  const cell = (row) => page.locator('#letters span').nth(row);
  await cell(20).dragTo(cell(3));
  await assertVerdicts(letters, 3, 21, 0.25);
}
