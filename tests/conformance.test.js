// Every query of every layout, on columns, views and changing tables, against a naive count.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import {
  makeColumn,
  randomFrom,
  randomRange,
  SHAPE_NAMES,
  tinyColumns,
} from './support/columns.js';
import { IS_BRIEF } from './support/effort.js';
import { CONDITIONS, FIELDS, filterKeeping, makeEvents } from './support/events.js';
import { FORMS, FrequencyIndex } from './support/library.js';
import { assertChanges, assertEveryRange, assertRange, assertRows } from './support/naive.js';
import { Twin } from './support/twin.js';

// Words, half lines, lines, window blocks, range-minimum groups, and runs of lines.
const BLOCK_EDGES = [32, 64, 112, 128, 224, 256, 512, 1024, 2048, 8192, 57344, 65536];

const METHODS = {
  fast: ['checkpoints', 'scan', 'window'],
  compact: ['descent', 'window'],
  bounded: ['flags', 'listing', 'scan'],
};

const EVENTS = makeEvents(randomFrom(3), 30_000);
const FEW_FIELDS = { status: FIELDS.status, delay: FIELDS.delay };
const MANY_EVENTS = makeEvents(randomFrom(4), 2 ** 17 + 9000, { fields: FEW_FIELDS });

/** Has two large segments that interleave, and small ones that are merged and not yet merged. */
function grown(options, random) {
  const twin = Twin.from(EVENTS.slice(0, 10_000), options);
  twin.append(EVENTS.slice(20_000, 29_000));
  for (let row = 10_000; row < 20_000; row += 500) twin.append(EVENTS.slice(row, row + 500));
  twin.append(EVENTS.slice(29_000));
  twin.append(makeEvents(random, 1, { from: 5000 }));
  return twin;
}

const narrowed = (twin, random, ...shares) =>
  twin.where(filterKeeping(random, twin.rows, ...shares));

// A view numbers its values anew under a quarter of the rows, and is sparse under a twelfth.
const STATES = {
  'a table': (options) => Twin.from(EVENTS, options),
  'a view': (options, random) => narrowed(Twin.from(EVENTS, options), random, 0.4, 0.95),
  'a view of a view': (options, random) =>
    narrowed(narrowed(Twin.from(EVENTS, options), random, 0.3, 0.5), random, 0.05, 0.16),
  'an optimized view'(options, random) {
    const view = narrowed(Twin.from(EVENTS, options), random, 0.15, 0.6);
    for (const name of view.names.slice(1)) view.table.column(name).mode(0, 1);
    view.table.sums('user', 'price').topK(0, 1, 1);
    view.table.optimize();
    return view;
  },
  'a grown table': grown,
  'a shrunk table'(options) {
    const twin = Twin.from(EVENTS, options);
    twin.dropBefore(EVENTS[5000].time);
    return twin;
  },
  'a view of a table that has grown and shrunk'(options, random) {
    const twin = grown(options, random);
    const view = narrowed(twin, random, 0.1, 0.7);
    twin.dropBefore(EVENTS[2000].time);
    twin.append(makeEvents(random, 300, { from: 9000 }));
    return view;
  },
};

