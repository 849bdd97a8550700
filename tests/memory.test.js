import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { makeColumn } from './support/columns.js';
import { assertLevelsOff, finalize, Growth, hooks, onceCollected } from './support/instances.js';
import { entryUrl, FORMS, FrequencyIndex, FrequencyTable, PointIndex } from './support/library.js';
import { assertRange } from './support/naive.js';

const small = makeColumn('bursty', 20_000);
const large = Uint16Array.from(makeColumn('flat', 400_000));

function bytesOf(column, options) {
  const index = FrequencyIndex.from(column, options);
  const bytes = index.serialize();
  index.free();
  return bytes;
}

// Node 20 runs no more finalizers once a registry is collected while it is due. So this test comes
// first, and those that measure after it free what they make.
test('dropped indexes are reclaimed', () => {
  const keys = small.toSorted((a, b) => a - b);
  const buildAndDrop = () =>
    [
      ...Array.from({ length: 10 }, () => FrequencyIndex.from(small)),
      PointIndex.from(keys),
      FrequencyIndex.from(large),
    ].map((index) => new WeakRef(index));
  return assertLevelsOff(6, () => finalize(buildAndDrop()));
});

test('a result and an index outlive the growth of their memory', () => {
  const first = FrequencyIndex.from(['a', 'b', 'a']);
  const result = first.topK(0, 3, 2);
  FrequencyIndex.from(small, FORMS.bounded).free();
  assert.deepEqual(result, [
    { value: 'a', count: 2 },
    { value: 'b', count: 1 },
  ]);
  assert.deepEqual(first.topK(0, 3, 2), result);
  first.free();
});

test('building and freeing levels off', () =>
  assertLevelsOff(200, () => FrequencyIndex.from(small).free()));

test('small builds leave nothing in the workshop that they share', () => {
  const round = () =>
    Object.values(FORMS).forEach((form) => FrequencyIndex.from(small, form).free());
  round();
  const growth = new Growth();
  for (let i = 0; i < 5; i++) round();
  growth.assertAtMost(0);
});

test('failed builds and loads leave nothing behind', () => {
  const cancellation = new Error('Cancelled');
  const onProgress = (fraction) => {
    if (fraction >= 0.7) throw cancellation;
  };
  const uneven = { t: small, a: small, b: [1] };
  const damaged = bytesOf(small);
  damaged[damaged.length >> 1] ^= 1;
  return assertLevelsOff(100, () => {
    assert.throws(
      () => FrequencyIndex.from(small, { onProgress }),
      (error) => error === cancellation,
    );
    assert.throws(() => FrequencyTable.from(uneven, { orderBy: 't' }), {
      name: 'RangeError',
      message: /"b" has 1 row/,
    });
    assert.throws(() => FrequencyIndex.load(damaged), { code: 'RANGEFREQ_DAMAGED' });
  });
});

test('a large build keeps no scratch space, and freeing gives the rest back', async () => {
  // Long enough that its workshop is not kept for the next build.
  const column = new Uint16Array(1_000_000).map((_, row) => large[row % large.length]);
  const growth = new Growth();
  const index = FrequencyIndex.from(column);
  await growth.assertFallsTo(index.byteLength + 2 ** 19 - 1);
  index.free();
  await growth.assertFallsTo(0);
});

test('10,000 small indexes, and more large ones than get a memory each, live at once', async () => {
  const saved = bytesOf(large);
  const growth = new Growth();
  const indexes = Array.from({ length: 10_000 }, (_, i) => FrequencyIndex.from([i, -1, i]));
  const copies = Array.from({ length: 140 }, () => FrequencyIndex.load(saved));
  await onceCollected(() => assert.ok(growth.newMemories < 38, `${growth.newMemories} memories`));
  indexes.forEach((index, i) => assert.deepEqual(index.mode(0, 3), { value: i, count: 2 }));
  for (const copy of copies) assert.equal(copy.at(12_345), large[12_345]);
  for (const index of [...indexes, ...copies]) index.free();
});

