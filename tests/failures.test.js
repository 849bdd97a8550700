// Each allocation of a call fails in turn. A call that throws has changed nothing, and one that
// returns has lost nothing and gives the right answer.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { randomFrom } from './support/columns.js';
import { FIELDS, makeEvents } from './support/events.js';
import { hooks } from './support/instances.js';
import { Twin } from './support/twin.js';

const { page, price } = FIELDS;
const events = (length, options) =>
  makeEvents(randomFrom(length), length, { fields: { page, price }, ...options });

/** Seven segments of like size, so that an eighth starts a merge, and two views that are in use. */
function setUp() {
  const twin = Twin.from(events(60), { orderBy: 'time' });
  for (const from of [15, 30, 5, 20, 0, 25]) twin.append(events(60, { from }));
  const view = twin.where({ price: { from: 0.1 } });
  const nested = view.where({ page: (page) => page !== '/1' });
  for (const { table } of [twin, view, nested]) table.sums('page', 'price').topK(0, 30, 1);
  return { twin, view, nested };
}

const rowsOf = (table) => Array.from({ length: table.length }, (_, row) => table.at(row));

const askAll = ({ table }) => [
  table.sums('price', 'price').topK(1, 70, 3),
  table.uniques('page', 'price').topK(1, 70, 3),
  table.column('price').prepare('quantile') > 0,
  table.column('price').quantile(1, 70, 0.5),
  table.column('page').countDistinct(1, 70),
];

/** Each returns its answers, if it has any. */
const CALLS = {
  'append, with a merge': ({ twin }) => twin.append(events(60, { from: 10 })),
  'append of the first fractional times': ({ twin }) => twin.append(events(70, { step: 0.5 })),
  'dropBefore, with a rewrite': ({ twin }) => twin.dropBefore(38),
  'dropBefore of every row': ({ twin }) => twin.dropBefore(Infinity),
  optimize: ({ twin }) => twin.table.optimize(),
  "a view's optimize": ({ view }) => view.table.optimize(),
  where: ({ view }) => rowsOf(view.table.where({ page: (page) => page > '/2' })),
  serialize: ({ view }) => view.table.serialize(),
  'the first queries of a table': ({ twin }) => askAll(twin),
  'the first queries of a view': ({ view }) => askAll(view),
};

const stateOf = (scene) => ({
  bytes: scene.twin.table.serialize(),
  sums: Object.values(scene).map(({ table }) =>
    table.sums('page', 'price').topK(0, table.length, Infinity),
  ),
});

/** What a call gives and leaves when nothing fails, held against a naive count. */
function outcomeOf(call) {
  const scene = setUp();
  const answers = call(scene);
  for (const twin of Object.values(scene)) twin.assertSums(randomFrom(1), 'price', 'page');
  scene.twin.assertBytes();
  return { answers, state: stateOf(scene) };
}

const untouched = outcomeOf(() => {}).state;

for (const [name, call] of Object.entries(CALLS)) {
  test(name, () => {
    const random = randomFrom(1);
    const expected = outcomeOf(call);
    const outcomes = new Set();
    // The last round is the one that makes too few allocations to reach its failure.
    for (let failing = 0, made = 0; failing <= made; failing++) {
      const scene = setUp();
      let answers;
      let hasThrown = false;
      made = 0;
      hooks.starves = () => made++ === failing;
      try {
        answers = call(scene);
      } catch (error) {
        assert.match(String(error), /^RangeError: rangefreq is out of memory/, error);
        hasThrown = true;
      } finally {
        hooks.starves = undefined;
      }
      if (failing < made) outcomes.add(hasThrown ? 'threw' : 'put off its tidying');
      for (const twin of Object.values(scene)) twin.assertRows(random);
      if (hasThrown) {
        assert.deepEqual(stateOf(scene), untouched);
        answers = call(scene);
      }
      assert.deepEqual({ answers, state: stateOf(scene) }, expected);
      scene.twin.free();
    }
    assert.ok(outcomes.has(/with a/.test(name) ? 'put off its tidying' : 'threw'));
  });
}
