// Each allocation of a request fails in turn. It throws or answers rightly, and the table goes on.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { randomFrom } from './support/columns.js';
import { IS_BRIEF } from './support/effort.js';
import { FIELDS, makeEvents } from './support/events.js';
import { hooks } from './support/instances.js';
import { FrequencyTable } from './support/library.js';
import { naiveQuery, naiveSelect } from './support/naive-query.js';
import { Twin } from './support/twin.js';

const { page, price, status } = FIELDS;
const kinds = { page: 'string', price: 'number', status: 'number' };
const events = (length, from) =>
  makeEvents(randomFrom(length), length, { fields: { page, price, status }, from });

/** Two segments that overlap in time, and a view. */
function setUp() {
  const twin = Twin.from(events(90, 0), { orderBy: 'time' });
  twin.append(events(60, 15));
  return { table: twin, view: twin.where({ price: { above: 0.1 } }) };
}

const TOP = {
  range: [2, 33],
  where: { $or: [{ status: 200 }, { page: { contains: '1' } }] },
  by: 'page',
  measures: { users: { uniques: 'price' }, mean: { mean: 'price' }, top: { max: 'price' } },
  limit: 5,
};
const BREAKDOWN = {
  by: [{ every: 10 }, 'status'],
  measures: { usual: { mode: 'page' }, paid: { sum: 'price', where: { status: 200 } } },
};
const ROWS = { where: { status: 200 }, sort: { page: 'desc' }, limit: 20 };

/** Each call, and the model's answer to it. */
const CALLS = {
  'a top list': [(table) => table.query(TOP), (source) => naiveQuery(source, TOP)],
  'a breakdown': [(table) => table.query(BREAKDOWN), (source) => naiveQuery(source, BREAKDOWN)],
  prepare: [(table) => (table.prepare(TOP), table.query(TOP)), (source) => naiveQuery(source, TOP)],
  select: [(table) => table.select(ROWS), (source) => naiveSelect(source, ROWS)],
  'a copy': [(table) => FrequencyTable.from(table).select(), naiveSelect],
};

for (const [name, [call, model]] of Object.entries(CALLS)) {
  for (const target of IS_BRIEF ? ['view'] : ['table', 'view']) {
    test(`${name}, of a ${target}`, () => {
      const untouched = setUp();
      const expected = model({ rows: untouched[target].rows, orderBy: 'time', kinds });
      const bytes = untouched.table.table.serialize();
      let refusals = 0;
      // The last round is the one that makes too few allocations to reach its failure.
      for (let failing = 0, made = 0; failing <= made; failing++) {
        const scene = setUp();
        const { table } = scene[target];
        made = 0;
        hooks.starves = () => made++ === failing;
        try {
          assert.deepEqual(call(table), expected);
        } catch (error) {
          assert.match(String(error), /^RangeError: rangefreq is out of memory/, error);
          refusals++;
        } finally {
          hooks.starves = undefined;
        }
        assert.deepEqual(call(table), expected);
        assert.deepEqual(scene.table.table.serialize(), bytes);
        scene.table.free();
      }
      assert.ok(refusals > 0);
    });
  }
}
