// Bounds, text, patterns and logic, in `where()` and in requests alike.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inspect } from 'node:util';
import { FrequencyTable } from './support/library.js';

const DATA = {
  id: [0, 1, 2, 3, 4, 5],
  x: [1, 2, 3, Infinity, NaN, null],
  big: [1n, 2n, 3n, 2n ** 70n, null, null],
  narrow: Float32Array.of(0.7, 1.1, 1.2, 2, 2, 2),
  day: [0, 1, 2, 3, 4, 5].map((day) => new Date(day * 864e5)),
  text: ['/API/a.b', '/api/axb', 'ſTRASSE', '', 'null', null],
};

// One table takes every filter, so a mask that is kept under too vague a key would show.
const table = FrequencyTable.from(DATA);

const idsOf = (rows) => rows.map(({ id }) => id);
const nested = (depth) => (depth === 0 ? { x: 1 } : { $not: nested(depth - 1) });
const titleOf = (filter) => inspect(filter, { depth: 3, breakLength: Infinity, compact: true });

const KEPT = [
  [{ x: { above: 2 } }, [2, 3]],
  [{ x: { atMost: 2 } }, [0, 1]],
  [{ x: { atMost: Infinity } }, [0, 1, 2, 3]],
  [{ x: { above: Infinity } }, []],
  [{ x: { atMost: -Infinity } }, []],
  [{ x: { above: 2, atMost: 2 } }, []],
  [{ x: { from: 2, atMost: 2 } }, [1]],
  [{ x: { from: 1, above: 1, to: 3, atMost: 3 } }, [1]],
  [{ x: { not: { above: 1 } } }, [0, 4, 5]],
  [{ x: NaN }, [4]],
  [{ x: null }, [5]],
  [{ x: Infinity }, [3]],
  [{ x: [1, 2] }, [0, 1]],
  [{ x: new Set([1]) }, [0]],
  [{ x: new Set([2]) }, [1]],
  [{ big: { above: 1.5, atMost: 3n } }, [1, 2]],
  [{ narrow: { above: 0.7, atMost: 1.1 } }, [1]],
  [{ day: { above: '1970-01-02', atMost: new Date('1970-01-04') } }, [2, 3]],
  [{ text: { above: '', atMost: '/api/axb' } }, [0, 1]],
  [{ text: 'null' }, [4]],
  [{ text: null }, [5]],
  [{ text: { contains: 'a.b' } }, [0]],
  [{ text: { contains: 'A.B', ignoreCase: true } }, [0]],
  [{ text: { contains: '(', ignoreCase: true } }, []],
  [{ text: { contains: '' } }, [0, 1, 2, 3, 4]],
  [{ text: { contains: 'api' } }, [1]],
  [{ text: { startsWith: 'api' } }, []],
  [{ text: { startsWith: '/api', ignoreCase: false } }, [1]],
  [{ text: { startsWith: '/api', ignoreCase: true } }, [0, 1]],
  [{ text: { startsWith: 'st', ignoreCase: true } }, [2]],
  [{ text: { startsWith: '/', contains: 'x' } }, [1]],
  [{ text: { not: { contains: 'a' } } }, [2, 3, 4, 5]],
  [{ text: /api/ }, [1]],
  [{ text: /api/i }, [0, 1]],
  [{ text: /null/ }, [4]],
  [{ text: Object.assign(/\//g, { lastIndex: 7 }) }, [0, 1]],
  [{ text: Object.assign(/\//y, { lastIndex: 7 }) }, [0, 1]],
  [{ $or: [] }, []],
  [{ $or: [{}] }, [0, 1, 2, 3, 4, 5]],
  [{ $and: [] }, [0, 1, 2, 3, 4, 5]],
  [{ $not: {} }, []],
  [{ $or: [{ x: 1 }, { text: '' }, { id: 0 }] }, [0, 3]],
  [{ $and: [{ x: { from: 2 } }, { x: { to: 3 } }] }, [1]],
  [{ $not: { x: { from: 2 }, big: { to: 3 } } }, [0, 2, 3, 4, 5]],
  [{ id: { from: 1 }, $or: [{ x: 1 }, { x: 2 }, { x: 3 }], $not: { id: 2 } }, [1]],
  [nested(64), [0]],
];

for (const [filter, ids] of KEPT) {
  test(`${titleOf(filter)} keeps [${ids}]`, () => {
    assert.deepEqual(idsOf(table.where(filter).select()), ids);
    assert.deepEqual(idsOf(table.query({ by: 'id', where: filter })), ids);
    assert.deepEqual(idsOf(table.select({ where: structuredClone(filter) })), ids);
  });
}

const cycle = {};
cycle.$not = cycle;

const REFUSED = [
  [{ x: { above: 3, atMost: 2 } }, RangeError, /above.*atMost/],
  [{ x: { from: 3, atMost: 2 } }, RangeError, /from.*atMost/],
  [{ x: { above: '1' } }, TypeError, /"x" holds numbers/],
  [{ x: { under: 1 } }, TypeError, /under/],
  [{ x: { contains: '1' } }, TypeError, /string/],
  [{ x: /1/ }, TypeError, /string/],
  [{ text: { contains: 1 } }, TypeError, /contains/],
  [{ text: { contains: 'a', ignoreCase: 'yes' } }, TypeError, /ignoreCase/],
  [{ text: { ignoreCase: true } }, TypeError, /contains.*startsWith/],
  [{ $or: { x: 1 } }, TypeError, /\$or.*array/],
  [{ $and: [null] }, TypeError, /\$and/],
  [{ $not: [{ x: 1 }] }, TypeError, /\$not/],
  [{ $or: [{}, { y: 1 }] }, RangeError, /"y"/],
  [nested(65), RangeError, /64/],
  [cycle, RangeError, /64/],
];

for (const [filter, { name }, message] of REFUSED) {
  test(`${titleOf(filter)} is a ${name}`, () => {
    assert.throws(() => table.where(filter), { name, message });
    assert.throws(() => table.query({ where: filter }), { name, message });
  });
}

test('a real column comes before an operator of its name', () => {
  const odd = FrequencyTable.from({ id: [0, 1], $or: ['a', 'b'], $not: [1, 2] });
  assert.deepEqual(idsOf(odd.where({ $or: ['b'] }).select()), [1]);
  assert.deepEqual(idsOf(odd.select({ where: { $and: [{ $not: 1 }] } })), [0]);
});

test('a view copies its filter, leaves a pattern as it was, and follows appends', () => {
  const live = FrequencyTable.from({ id: [0, 1], text: ['a', 'b'] });
  const pattern = Object.assign(/a/g, { lastIndex: 1 });
  const filter = { $or: [{ text: pattern }, { id: { above: 3 } }] };
  const view = live.where(filter);
  filter.$or[1].id.above = 0;
  filter.$or.push({});
  live.append({ id: [2, 3, 4], text: ['ab', null, 'c'] });
  assert.deepEqual(idsOf(view.select()), [0, 2, 4]);
  assert.equal(pattern.lastIndex, 1);
});

test('a filter object that is changed between requests is read again', () => {
  const where = { x: [1] };
  assert.deepEqual(table.query({ where }), [{ count: 1 }]);
  where.x.push(2);
  assert.deepEqual(table.query({ where }), [{ count: 2 }]);
});