test('a shared memory goes with its last index', async () => {
  const saved = bytesOf(small, FORMS.bounded);
  const growth = new Growth();
  Array.from({ length: 300 }, () => FrequencyIndex.load(saved)).forEach((index) => index.free());
  await growth.assertFallsTo(0);
});

test('compact finds top values and counts distinct ones in constant scratch space', async () => {
  const index = FrequencyIndex.from(
    new Int32Array(500_000).map((_, row) => row),
    FORMS.compact,
  );
  const growth = new Growth();
  assert.deepEqual(index.mode(7, 500_000), { value: 7, count: 1 });
  assert.equal(index.countDistinct(7, 500_000), 499_993);
  await growth.assertFallsTo(2 ** 18);
  index.free();
});

test('a query with a short answer adds little more than its counters', async () => {
  const rows = 500_000;
  for (const layout of ['fast', 'bounded']) {
    const index = FrequencyIndex.from(
      new Int32Array(rows).map((_, row) => row),
      { layout },
    );
    const growth = new Growth();
    assert.deepEqual(index.majorities(0, rows, { minCount: 2 }), []);
    assert.ok(index.explain(0, rows, 0.1).candidates.length < 100);
    assert.deepEqual(index.mode(1, rows), { value: 1, count: 1 });
    await growth.assertFallsTo(4 * rows + 2 ** 19);
    index.free();
  }
});

test('addresses past 2 GiB work', (t) => {
  // Pages that are never touched cost nothing. The last loop fills the gaps below them.
  hooks.onStart = ({ allocate }) => {
    for (let i = 0; i < 3; i++) assert.notEqual(allocate(2 ** 30 - 2 ** 28), 0);
    while (allocate(16) > 0);
  };
  t.after(() => (hooks.onStart = undefined));
  const built = FrequencyIndex.from(large);
  for (const index of [built, FrequencyIndex.load(built.serialize())])
    assertRange(index, large, 5, 20_000);
  assert.equal(
    PointIndex.from(new Float64Array(400_000).map((_, i) => i * 1e10)).count(1, 1e11),
    9,
  );
});

test('a column past the limits is refused before it is read', () => {
  const unread = (length) => ({ length, [Symbol.iterator]: () => assert.fail('it was read') });
  const tooLong = { name: 'RangeError', message: /the limit of/ };
  assert.throws(() => FrequencyIndex.from(new Uint8Array(2 ** 30 + 1)), tooLong);
  assert.throws(() => FrequencyIndex.from(new Array(2 ** 32 - 1), FORMS.compact), tooLong);
  assert.throws(() => FrequencyIndex.from(unread(2 ** 25 + 1), FORMS.bounded), tooLong);
  assert.throws(() => PointIndex.from(new Float64Array(2 ** 29)), tooLong);
  assert.throws(() => FrequencyTable.from({ t: unread(2 ** 27 + 1) }, { orderBy: 't' }), tooLong);
});

test('running out of memory is an ordinary error, in a build and in a query', () => {
  const script = `
    import assert from 'node:assert/strict';
    import { FrequencyIndex } from '${entryUrl}';
    const outOfMemory = { name: 'RangeError', message: /out of memory/ };
    const rows = (length) => new Int32Array(length).map((_, row) => row);
    const first = FrequencyIndex.from(['a', 'b', 'a']);
    for (const length of [2e6, 9e6]) assert.throws(() => FrequencyIndex.from(rows(length)), outOfMemory);
    const unique = FrequencyIndex.from(rows(380_000), { layout: 'compact' });
    assert.throws(() => unique.distinct(0, 380_000), outOfMemory);
    console.log(first.mode(0, 3).value, unique.topK(5, 9, 1)[0].value);`;
  const flags = ['--wasm-max-mem-pages=300', '--input-type=module', '--eval', script];
  assert.equal(execFileSync(process.execPath, flags, { encoding: 'utf8' }), 'a 5\n');
});
