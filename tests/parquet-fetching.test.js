// What requests fetch, and what a table then holds.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { randomFrom } from './support/columns.js';
import { pick } from './support/events.js';
import {
  at,
  BY_TIME,
  inMemory,
  makeLog,
  openParquet,
  watched,
  writeLog,
} from './support/parquet.js';

const ROWS = makeLog(8);
const [FILE, expected] = [writeLog(ROWS), inMemory(ROWS)];

async function open(options, bytes = FILE) {
  const file = watched(bytes);
  const table = await openParquet(file, { ...BY_TIME, ...options });
  file.taken();
  /** Checks the answer, and returns the chunks that were fetched for it. */
  async function ask(request, call = 'query') {
    assert.deepEqual(await table[call](request), expected[call](request));
    return file.taken();
  }
  return { file, table, ask };
}

/** Makes the file's reads wait, and returns a list of functions that each let one go on. */
function holdReads(file) {
  const [{ slice }, waiting] = [file, []];
  file.slice = (...range) => new Promise((resolve) => waiting.push(() => resolve(slice(...range))));
  return Object.assign(waiting, { stop: () => (file.slice = slice) });
}

const hours = (from, to) => ({ range: [at(from), at(to)] });

test('only the named columns of the row groups in range, and times only where a range ends', async () => {
  const { ask } = await open();
  assert.deepEqual(await ask(undefined, 'describe'), []);
  assert.deepEqual(await ask(hours(2, 5)), []);
  assert.deepEqual(await ask({ by: { every: 'hour' } }), []);
  assert.deepEqual(await ask({ ...hours(1.5, 4), by: 'url' }), [
    'time 1',
    'url 1',
    'url 2',
    'url 3',
  ]);
  assert.deepEqual(await ask({ ...hours(1.7, 3), by: 'url' }), []);
  const before = { sum: 'bytes', ...hours(0, 1), where: { $not: { country: 'de' } } };
  assert.deepEqual(await ask({ ...hours(7, 9), measures: { before } }), [
    'bytes 0',
    'bytes 7',
    'country 0',
    'country 7',
  ]);
  assert.deepEqual(await ask({ ...hours(4, 6), by: { every: '90 minutes' } }), ['time 4']);
});

test('a range or a bucket that ends at the last time of a row group leaves that row out', async () => {
  const rows = [0, 0.5, 1, 1.5, 1.75, 2].map((hour) => ({ time: at(hour) }));
  const file = writeLog(rows, { rowGroupSize: 3 });
  for (const request of [hours(0, 1), hours(1, 3), { by: { every: 'hour' } }]) {
    const table = await openParquet(file, BY_TIME);
    assert.deepEqual(await table.query(request), inMemory(rows).query(request));
  }
});

test('row groups without statistics have their times read once, and only if a request needs them', async () => {
  const { ask } = await open({ maxBytes: 40_000 }, writeLog(ROWS, { statistics: false }));
  assert.deepEqual(await ask({}), []);
  assert.equal((await ask(hours(2, 5))).length, 8);
  assert.deepEqual(await ask({ ...hours(2, 3), by: 'country' }), ['country 2']);
});

test('a page of rows in order of time fetches only the row groups that it starts in', async () => {
  const { ask } = await open();
  const page = { columns: ['url'], limit: 10 };
  assert.deepEqual(await ask(page, 'select'), ['time 0', 'url 0']);
  assert.deepEqual(await ask({ ...page, sort: { time: 'desc' } }, 'select'), ['time 7', 'url 7']);
  assert.deepEqual(await ask({ ...page, offset: 1995 }, 'select'), ['time 1', 'url 1']);
  const rare = { ...page, where: { url: '/news/2/0' } };
  assert.deepEqual(await ask(rare, 'toColumns'), ['time 2', 'url 2']);
});

test('neighbouring chunks are one read, and the others are read at once', async () => {
  const { file, table } = await open();
  const waiting = holdReads(file);
  const answer = table.query({
    ...hours(0, 3),
    by: ['url', 'user'],
    measures: { total: { sum: 'bytes' } },
  });
  await new Promise(setImmediate);
  for (const goOn of waiting) goOn();
  await answer;
  // The small column between user and bytes is not worth a request of its own.
  assert.deepEqual(
    file.reads.filter((chunks) => chunks.includes('url 1')).map((chunks) => chunks.slice(0, 2)),
    [['url 1', 'user 1']],
  );
  assert.equal(file.reads.length, waiting.length);
});

test('two requests at once that need a column fetch it once', async () => {
  const { file, table } = await open();
  const requests = [
    { ...hours(0, 2), by: 'url' },
    { ...hours(1, 3), measures: { urls: { uniques: 'url' } } },
  ];
  const answers = await Promise.all(requests.map((request) => table.query(request)));
  assert.deepEqual(
    answers,
    requests.map((request) => expected.query(request)),
  );
  assert.deepEqual(file.taken(), ['url 0', 'url 1', 'url 2']);
});

