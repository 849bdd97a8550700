// Functions in a request that query, change or free the table, throw, or change their minds.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { FrequencyTable } from './support/library.js';

function setUp() {
  const table = FrequencyTable.from({ key: [...'aabc'], x: [1, 2, 3, 4] });
  table.append({ key: [...'cd'], x: [5, 6] });
  return table;
}

const measures = { sum: { sum: 'x' }, top: { max: 'x' } };
const SUMS = { by: 'key', measures, limit: 2 };
const ANSWER = [
  { key: 'c', sum: 9, top: 5 },
  { key: 'd', sum: 6, top: 6 },
];

/** Each makes a request whose answer is ANSWER, if the function accepts every value. */
const PLACES = {
  where: (accepts) => ({ ...SUMS, where: { x: { from: 2 }, $or: [{ key: accepts }] } }),
  "a measure's where": (accepts) => ({
    ...SUMS,
    measures: { ...measures, top: { max: 'x', where: { key: accepts } } },
  }),
  having: (accepts) => ({ ...SUMS, having: { sum: accepts } }),
};

const doing = (action) => () => (action(), true);

for (const [place, requestWith] of Object.entries(PLACES)) {
  test(`a function in ${place} may query the table`, () => {
    const table = setUp();
    let least = 0;
    const ask = () => {
      assert.deepEqual(table.query({ ...SUMS, where: { x: { above: -least++ } } }), ANSWER);
      assert.deepEqual(table.select({ sort: { x: 'desc' }, limit: 1 }), [{ key: 'd', x: 6 }]);
      assert.equal(table.where({ key: 'a' }).column('x').sum(0, 2), 3);
    };
    assert.deepEqual(table.query(requestWith(doing(ask))), ANSWER);
    assert.ok(least > 0);
  });

  test(`a function in ${place} that changes the rows is an error, and the table goes on`, () => {
    const changes = [
      (table) => table.append([{ key: 'e', x: 99 }]),
      (table) => table.dropBefore(5),
      (table) => table.optimize(),
    ];
    for (const change of changes) {
      const table = setUp();
      const request = requestWith(doing(() => change(table)));
      assert.throws(() => table.query(request), { name: 'Error', message: /must not change/ });
      const rows = Array.from({ length: table.length }, (_, row) => table.at(row));
      assert.deepEqual(table.query(SUMS), FrequencyTable.from(rows).query(SUMS));
    }
  });

  for (const call of ['release', 'prepare', 'free']) {
    test(`a function in ${place} that calls ${call} gets a plain error or the right answer`, () => {
      for (const table of [setUp(), setUp().where({ x: { from: 0 } })]) {
        let outcome;
        try {
          outcome = table.query(requestWith(doing(() => table[call](SUMS))));
        } catch (error) {
          outcome = error;
        }
        if (outcome instanceof Error) assert.equal(outcome.name, 'Error', outcome);
        else assert.deepEqual(outcome, ANSWER);
        assert.deepEqual(setUp().query(SUMS), ANSWER);
      }
    });
  }

  test(`what a function in ${place} throws reaches the caller`, () => {
    const [table, error] = [setUp(), new Error('No')];
    const request = requestWith(() => assert.fail(error));
    assert.throws(() => table.query(request), error);
    assert.throws(() => table.query(request), error);
    table.append([{ key: 'e', x: 0 }]);
    assert.deepEqual(table.query(SUMS), ANSWER);
  });

  test(`a function in ${place} that returns a promise is refused`, () => {
    assert.throws(() => setUp().query(requestWith(async () => true)), TypeError);
  });
}

test('two functions with the same text are two filters', () => {
  const table = setUp();
  const countOver = (least) => table.query({ where: { x: (x) => x > least } })[0].count;
  assert.deepEqual([1, 4].map(countOver), [5, 2]);
  const [most, few] = [1, 4].map((least) => ({ count: true, where: { x: (x) => x > least } }));
  assert.deepEqual(table.query({ measures: { most, few } }), [{ most: 5, few: 2 }]);
});

test('prepare keeps nothing of a function, which may change its mind', () => {
  const table = setUp();
  let least = 0;
  const where = { x: (x) => x > least };
  const requests = [
    { where, measures: { sum: { sum: 'x' } } },
    { measures: { sum: { sum: 'x', where } } },
  ];
  for (const request of requests) assert.equal(table.prepare(request), 0);
  least = 5;
  for (const request of requests) assert.deepEqual(table.query(request), [{ sum: 6 }]);
});
