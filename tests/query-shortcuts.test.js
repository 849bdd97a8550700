// Requests that are nearly of a prepared shape, which a shortcut must not mistake for it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { randomFrom } from './support/columns.js';
import { FrequencyTable } from './support/library.js';
import { HOUR } from './support/naive-calendar.js';
import { naiveQuery } from './support/naive-query.js';

const random = randomFrom(1);
const HALF = 4000 * HOUR;

// Pages 0 to 7 tie on most measures but `rank`. Page 8 is rare, and comes only in the first half.
const rows = Array.from({ length: 8000 }, (_, row) => {
  const page = row < 80 ? 8 : row % 8;
  return { time: new Date(row * HOUR), page, rank: page, one: 1, x: random.below(10) };
});
const source = { rows, orderBy: 'time', kinds: {}, isDated: true };

const tiesBrokenByRank = (top) => [
  { by: 'page', measures: { top, rank: { max: 'rank' } }, limit: 2 },
  { sort: [{ top: 'desc' }, { rank: 'desc' }] },
  { sort: { top: 'desc', page: 'desc' } },
  { sort: { top: 'asc' } },
  { having: { rank: { from: 5 } } },
  { offset: 3 },
];

/** Each has a request to prepare, and then changes to it. */
const FAMILIES = {
  'a plain top list': [
    { by: 'page', limit: 2 },
    { sort: { count: 'asc' } },
    { sort: { count: 'desc', page: 'desc' } },
    { sort: { page: 'desc' } },
    { measures: { count: { count: true, range: [0, 80 * HOUR] } } },
  ],
  'a top list by count': tiesBrokenByRank('count'),
  'a top list by sum': tiesBrokenByRank({ sum: 'one' }),
  'a top list by uniques': tiesBrokenByRank({ uniques: 'x' }),
  'a least count': [
    {
      range: [HALF, null],
      by: 'page',
      measures: { now: 'count', ever: { count: true, range: [null, null] } },
      having: { now: { from: 500 } },
    },
    { having: { ever: { from: 80 } } },
    { having: { ever: { from: 600 } } },
    { having: { $or: [{ now: { from: 500 } }, { ever: 80 }] } },
    { having: { now: { not: { from: 500 } } } },
  ],
  'a part': [{ by: { part: 'weekday' } }, { zone: '+09:00' }, { by: { part: 'month' } }],
  'buckets beside a column': [
    { by: [{ every: 'month' }, 'one'] },
    { zone: '+09:00' },
    { by: [{ every: 'quarter' }, 'one'] },
    { by: ['one', { every: 'month' }] },
  ],
  bins: [
    { by: { bin: 'x', edges: [0, 3, 6] } },
    { by: { bin: 'x', edges: [0, 4, 6] } },
    { by: { bin: 'x', edges: [0, 3, 7] } },
    { by: { bin: 'page', edges: [0, 3, 6] } },
  ],
};

for (const [name, [prepared, ...changes]] of Object.entries(FAMILIES)) {
  test(`requests that are nearly ${name}`, () => {
    const table = FrequencyTable.from(rows, { orderBy: 'time' });
    table.prepare(prepared);
    for (const change of [{}, ...changes]) {
      const request = { ...prepared, ...change };
      assert.deepEqual([change, table.query(request)], [change, naiveQuery(source, request)]);
    }
    table.free();
  });
}
