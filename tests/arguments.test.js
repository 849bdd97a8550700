import assert from 'node:assert/strict';
import { test } from 'node:test';
import { FrequencyIndex, FrequencyTable, PointIndex } from './support/library.js';

const index = FrequencyIndex.from(['a', 'b', 'a', 'c', 'a', 'b']);

const RANGE_QUERIES = {
  majorities: [0.5],
  minority: [0.5],
  explain: [0.5],
  mode: [],
  topK: [1],
  count: ['a'],
  distinct: [],
  countDistinct: [],
};
const NOT_NUMBERS = ['1', 1n, null, true, [1], {}, Symbol('one'), new Number(1)];
const NOT_POSITIONS = [-1, 0.5, NaN, Infinity, 7, 2 ** 32, 2 ** 32 + 1];

const typeError = (message) => ({ name: 'TypeError', message });
const rangeError = (message) => ({ name: 'RangeError', message });

test('no query coerces a position', () => {
  for (const [query, rest] of Object.entries(RANGE_QUERIES)) {
    for (const [bads, error] of [
      [NOT_NUMBERS, typeError],
      [NOT_POSITIONS, rangeError],
    ]) {
      for (const bad of bads) {
        assert.throws(
          () => index[query](bad, 6, ...rest),
          error(/^start must be an integer from 0 to 6; got /),
        );
        assert.throws(
          () => index[query](0, bad, ...rest),
          error(/^end must be an integer from 0 to 6; got /),
        );
        assert.throws(() => index.at(bad), error(/^row must be an integer from 0 to 5/));
        assert.throws(() => index.rank('a', bad), error(/^row must be an integer from 0 to 6/));
      }
    }
    assert.throws(
      () => index[query](4, 2, ...rest),
      rangeError('start must be at most end (2); got 4.'),
    );
  }
  assert.throws(() => index.at(6), RangeError);
  assert.throws(() => FrequencyIndex.from([]).at(0), rangeError(/has none/));
});

test('a query with too few arguments shows its signature', () => {
  const table = FrequencyTable.from({ v: [1, 2, 3] });
  const ofRows = (...queries) => queries.map(([name, ...rest]) => [name, 'start', 'end', ...rest]);
  const ofKeys = (...names) => names.map((name) => [name, 'low', 'high']);
  const ranked = ofRows(['topK', 'k'], ['majorities', 'threshold']);
  for (const [object, signatures] of [
    [table.column('v'), ranked],
    [index, ofRows(['mode'], ['distinct'], ['countDistinct'], ['sum'], ['count', 'value'])],
    [index, ofRows(['minority', 'threshold'], ['explain', 'threshold'])],
    [index, ofRows(['quantile', 'p'], ['histogram', 'edges'])],
    [
      index,
      [
        ['changes', 'before', 'after', 'k'],
        ['rank', 'value', 'row'],
        ['select', 'value', 'k'],
      ],
    ],
    [table.sums('v', 'v'), [...ranked, ...ofRows(['of', 'value'])]],
    [table.uniques('v', 'v'), ofRows(['topK', 'k'], ['of', 'value'])],
    [table, ofKeys('rows')],
    [PointIndex.from([1]), ofKeys('count', 'isEmpty', 'rows', 'predecessor', 'successor')],
  ]) {
    for (const [name, ...parameters] of signatures) {
      // An undefined value is null.
      const needed = parameters.length - Number(parameters.at(-1) === 'value');
      const shown = new RegExp(`missing: the call is ${name}\\(${parameters.join(', ')}\\)`);
      for (let given = 0; given < needed; given++)
        assert.throws(() => object[name](...Array(given).fill(10)), typeError(shown));
    }
  }
});

test('thresholds outside their domains are refused', () => {
  const outside = [0, -0.1, 1.01, NaN, { above: -0.1 }, { above: 2 }, { above: NaN }];
  const counts = [0, 1.5, Infinity].map((minCount) => ({ minCount }));
  const malformed = [
    '0.5',
    null,
    1n,
    {},
    { above: '0.5' },
    { minCount: 2n },
    { above: 0.5, minCount: 2 },
  ];
  for (const query of ['majorities', 'minority', 'explain']) {
    for (const bad of [...outside, ...counts])
      assert.throws(() => index[query](0, 0, bad), rangeError(/^threshold/));
    for (const bad of malformed)
      assert.throws(() => index[query](0, 6, bad), typeError(/^threshold/));
  }
});