test('aborting a request rejects it at once, and leaves alone another that shares its chunks', async () => {
  const { file, table } = await open();
  const [waiting, controller, request] = [
    holdReads(file),
    new AbortController(),
    { by: 'country' },
  ];
  const first = table.query(request, { signal: controller.signal });
  const second = table.query(request);
  await new Promise(setImmediate);
  controller.abort(new Error('Moved on.'));
  await assert.rejects(first, /Moved on/);
  for (const goOn of waiting) goOn();
  assert.deepEqual(await second, expected.query(request));
  assert.equal(file.taken().length, 8);
  await assert.rejects(table.query(request, { signal: controller.signal }), /Moved on/);
});

test('aborting a request leaves alone another that shares only a part of its read', async () => {
  const { file, table } = await open();
  const [waiting, controller] = [holdReads(file), new AbortController()];
  const first = table.query({ ...hours(0, 1), by: ['url', 'user'] }, { signal: controller.signal });
  const request = { ...hours(0, 1), by: 'url' };
  const second = table.query(request);
  await new Promise(setImmediate);
  controller.abort();
  await assert.rejects(first, { name: 'AbortError' });
  for (const goOn of waiting) goOn();
  assert.deepEqual(await second, expected.query(request));
});

test('the late end of an aborted read does not make a later one start twice', async () => {
  const { file, table } = await open();
  const [waiting, controller] = [holdReads(file), new AbortController()];
  const request = { ...hours(0, 1), by: 'url' };
  const aborted = table.query(request, { signal: controller.signal });
  await new Promise(setImmediate);
  controller.abort();
  await assert.rejects(aborted, { name: 'AbortError' });
  const second = table.query(request);
  await new Promise(setImmediate);
  waiting.stop();
  waiting[0]();
  await new Promise(setImmediate);
  // By the time that this has its answer, the aborted read has been dealt with.
  await table.query({ ...hours(1, 2), by: 'url' });
  file.taken();
  const third = table.query(request);
  await new Promise(setImmediate);
  assert.deepEqual(file.taken(), []);
  waiting[1]();
  for (const answer of [second, third]) assert.deepEqual(await answer, expected.query(request));
});

test('reads that never end do not hold up later requests, once theirs are aborted', async () => {
  const { file, table, ask } = await open();
  const waiting = holdReads(file);
  for (let i = 0; i < 5; i++) {
    const controller = new AbortController();
    const answer = table.query({ by: 'url' }, { signal: controller.signal });
    await new Promise(setImmediate);
    controller.abort();
    await assert.rejects(answer, { name: 'AbortError' });
  }
  assert.equal(waiting.length, 40);
  waiting.stop();
  await ask({ by: 'url' });
});

test('an abort from the listener stops the decoding, and so does an error in it', async () => {
  const [{ table }, controller] = [await open(), new AbortController()];
  const onProgress = () => controller.abort();
  await assert.rejects(table.query({ by: 'url' }, { signal: controller.signal, onProgress }));
  const some = table.byteLength;
  await assert.rejects(
    table.query({ by: 'url' }, { onProgress: () => assert.fail('Mine.') }),
    /Mine/,
  );
  await table.query({ by: 'url' });
  assert.ok(some < table.byteLength / 2);
});

test('progress rises to 1, over however many stages', async () => {
  const { table } = await open({}, writeLog(ROWS, { statistics: false }));
  const fractions = [];
  await table.query(
    { ...hours(1, 7), by: 'url' },
    { onProgress: (share) => fractions.push(share) },
  );
  assert.ok(fractions.length >= 8 + 6);
  assert.ok(fractions.every((share, i) => share > (fractions[i - 1] ?? 0)));
  assert.equal(fractions.at(-1), 1);
});

test('free() rejects the requests that are under way and those that follow', async () => {
  const { file, table, ask } = await open();
  await ask({ by: 'url', where: { country: 'de' } });
  const waiting = holdReads(file);
  const answer = table.query({ by: 'user' });
  await new Promise(setImmediate);
  table.free();
  await assert.rejects(answer, /ParquetTable has been freed/);
  for (const goOn of waiting) goOn();
  await assert.rejects(table.describe(), /ParquetTable has been freed/);
  assert.equal(table.byteLength, 0);
  table.free();
});

test("a filter's function may make requests, or free the table", async () => {
  const { table } = await open();
  let inner;
  const asking = (country) => ((inner ??= table.query({ by: 'url', limit: 1 })), country === 'de');
  assert.deepEqual(
    await table.query({ where: { country: asking } }),
    expected.query({ where: { country: 'de' } }),
  );
  assert.deepEqual(await inner, expected.query({ by: 'url', limit: 1 }));
  await assert.rejects(
    table.query({ where: { country: () => table.free() } }),
    /must not change|freed/,
  );
});

