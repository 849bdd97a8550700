// What requests, `prepare` and `release` hold and give back.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { makeColumn } from './support/columns.js';
import { IS_BRIEF } from './support/effort.js';
import { assertLevelsOff, Growth } from './support/instances.js';
import { FrequencyTable } from './support/library.js';

const ROWS = 20_000;

const dataOf = (rows) => ({
  page: makeColumn('skewed, few values', rows),
  user: makeColumn('flat', rows),
  bytes: makeColumn('bursty', rows),
  row: Int32Array.from({ length: rows }, (_, row) => row),
});
const DATA = dataOf(ROWS);

const MEASURES = {
  sum: { sum: 'bytes' },
  uniques: { uniques: 'user' },
  quantile: { quantile: 'bytes', p: 0.9 },
};
const TOP = { by: 'page', measures: MEASURES, limit: 5 };

for (const [name, measure] of Object.entries(MEASURES)) {
  test(`prepare returns the bytes that it adds for ${name}, and release frees them`, () => {
    const table = FrequencyTable.from(DATA);
    const request = { by: 'page', measures: { measure }, limit: 5 };
    const [answer, { byteLength }] = [table.query(request), table];

    const added = table.prepare(request);
    assert.ok(added > ROWS, `${added} bytes`);
    assert.equal(table.prepare({ ...request, range: [5, 50], limit: 1, offset: 1 }), 0);
    assert.deepEqual([table.query(request), table.byteLength], [answer, byteLength]);

    assert.equal(table.release(), undefined);
    assert.deepEqual(table.query(request), answer);
    assert.equal(table.prepare(request), added);
    table.free();
  });
}

test('a request builds none of the indexes that prepare does', () => {
  const [asked, fresh] = [FrequencyTable.from(DATA), FrequencyTable.from(DATA)];
  for (let end = 1; end <= 10; end++) asked.query({ ...TOP, range: [0, end * 2000] });
  assert.equal(asked.prepare(TOP), fresh.prepare(TOP));
});

test('prepare takes in the rows that were appended since', () => {
  const table = FrequencyTable.from(DATA);
  table.prepare(TOP);
  table.append(dataOf(5000));
  const answer = table.query(TOP);
  assert.ok(table.prepare(TOP) > 0);
  assert.deepEqual([table.prepare(TOP), table.query(TOP)], [0, answer]);
});

test("a view's byteLength counts what it prepared, until either it or its table releases", () => {
  const table = FrequencyTable.from(DATA);
  const view = table.where({ user: { from: 1000 } });
  const [bare, answer] = [view.byteLength, view.query(TOP)];
  for (const releaser of [view, table]) {
    const added = view.prepare(TOP);
    assert.ok(added > ROWS && view.byteLength >= added, `${added} of ${view.byteLength} bytes`);
    releaser.release();
    assert.ok(view.byteLength <= bare, `${view.byteLength} bytes are left`);
    assert.deepEqual(view.query(TOP), answer);
  }
});

test('columns, sums and uniques that were taken before a release answer after it', () => {
  const table = FrequencyTable.from(DATA);
  const taken = [table.column('page'), table.sums('page', 'bytes'), table.uniques('page', 'user')];
  const ask = () => taken.map((ranking) => ranking.topK(0, ROWS, 3));
  const answers = ask();
  table.release();
  assert.deepEqual([taken[1].byteLength, taken[2].byteLength], [0, 0]);
  assert.deepEqual(ask(), answers);
});

test('preparing and releasing levels off', async () => {
  const table = FrequencyTable.from(DATA);
  let least = 0;
  await assertLevelsOff(IS_BRIEF ? 10 : 30, () => {
    table.prepare({ ...TOP, where: { user: { from: least++ } } });
    table.release();
  });
  table.free();
});

test('thousands of requests with ever new filters level off without yielding', () => {
  const table = FrequencyTable.from(DATA);
  const view = table.where({ row: { from: 1 } });
  let growth;
  for (let i = 1; i < (IS_BRIEF ? 1200 : 3000); i++) {
    if (i === 500) growth = new Growth();
    const measures = { all: 'count', few: { count: true, where: { row: { atMost: i + 2 } } } };
    const answer = (i % 2 ? table : view).query({ where: { row: { above: i } }, measures });
    assert.deepEqual(answer, [{ all: ROWS - 1 - i, few: 2 }]);
  }
  growth.assertAtMost(2 ** 20);
  table.free();
});

test('requests that are refused halfway level off', async () => {
  const table = FrequencyTable.from(DATA);
  const having = { sum: () => assert.fail('No') };
  await assertLevelsOff(100, () => assert.throws(() => table.query({ ...TOP, having }), /No/));
  table.free();
});