test('a threshold is met by division, not by multiplication', () => {
  const ones = FrequencyIndex.from(Array.from({ length: 200 }, (_, row) => (row < 100 ? 1 : 0)));
  const admitted = (count, rows, threshold) =>
    ones.majorities(100 - count, 100 - count + rows, threshold).some(({ value }) => value === 1);
  assert.ok(admitted(7, 25, 0.28));
  assert.ok(admitted(3, 9, 1 / 3));
  assert.ok(!admitted(29, 100, { above: 0.29 }));
  for (let rows = 1; rows <= 100; rows++) {
    for (let count = 1; count <= rows; count++) {
      for (const tau of [
        count / rows,
        (count / rows) * (1 - 2 ** -52),
        Math.ceil((100 * count) / rows) / 100,
      ]) {
        assert.equal(admitted(count, rows, tau), count / rows >= tau);
        assert.equal(admitted(count, rows, { above: tau }), count / rows > tau);
      }
    }
  }
});

test('huge counts are not cut to 32 bits', () => {
  assert.deepEqual(index.majorities(0, 6, { minCount: 2 ** 32 + 1 }), []);
  assert.equal(index.topK(0, 6, 2 ** 32).length, 3);
  assert.equal(index.distinct(0, 6, { limit: 2 ** 32 + 1 }).length, 3);
  assert.equal(index.select('a', 2 ** 32), undefined);
  assert.equal(index.majorities(0, 6, Number.MIN_VALUE).length, 3);
});

test('k and limit are whole numbers', () => {
  for (const [bad, error] of [
    [-1, rangeError],
    [1.5, rangeError],
    [NaN, rangeError],
    ['2', typeError],
    [null, typeError],
  ]) {
    assert.throws(() => index.topK(0, 6, bad), error(/^k must/));
    assert.throws(() => index.select('a', bad), error(/^k must/));
    assert.throws(() => index.distinct(0, 6, { limit: bad }), error(/^limit must/));
  }
  assert.throws(() => index.distinct(0, 6, 2), typeError(/^options must/));
});

test('bad options are refused', () => {
  const from = (options) => () => FrequencyIndex.from([1], options);
  assert.throws(from({ layout: 'tiny' }), rangeError(/"fast", "compact" or "bounded"; got "tiny"/));
  assert.throws(from({ layout: 1 }), TypeError);
  assert.throws(from({ tau: 0.1 }), typeError(/"bounded" alone/));
  assert.throws(from({ layout: 'bounded', tau: 0 }), rangeError(/^tau/));
  assert.throws(from({ onProgress: true }), typeError(/^onProgress/));
  assert.throws(from({ layuot: 'fast' }), typeError(/"layuot"/));
  assert.throws(from('compact'), TypeError);
});

test('what is not a column is refused', () => {
  for (const bad of [
    undefined,
    null,
    5,
    {},
    { length: 2 },
    new ArrayBuffer(8),
    new DataView(new ArrayBuffer(8)),
  ]) {
    assert.throws(() => FrequencyIndex.from(bad), typeError(/^values must be/));
  }
});

test('the constructors point to from and load', () => {
  for (const Class of [FrequencyIndex, PointIndex, FrequencyTable]) {
    assert.throws(() => new Class([1, 2]), typeError(/\.from\(\)/));
  }
});

test('a freed index throws, and can be freed again', () => {
  const freed = FrequencyIndex.from(['a']);
  freed[Symbol.dispose]();
  freed.free();
  const calls = { ...RANGE_QUERIES, at: [], rank: [], sizes: [], serialize: [] };
  for (const [query, rest] of Object.entries(calls))
    assert.throws(() => freed[query](0, 1, ...rest), /freed/);
  assert.throws(() => freed.select('a', 0), /freed/);
  assert.deepEqual(index.mode(0, 6), { value: 'a', count: 3 });
});
