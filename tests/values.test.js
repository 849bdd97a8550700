import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import { makeColumn } from './support/columns.js';
import { FORMS, FrequencyIndex } from './support/library.js';
import { assertRange, assertRows } from './support/naive.js';

const counted = (values) =>
  FrequencyIndex.from(values)
    .topK(0, values.length, Infinity)
    .map(({ value, count }) => [value, count]);

const ids = makeColumn('skewed, few values', 400);
const pick = (choices) => ids.map((id) => choices[id % choices.length]);
const TYPED = [
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
];

const COLUMNS = {
  ...Object.fromEntries(
    TYPED.flatMap((Type) => [
      [`${Type.name}, close together`, Type.from(ids, (id) => id - 20)],
      [
        `${Type.name}, far apart`,
        Type.from(pick([0, -1, 2 ** 31, -(2 ** 31), 2 ** 31 - 1, 0.1, 99])),
      ],
    ]),
  ),
  'a view into a larger buffer': BigInt64Array.from(ids, BigInt).subarray(3, 99),
  'a Buffer': Buffer.from('abracadabra'),
  BigInt64Array: BigInt64Array.from(pick([-(2n ** 63n), 2n ** 63n - 1n, 0n, -1n, 2n ** 32n])),
  BigUint64Array: BigUint64Array.from(pick([2n ** 64n - 1n, 2n ** 63n, 0n, 7n])),
  numbers: pick([NaN, -0, 0, Infinity, -Infinity, 1.5, null, -1e300, 5e-324, undefined, 2 ** 53]),
  'numbers in order': ids.map((id, row) => Math.floor(row / 7) / 4 - 5),
  bigints: pick([5n, null, -5n, 2n ** 53n + 1n]),
  'unsigned bigints': pick([5n, 2n ** 64n - 1n]),
  'bigints past 64 bits': pick([10n ** 30n, 9n, -(10n ** 25n), null, 10n, -2n]),
  strings: pick([
    '',
    'a',
    'A',
    'é',
    '\0',
    '日本',
    '😀',
    '\ud800',
    '\udc00x',
    '\uffff',
    '\ufeffa',
    'null',
    null,
    '10',
    '9',
    'é'.repeat(9000),
  ]),
  booleans: pick([true, false, null]),
  Dates: pick([0, -1, 8.64e15, -8.64e15, 1e12, null]).map((time) =>
    time === null ? null : new Date(time),
  ),
  'nulls alone': [null, undefined, null],
  'NaN alone': [NaN, NaN],
  nothing: [],
};

for (const [name, column] of Object.entries(COLUMNS)) {
  test(`gives back its values, before and after saving: ${name}`, () => {
    for (const options of Object.values(FORMS)) {
      const built = FrequencyIndex.from(column, options);
      const saved = built.serialize();
      for (const index of [built, FrequencyIndex.load(saved)]) {
        assertRows(index, column, 60);
        assertRange(index, column, 0, column.length);
        assertRange(index, column, column.length >> 2, column.length >> 1);
      }
      // Singles also save their width, which plain numbers lack.
      if (column instanceof Float32Array) continue;
      assert.deepEqual(FrequencyIndex.from([...column].values(), options).serialize(), saved);
    }
  });
}

test('null is a value of its own, and undefined and holes are null', () => {
  assert.deepEqual(counted([0, null, 5, null, 0, null]), [
    [null, 3],
    [0, 2],
    [5, 1],
  ]);
  assert.deepEqual(counted([2, undefined, 2, 7, undefined]), [
    [2, 2],
    [null, 2],
    [7, 1],
  ]);
  assert.deepEqual(counted(Object.assign(new Array(3), { 1: 'x' })), [
    [null, 2],
    ['x', 1],
  ]);
});

test('every NaN is one value', () => {
  const bits = BigUint64Array.of(
    0x7ff8n << 48n,
    0xfff8n << 48n,
    (0x7ff0n << 48n) + 1n,
    0x3ff8n << 48n,
  );
  assert.deepEqual(counted(new Float64Array(bits.buffer)), [
    [NaN, 3],
    [1.5, 1],
  ]);
});

test('Dates are equal by time, from any realm, and come back as copies', () => {
  const index = FrequencyIndex.from([new Date(5), new Date(9), runInNewContext('new Date(9)')]);
  index.mode(0, 3).value.setTime(0);
  assert.deepEqual(index.mode(0, 3), { value: new Date(9), count: 2 });
  assert.equal(index.count(0, 3, 9), 0);
});

test('names that objects inherit are ordinary strings', () => {
  const index = FrequencyIndex.from(['__proto__', 'toString', '__proto__']);
  assert.equal(index.count(0, 3, '__proto__'), 2);
  assert.equal(index.count(0, 3, 'valueOf'), 0);
});

test('rows outside the range neither appear nor break ties', () => {
  assert.deepEqual(FrequencyIndex.from('abcc').topK(2, 4, 3), [{ value: 'c', count: 2 }]);
  const index = FrequencyIndex.from('azaz');
  assert.equal(index.mode(1, 4).value, 'z');
  assert.deepEqual(index.mode(1, 3), { value: 'a', count: 1 });
});

test('a value that the column lacks counts 0, whatever it is', () => {
  const index = FrequencyIndex.from([2, 0, 3, 2]);
  for (const value of [
    6,
    2.5,
    2 ** 32 + 2,
    -1,
    NaN,
    '2',
    false,
    null,
    new Date(2),
    {},
    Symbol('2'),
  ]) {
    assert.equal(index.count(0, 4, value), 0);
    assert.equal(index.select(value, 0), undefined);
  }
});

test('a number and a bigint name the same value only if exactly equal', () => {
  assert.equal(FrequencyIndex.from([2, 2 ** 53]).count(0, 2, 2n), 1);
  assert.equal(FrequencyIndex.from([2, 2 ** 53]).count(0, 2, 2n ** 53n + 1n), 0);
  assert.equal(FrequencyIndex.from([2n, 2n ** 53n + 1n]).rank(2, 2), 1);
  assert.equal(FrequencyIndex.from([2n, 2n ** 53n + 1n]).rank(2 ** 53, 2), 0);
  assert.equal(FrequencyIndex.from([1n, 2n ** 100n]).select(2 ** 100, 0), 1);
});

test('a value of another kind, or of none, is refused with its row', () => {
  const columns = [
    [3, 'x', 3],
    [null, {}],
    [1, 1n],
    ['a', ['a']],
    [true, 1],
    [new Date(0), new Date(NaN)],
    [null, Symbol('x')],
    [0, new Date(0)],
  ];
  for (const column of columns) {
    assert.throws(() => FrequencyIndex.from(column), { name: 'TypeError', message: /at row 1\b/ });
  }
});

test('the column is neither changed nor kept', () => {
  const column = Float64Array.of(-0, 3, 3);
  const index = FrequencyIndex.from(column);
  assert.deepEqual(column, Float64Array.of(-0, 3, 3));
  column.fill(9);
  assert.deepEqual(index.mode(0, 3), { value: 3, count: 2 });
});

test('many different strings can each be looked up', () => {
  const column = Array.from({ length: 10_000 }, (_, row) => `key ${row}`);
  const index = FrequencyIndex.from(new Set(column));
  column.forEach((value, row) => assert.equal(index.select(value, 0), row));
});