for (const [seed, [form, options]] of Object.entries(FORMS).entries()) {
  // In a brief run the layouts take turns, so that each case is still tried in one of them.
  const casesOf = (cases) =>
    IS_BRIEF ? cases.filter((_, place) => place % Object.keys(METHODS).length === seed) : cases;

  describe(form, () => {
    test('answers every range of every tiny column', () => {
      for (const column of tinyColumns(6, 3)) {
        assertEveryRange(FrequencyIndex.from(column, options), column);
      }
    });

    for (const shape of casesOf(SHAPE_NAMES)) {
      test(`answers seeded ranges of a large column: ${shape}`, () => {
        const random = randomFrom(2);
        const column = makeColumn(shape, shape === 'all distinct' ? 20_000 : 70_001);
        const index = FrequencyIndex.from(column, options);
        assertRows(index, column);
        assertRange(index, column, 0, column.length);
        const range = () => randomRange(random, column.length);
        for (let i = 0; i < 20; i++) {
          if (i === 10) for (const query of ['quantile', 'countDistinct']) index.prepare(query);
          assertRange(index, column, ...range());
        }
        assertChanges(index, column, range(), range());
        assertChanges(index, column, [1, column.length >> 2], [column.length >> 1, column.length]);
      });
    }

    test('answers at both ends of columns whose lengths lie around block edges', () => {
      for (const length of BLOCK_EDGES.flatMap((edge) => [edge - 1, edge, edge + 1])) {
        const ones = Array.from({ length }, (_, row) => Math.min(row, 1));
        for (const column of [ones, makeColumn('skewed, few values', length)]) {
          const index = FrequencyIndex.from(column, options);
          assertRows(index, column, 10);
          for (const start of [0, 1, length - 1]) assertRange(index, column, start, length, [0.02]);
        }
      }
    });

    test('selects the occurrences of a value that lie far apart', () => {
      const column = new Uint8Array(600_000);
      for (let row = 0; row < column.length; row += row < 3000 ? 2 : 1009) column[row] = 1;
      const index = FrequencyIndex.from(column, options);
      for (let row = 0, k = 0; row < column.length; row++) {
        if (column[row] === 1) assert.equal(index.select(1, k++), row);
      }
    });

    test('uses each of its methods, so that the tests above reach them all', () => {
      const used = new Set();
      for (const shape of ['skewed, few values', 'flat']) {
        const index = FrequencyIndex.from(makeColumn(shape, 70_001), options);
        for (const rows of [100, 5000, 70_000]) {
          for (const tau of [0.1, 0.02, 0.00001]) used.add(index.explain(0, rows, tau).method);
        }
      }
      assert.deepEqual([...used].sort(), METHODS[options.layout]);
    });

    for (const [state, make] of casesOf(Object.entries(STATES))) {
      // A tau matters only where columns are built anew.
      if (options.tau && !/optimized|a grown/.test(state)) continue;
      test(`answers every query on ${state}, and saves as a fresh table would`, () => {
        const random = randomFrom(100 * seed + state.length);
        const twin = make({ orderBy: 'time', ...options }, random);
        twin.assertRows(random);
        for (const name of twin.names) twin.assertColumn(random, name);
        for (const measure of ['delay', 'price', 'wild', 'bytes']) twin.assertSums(random, measure);
        for (let i = 0; i < 2; i++) twin.assertUniques(random);
        twin.assertBytes();
        twin.free();
      });
    }

    test('answers the first queries of a large view from an excerpt, and later ones from all', () => {
      const random = randomFrom(seed);
      const twin = Twin.from(MANY_EVENTS, { orderBy: 'time', ...options });
      for (const status of [200, { not: 200 }]) {
        const [view, other] = [twin.where({ status }), twin.where({ status })];
        const [index, column] = [view.table.column('delay'), view.column('delay')];
        const [start, end] = [1001 + random.below(1000), 4001 + random.below(1000)];
        assertRange(index, column, start, end);
        assertChanges(index, column, [start, start + 500], [end - 900, end]);
        const sizes = [view.table.byteLength, index.byteLength];
        assertRange(index, column, start - 1000, end);
        assert.ok(sizes[0] < view.table.byteLength && sizes[1] < index.byteLength && sizes[1] > 0);

        assertChanges(other.table.column('delay'), column, [start, end], [5, 50]);
        other.assertSums(random, 'delay', 'status');
        // The second round has late rows among those of its excerpt.
        twin.append(makeEvents(random, 3000, { from: 8000, fields: FEW_FIELDS }));
      }
      twin.free();
    });

    test('keeps the right rows for every kind of condition on every kind of value', () => {
      const random = randomFrom(seed);
      const twin = Twin.from(EVENTS.slice(0, 1500), { orderBy: 'time', ...options });
      twin.append(EVENTS.slice(1500, 1600));
      for (const name of Object.keys(FIELDS)) {
        const values = twin.column(name);
        for (const condition of Object.values(CONDITIONS)) {
          const view = twin.where({ [name]: condition(random, values) });
          view.assertRows(random);
          assertRows(view.table.column(name), view.column(name), 3);
          view.free();
        }
      }
    });

    test('accounts for every byte', () => {
      const index = FrequencyIndex.from(makeColumn('bursty', 5000), options);
      const sizes = Object.values(index.sizes());
      assert.equal(index.layout, options.layout);
      assert.equal(index.tau, options.tau);
      assert.ok(sizes.every((size) => size > 0));
      assert.equal(
        sizes.reduce((sum, size) => sum + size),
        index.byteLength,
      );
      assert.equal(index.serialize().length, index.byteLength);
    });
  });
}