test('a request that needs more than maxBytes is refused before it fetches', async () => {
  const { file, table, ask } = await open({ maxBytes: 100_000 });
  await assert.rejects(table.query({ by: 'url' }), {
    name: 'RangeError',
    message: /needs about \d+ bytes at once, and maxBytes is 100000 bytes\. Narrow its range/,
  });
  assert.deepEqual(file.reads, []);
  await ask({ ...hours(0, 2), by: 'url' });
});

// This encoding stores a shared prefix once, so the footer gives no hint of the values' size.
const PREFIXED = writeLog(
  Array.from({ length: 8000 }, (_, row) => ({ time: at(row), url: '/'.repeat(300) + row })),
  { rowGroupSize: 500, columns: { url: { encoding: 'DELTA_BYTE_ARRAY' } } },
);

test('a request that turns out larger than its estimate is refused', async () => {
  const { table } = await open({ maxBytes: 200_000 }, PREFIXED);
  await assert.rejects(table.query({ by: 'url', limit: 1 }), /maxBytes is 200000/);
});

test('a column that is far larger than its footer suggests is refused before it is all held', async () => {
  const maxBytes = 200_000;
  const { table } = await open({ maxBytes }, PREFIXED);
  let most = 0;
  const onProgress = () => (most = Math.max(most, table.byteLength));
  await assert.rejects(table.query({ by: 'url', limit: 1 }, { onProgress }), /maxBytes is 200000/);
  assert.ok(most <= 2 * maxBytes, `${most} bytes`);
});

test('the chunk that was used longest ago goes first', async () => {
  const probe = await open();
  await probe.ask({ ...hours(0, 1), by: 'user' });
  const { ask } = await open({ maxBytes: 3.6 * probe.table.byteLength });
  const fetched = [];
  for (const hour of [0, 1, 2, 0, 3, 0, 2, 1])
    fetched.push(...(await ask({ ...hours(hour, hour + 1), by: 'user' })));
  assert.deepEqual(fetched, ['user 0', 'user 1', 'user 2', 'user 3', 'user 1']);
});

test('requests stay within maxBytes while they fetch, and not only afterwards', async () => {
  const maxBytes = 200_000;
  const { table } = await open({ maxBytes });
  const onProgress = () => assert.ok(table.byteLength <= maxBytes, `${table.byteLength} bytes`);
  const askFrom = (hour) =>
    table.query({ ...hours(hour, hour + 2), by: ['url', 'user'], limit: 1 }, { onProgress });
  for (const hour of [0, 2, 4, 6]) await askFrom(hour);
});

test('requests that fit only one at a time take turns', async () => {
  const { file, table } = await open({ maxBytes: 100_000 });
  const waiting = holdReads(file);
  const requests = [0, 3].map((hour) => ({ ...hours(hour, hour + 3), by: 'url' }));
  const answers = Promise.all(requests.map((request) => table.query(request)));
  await new Promise(setImmediate);
  assert.equal(waiting.length, 3);
  waiting.stop();
  for (const goOn of waiting) goOn();
  assert.deepEqual(
    await answers,
    requests.map((request) => expected.query(request)),
  );
});

test('what filters leave behind goes before the columns that they are on', async () => {
  const { table, ask } = await open({ maxBytes: 30_000 });
  const above = (from) => ({ ...hours(0, 1), where: { user: { from } } });
  await ask(above(0));
  for (let from = 1; from < 100; from++) {
    assert.deepEqual(await ask(above(5000 * from)), []);
    assert.ok(table.byteLength <= 30_000);
  }
});

for (const [order, rows] of Object.entries({ sorted: ROWS, reversed: ROWS.toReversed() })) {
  test(`requests that overlap, some aborted, stay within maxBytes on ${order} rows`, async () => {
    const [random, maxBytes] = [randomFrom(3), 170_000];
    const { table } = await open({ maxBytes }, writeLog(rows));
    async function askOne() {
      const from = pick(random, [random.below(7), 7 * random.fraction()]);
      const request = {
        ...hours(from, from + 1),
        by: pick(random, ['url', 'country', ['country', 'bytes']]),
        where: pick(random, [undefined, { user: { from: random.below(1e6) } }]),
        limit: 5,
      };
      const controller = new AbortController();
      const onProgress = random.below(4) === 0 ? () => controller.abort('no') : undefined;
      const answer = await table
        .query(request, { signal: controller.signal, onProgress })
        .catch((error) => error);
      if (answer !== 'no') assert.deepEqual(answer, expected.query(request));
      assert.ok(table.byteLength <= maxBytes, `${table.byteLength} bytes`);
    }
    const askMany = async () => {
      for (let i = 0; i < 25; i++) await askOne();
    };
    await Promise.all([askMany(), askMany(), askMany(), askMany()]);
    assert.ok(table.byteLength > maxBytes / 2);
  });
}
