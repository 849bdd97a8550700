import assert from 'node:assert/strict';
import { test } from 'node:test';
import { randomFrom } from './support/columns.js';
import { PointIndex } from './support/library.js';
import { assertKeyRange } from './support/naive.js';

const MAX = 2n ** 63n - 1n;
const MIN = -(2n ** 63n);

function keysWithGaps(length, first, gapOf) {
  const random = randomFrom(3);
  let key = first;
  return Array.from({ length }, () => (key += Math.floor(gapOf(random))));
}

const KEYS = {
  none: [],
  one: [5],
  'all equal': new Array(500).fill(-3),
  consecutive: keysWithGaps(1000, -500, () => 1),
  'with repeats': keysWithGaps(3000, 0, (random) => 1.3 * random.fraction()),
  sparse: keysWithGaps(3000, -(2 ** 52), (random) => 2 ** 41 * random.fraction()),
  clustered: keysWithGaps(6000, 1e12, (random) =>
    Math.min(1e13, (1 - random.fraction()) ** -4 - 1),
  ),
  'whole minutes, often repeated': keysWithGaps(5000, 1e12, (random) =>
    random.below(12) === 0 ? 60_000 * (1 + random.below(2)) : 0,
  ),
  'even, and one far off': [0, ...keysWithGaps(1000, 1e12, () => 1000)],
  extreme: [Number.MIN_SAFE_INTEGER, ...keysWithGaps(200, 0, () => 2), Number.MAX_SAFE_INTEGER],
};

for (const [name, numbers] of Object.entries(KEYS)) {
  const kinds = { numbers: (key) => key, bigints: (key) => BigInt(key) * 1023n };
  if (name !== 'extreme') kinds.Dates = (key) => new Date(key);
  for (const [kind, toKey] of Object.entries(kinds)) {
    test(`agrees with a filter, before and after saving: ${name}, as ${kind}`, () => {
      const random = randomFrom(4);
      const keys = numbers.map(toKey);
      const built = PointIndex.from(keys);
      const near = () => (numbers[random.below(numbers.length)] ?? 0) + random.below(3) - 1;
      for (const index of [built, PointIndex.load(built.serialize())]) {
        assert.equal(index.length, keys.length);
        assert.equal(index.byteLength, index.serialize().length);
        assert.deepEqual(
          keys.map((_, position) => index.at(position)),
          keys,
        );
        assertKeyRange(index, keys, -Infinity, Infinity);
        for (let i = 0; i < 40; i++) {
          const [low, high] = [near(), near()].sort((a, b) => a - b);
          assertKeyRange(index, keys, toKey(low), toKey(high));
          assertKeyRange(index, keys, toKey(low), toKey(low + random.below(50)));
          assertKeyRange(index, keys, -Infinity, toKey(high));
          if (kind === 'numbers') assertKeyRange(index, keys, low - 0.5, high + 0.25);
        }
      }
    });
  }
}

test('one far-off key does not double the size', () => {
  for (const [name, keys] of Object.entries(KEYS)) {
    if (name === 'extreme') continue;
    const most = 2 * PointIndex.from(keys).byteLength;
    assert.ok(PointIndex.from([Number.MIN_SAFE_INTEGER, ...keys]).byteLength <= most, name);
    assert.ok(PointIndex.from([...keys, Number.MAX_SAFE_INTEGER]).byteLength <= most, name);
  }
});

test('the upper bound is left out', () => {
  const index = PointIndex.from(Int32Array.of(10, 20, 20, 30, 30));
  assert.deepEqual(index.rows(20, 30), [1, 3]);
  assert.deepEqual(index.rows(21, 29), [3, 3]);
});

test('bounds may lie at and past the ends of 64 bits', () => {
  const bounds = [-Infinity, MIN - 1n, MIN, MIN + 1n, 0n, MAX, MAX + 1n, MAX * 9n, Infinity];
  for (const copies of [1, 40]) {
    const keys = [MIN, 0n, MAX - 1n, MAX].flatMap((key) => new Array(copies).fill(key));
    const index = PointIndex.from(BigInt64Array.from(keys));
    bounds.forEach((low, i) =>
      bounds.slice(i).forEach((high) => assertKeyRange(index, keys, low, high)),
    );
  }
});

test('a bad key is refused with its position', () => {
  const outOfRange = [
    [1, 3, 2],
    [1, 2, NaN],
    [1, 2, 2.5],
    [1, 2, 2 ** 53],
    [1, 2, Infinity],
    [1n, 2n, MAX + 1n],
    [1n, 3n, 2n],
    Float64Array.of(1, 2, NaN),
  ];
  const wrongType = [
    [1, 2, '3'],
    [1, 2, 3n],
    [1, 2, null],
    [new Date(1), new Date(2), new Date(NaN)],
  ];
  for (const keys of outOfRange)
    assert.throws(() => PointIndex.from(keys), { name: 'RangeError', message: /position 2/ });
  for (const keys of wrongType)
    assert.throws(() => PointIndex.from(keys), { name: 'TypeError', message: /position 2/ });
  assert.throws(() => PointIndex.from(['a']), { name: 'TypeError', message: /position 0/ });
  assert.throws(() => PointIndex.from(7), { name: 'TypeError', message: /^keys must/ });
});

test('a bad bound is refused', () => {
  const [numbers, dates] = [PointIndex.from(new Set([1, 2])), PointIndex.from([new Date(1)])];
  assert.throws(() => numbers.count(NaN, 2), { name: 'RangeError', message: /^low/ });
  assert.throws(() => numbers.rows(3, 2), { name: 'RangeError', message: /at most high/ });
  for (const bad of ['2', 2n, new Date(2), null]) {
    assert.throws(() => numbers.count(0, bad), {
      name: 'TypeError',
      message: /^high must be a number/,
    });
  }
  assert.throws(() => dates.count(new Date(NaN), Infinity), TypeError);
  assert.throws(() => dates.count(0n, 5n), /a Date/);
  assert.throws(() => numbers.at(2), RangeError);
  numbers.free();
  numbers.free();
  assert.throws(() => numbers.count(0, 1), /freed/);
});
