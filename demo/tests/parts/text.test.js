// How changes, long values, times and requests are written.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { literalOf } from '../../src/dashboard/code.js';
import { axisOf } from '../../src/data/axis.js';
import { DAY, HOUR } from '../../src/data/clock.js';
import { formatChange } from '../../src/format.js';
import { labelsOf } from '../../src/labels.js';

test('a change is a percentage only between positive amounts of like size', () => {
  for (const [before, after, text] of [
    [200, 150, '-25%'],
    [40, 0, '-100%'],
    [-2300, 124_000, '+126K'],
    [5, -3, '-8'],
    [0, 7, '+7'],
    [2, 112, '×56'],
  ]) {
    assert.equal(formatChange(before, after), text);
  }
});

test('long values that start alike are told apart by the start of their labels', () => {
  const agents = ['Windows NT 10.0; Win64; x64', 'Macintosh; Intel Mac OS X 10_15_7'].flatMap(
    (system) =>
      [120, 121].map(
        (version) =>
          `Mozilla/5.0 (${system}) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/${version}.0.0.0 Safari/537.36`,
      ),
  );
  const labels = labelsOf([...agents, 'curl/8.4.0', null]);
  assert.equal(new Set(labels.map((label) => label.slice(0, 16))).size, 6);
  assert.equal(labels[0], '…Windows…120.0.0.0 Safari/537.36');
  const unlike = ['Dallas-Fort Worth International', 'Denver International Airport', 7];
  assert.deepEqual(labelsOf(unlike), unlike.map(String));
});

test('an axis reads what it writes, also when the clocks change', () => {
  const span = [Date.UTC(2024, 0, 1), Date.UTC(2025, 0, 1)];
  const axis = axisOf({ span, order: 'times' }, 'Europe/Berlin');
  const repeated = [Date.UTC(2024, 9, 27, 0, 30), Date.UTC(2024, 9, 27, 1, 30)];
  assert.equal(axis.formatSpan(repeated), '27 Oct 2024, 02:30 to 27 Oct 2024, 02:30');
  assert.deepEqual(axis.read(axis.write(repeated)), repeated);
  const autumn = [Date.UTC(2024, 8, 1, 22), Date.UTC(2024, 11, 1, 7, 5, 9, 120)];
  assert.deepEqual(axis.read(axis.formatSpan(autumn).split(' to ')), autumn);

  const noon = Date.UTC(2024, 2, 31, 10);
  assert.equal(axis.round(noon, DAY, Math.ceil) - axis.round(noon, DAY, Math.floor), 23 * HOUR);
  const kathmandu = axisOf({ span, order: 'times' }, 'Asia/Kathmandu');
  assert.equal(kathmandu.round(noon, HOUR), Date.UTC(2024, 2, 31, 10, 15));
});

test('a request is written as code that gives the same request', () => {
  const where = Object.fromEntries([
    ['__proto__', ["it's", 'a\\b', '\n\u2028"`${x}', null]],
    ['user id', { not: [2n ** 64n, NaN, new Date(1500), new Date(0)] }],
  ]);
  const edges = [-Infinity, ...Array.from({ length: 60 }, (_, i) => i / 4), Infinity];
  const request = { where, by: { bin: 'x', edges }, measures: {} };
  assert.deepEqual(eval(`(${literalOf(request)})`), request);
});
