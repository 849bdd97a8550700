// Back, Forward and the address, and the actions that must not get lost while the page is busy.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readDashboard, stopClock, valueIn } from './dashboard.js';
import {
  assertText,
  centreOf,
  drag,
  drop,
  openPage,
  press,
  settle,
  typeRange,
  visit,
} from './harness.js';

const isLive = async (page) => (
  await settle(page),
  (await page.getAttribute('#live', 'aria-pressed')) === 'true'
);

test('goes back and forward', async (t) => {
  const page = await openPage(t);
  const opening = await readDashboard(page);

  await t.test('through each change, with a drag or a typed word as one', async () => {
    const steps = [
      () => valueIn(page, 'origin', 'ORD').click(),
      async () => drag(page, await centreOf(page, '#brush-whole'), 120),
      () => page.selectOption('#rank', 'sum:distance'),
      async () => (await press(page, 'Search route'), page.keyboard.type('San F')),
      () => press(page, 'Exclude LGA'),
    ];
    const seen = [opening];
    for (const step of steps) {
      await step();
      seen.push(await readDashboard(page));
    }
    for (const shown of seen.slice(0, -1).reverse()) {
      await page.goBack();
      assert.deepEqual(await readDashboard(page), shown);
    }
    for (const shown of seen.slice(1)) {
      await page.goForward();
      assert.deepEqual(await readDashboard(page), shown);
    }
  });

  await t.test('after a reload, by the addresses alone', async () => {
    await page.reload();
    await settle(page);
    await page.goBack();
    assert.deepEqual((await readDashboard(page)).chips, ['origin is ORD']);
    assert.equal(await page.getByLabel('Text to find in route').inputValue(), 'San F');
  });

  await t.test('out of Live, and to an address that is pasted during it', async (t) => {
    await visit(page, '');
    const clock = await stopClock(page);
    t.after(clock.release);
    await press(page, 'Live');
    await clock.play(3, 100);
    await page.goBack();
    await clock.play(3, 100);
    assert.deepEqual([await isLive(page), await readDashboard(page)], [false, opening]);

    await page.goForward();
    await clock.play(3, 100);
    assert.ok(await isLive(page));
    await visit(page, 'is.origin=ATL');
    await clock.play(3, 100);
    const { span, chips } = await readDashboard(page);
    assert.deepEqual([await isLive(page), span, chips], [false, opening.span, ['origin is ATL']]);
    await page.waitForURL(/#range=2001-03-05_2001-04-02&is.origin=ATL&layout=compact$/);
  });

  await t.test('out of a file and into it again, with none of it in the address', async () => {
    const flights = await readDashboard(page);
    await drop(page, 'pets.csv', 'day,pet\n2024-01-01,cat\n2024-01-02,dog\n2024-01-03,cat\n');
    const whole = await readDashboard(page);
    await valueIn(page, 'pet', 'cat').click();
    const cats = await readDashboard(page);
    assert.deepEqual([cats.rows, new URL(page.url()).hash], [2, '']);
    for (const [go, shown] of [
      ['goBack', whole],
      ['goBack', flights],
      ['goForward', whole],
      ['goForward', cats],
    ]) {
      await page[go]();
      assert.deepEqual(await readDashboard(page), shown);
    }
    await press(page, 'Back to the flights');
  });

  await t.test('and a typed range or a preset takes over from Sweep', async () => {
    for (const [choose, span] of [
      [() => typeRange(page, '2001-02-01', '2001-02-08'), /^1 Feb 2001, 00:00 to 8 Feb/],
      [async () => (await page.click('#range-span'), press(page, 'Last 4 weeks')), /^3 Jun 2001/],
    ]) {
      await press(page, 'Sweep');
      await choose();
      await page.getByRole('button', { name: 'Sweep' }).waitFor();
      await assertText(page, '#range-span', span);
    }
  });
});

test('shows which controls wait for the flights, and tries again after a failure', async (t) => {
  const isOff = (page, id) =>
    page.locator(id).evaluate((control) => Boolean(control.closest('[inert]')));
  const failOnce = (page, name) =>
    page.route(`**/${name}`, (route) => route.fulfill({ status: 503 }), { times: 1 });
  const page = await openPage(t, '#is.origin=ORD', {
    expectedError: /503/,
    async beforeLoad(page) {
      await Promise.all([failOnce(page, 'opening.bin'), failOnce(page, 'all.bin')]);
      await page.getByText('The server answered 503 for opening.bin.').waitFor();
      assert.ok((await isOff(page, '#rank')) && (await isOff(page, '#range-span')));
      await press(page, 'Try again');
      await page.getByText('The server answered 503 for all.bin.').waitFor();
    },
  });
  assert.deepEqual([await isOff(page, '#rank'), await isOff(page, '#compare')], [false, true]);
  await press(page, 'Exclude LGA');
  await press(page, 'Try again');
  assert.deepEqual((await readDashboard(page)).chips, ['origin is ORD', 'destination is not LGA']);
  assert.ok(!(await isOff(page, '#compare')) && (await page.isHidden('#failure')));

  await t.test('and takes the layout that was chosen last', async () => {
    await page.click('#paper-tab');
    await settle(page);
    // The build's worker never gets its script, so it cannot win the race.
    const held = new Promise((resolve) => page.route('**/worker-*.js', resolve, { times: 1 }));
    await page.getByRole('radio', { name: 'fast' }).check();
    await held;
    await page.getByRole('radio', { name: 'compact' }).check();
    await settle(page);
    assert.equal(await page.getAttribute('#space', 'data-layout'), 'compact');
  });
});
