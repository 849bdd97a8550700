// What goes by the clock, under a clock that the test moves.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { time } from '../../src/race/stopwatch.js';
import { Preparer } from '../../src/table/preparer.js';

/** Gives the function that lets time pass. */
function fakeClock(t) {
  let now = 0;
  t.mock.method(performance, 'now', () => now);
  return (milliseconds) => (now += milliseconds);
}

test('a query is not timed while it is cold, or interrupted', (t) => {
  const spend = fakeClock(t);
  let calls = 0;
  const query = () => spend(++calls <= 4 || calls === 300 ? 5 : 1 / 64);
  assert.equal(time(1000, 132, query).milliseconds, 1 / 64);
});

test('the slow requests of the latest screen are prepared when idle, slowest first', (t) => {
  const spend = fakeClock(t);
  const timers = new Map();
  t.mock.method(globalThis, 'setTimeout', (run) => (timers.set(run, run), run));
  t.mock.method(globalThis, 'clearTimeout', (run) => timers.delete(run));
  const runTimers = (most = Infinity) => {
    for (const run of timers.keys()) if (most-- > 0) timers.delete(run) && run();
  };
  const done = [];
  const table = {
    query: ({ cost }) => spend(cost),
    prepare: ({ cost }) => (done.push(cost), cost * 10e6),
    release: () => done.push('release'),
  };
  const preparer = new Preparer();
  function screen(...costs) {
    preparer.stop();
    for (const cost of costs) preparer.query(table, { cost });
  }

  screen(50);
  screen(3, 0.1, 9);
  assert.deepEqual(done, []);
  runTimers();
  assert.deepEqual(done.splice(0), [9, 3]);

  screen(4, 20);
  runTimers(1);
  screen(5);
  runTimers();
  assert.deepEqual(done, [20, 'release', 5], 'a new screen comes first, and the budget holds');
});
