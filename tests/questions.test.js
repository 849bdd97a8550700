// Sums, uniques, quantiles, histograms and changes, on cases small enough to check by eye.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { FrequencyIndex, FrequencyTable } from './support/library.js';

/** The same rows as a fresh table, as one that grew a row at a time, and as a view. */
function tablesOf(columns) {
  const fresh = FrequencyTable.from(columns);
  const grown = FrequencyTable.from([]);
  for (let row = 0; row < fresh.length; row++) grown.append([fresh.at(row)]);
  return [fresh, grown, fresh.where({})];
}

test('a sum is exact, and rounded once', () => {
  const { MAX_VALUE, MIN_VALUE } = Number;
  for (const [n, sum, start = 0, end = n.length] of [
    [[0.1, 0.2, 0.3], 0.3, 2, 3],
    [[0.1, 0.2, 0.3], 0.3, 0, 2],
    [[1e16, 1, 1], 2, 1, 3],
    [[2 ** 53, 1, 1e-9], 2 ** 53 + 2],
    [[12345678.123456789, -12345678], 0.12345679],
    [[1e300, 1 / 3, -1e300], 1 / 3],
    [[MAX_VALUE, MIN_VALUE, MIN_VALUE, -MAX_VALUE], 2 * MIN_VALUE],
    [[MAX_VALUE, MAX_VALUE], Infinity],
    [[-1, 1, -0], 0],
    [[null, NaN, 4], 4],
    [[null], 0],
    [Int32Array.of(2147483647, 1), 2147483648],
    [[2n ** 63n - 1n, 1n], 2n ** 63n],
    [[2n ** 64n - 1n, -(2n ** 63n), null, 2n ** 64n - 1n], 3n * 2n ** 63n - 2n],
    [[null, 5n], 0n, 0, 1],
    [[1, Infinity], 1, 0, 1],
    [[-3n, 2n ** 70n], -3n, 0, 1],
  ]) {
    for (const table of tablesOf({ n, v: Array.from(n, () => 'a') })) {
      assert.equal(table.column('n').sum(start, end), sum);
      assert.equal(table.sums('v', 'n').of(start, end, 'a'), sum);
    }
  }
  assert.equal(
    FrequencyTable.from({ n: [1n] })
      .where({ n: [] })
      .column('n')
      .sum(0, 0),
    0n,
  );
});

test('only values that occur are ranked, whatever their sums', () => {
  for (const table of tablesOf({ v: [...'aabddc'], n: [-5, 2, -1, null, null, 0] })) {
    const sums = table.sums('v', 'n');
    assert.deepEqual(sums.topK(0, 3, 5), [
      { value: 'b', sum: -1, count: 1 },
      { value: 'a', sum: -3, count: 2 },
    ]);
    assert.deepEqual(sums.topK(0, 5, 1), [{ value: 'd', sum: 0, count: 2 }]);
    assert.deepEqual(sums.majorities(1, 3, 2 / 3), [{ value: 'a', sum: 2, count: 1 }]);
    assert.deepEqual(sums.majorities(1, 3, { above: 2 / 3 }), []);
    assert.deepEqual(sums.majorities(3, 6, { above: 0 }), []);
  }
});

test('a visitor who came by two sources counts in each, and once in all', () => {
  for (const table of tablesOf({ source: ['ad', 'mail', 'ad', 'none'], user: [7, 7, 7, null] })) {
    assert.deepEqual(table.uniques('source', 'user').topK(0, 4, 5), [
      { value: 'ad', uniques: 1, count: 2 },
      { value: 'mail', uniques: 1, count: 1 },
      { value: 'none', uniques: 0, count: 1 },
    ]);
    assert.equal(table.column('user').countDistinct(0, 3), 1);
  }
});

test('a median leaves out null and NaN, and never interpolates', () => {
  for (const [v, median] of [
    [[2, 3, Infinity], 3],
    [[1, 2, 3, NaN, NaN], 2],
    [[1, 2], 1],
    [[null, NaN], undefined],
    [[], undefined],
  ]) {
    for (const table of tablesOf({ v }))
      assert.equal(table.column('v').quantile(0, v.length, 0.5), median);
  }
});

test('any number of shares and edges may be asked at once', () => {
  const v = Array.from({ length: 10_000 }, (_, row) => row);
  const index = FrequencyIndex.from(v);
  assert.deepEqual(
    index.quantile(
      0,
      10_000,
      Float64Array.from(v, (i) => (i + 1) / 10_000),
    ),
    v,
  );
  assert.deepEqual(index.histogram(0, 10_000, v), new Array(9999).fill(1));
  assert.deepEqual([index.quantile(0, 5, []), index.histogram(0, 5, [])], [[], []]);
});

test('a value that vanished has changed, and one that stayed has not', () => {
  for (const table of tablesOf({ v: [...'aaaaccccbbbbcccc'] })) {
    assert.deepEqual(table.column('v').changes([0, 8], [8, 16], 5), [
      { value: 'a', before: 4, after: 0, change: -4 },
      { value: 'b', before: 0, after: 4, change: 4 },
    ]);
    assert.deepEqual(table.column('v').changes([3, 3], [7, 11], 1, { by: 'share' }), [
      { value: 'b', before: 0, after: 3, change: 0.75 },
    ]);
  }
});

test('a bad question is an error that names the argument, or the column and row', () => {
  for (const table of tablesOf({ v: [...'aba'], n: [1, 2, -Infinity], big: [0n, 2n ** 64n, 0n] })) {
    const [v, n, sums] = [table.column('v'), table.column('n'), table.sums('v', 'n')];
    for (const [ask, error] of [
      [() => n.quantile(0, 3, 95), /^RangeError: p must be a number from 0 to 1/],
      [() => n.quantile(0, 3, [0.5, NaN]), /^RangeError: p\[1\]/],
      [() => n.quantile(0, 3, '0.5'), /^TypeError: p must/],
      [() => n.quantile(0, 4, 0.5), /^RangeError: end/],
      [() => n.histogram(0, 3, [2, 1]), /^RangeError: edges\[1\].*must not fall/],
      [() => v.histogram(0, 3, ['a', -Infinity]), /^RangeError: edges\[1\]/],
      [() => n.histogram(0, 3, [NaN]), /^RangeError: edges\[0\]/],
      [() => n.histogram(0, 3, [1, null]), /^TypeError: Column "n".*edges\[1\]/],
      [() => n.histogram(0, 3, 10), /^TypeError: edges must be an array/],
      [() => v.sum(0, 3), /^TypeError: Column "v" holds strings/],
      [() => table.sums('n', 'v'), /^TypeError: Column "v" holds strings/],
      [() => n.sum(1, 3), /^RangeError: Column "n" has -Infinity at row 2/],
      [() => sums.topK(1, 3, 1), /^RangeError: Column "n" has -Infinity at row 2/],
      [() => table.column('big').sum(0, 3), /^RangeError: Column "big" has \d+n at row 1/],
      [() => sums.topK(0, 2, -1), /^RangeError: k/],
      [() => sums.of(2, 1, 'a'), /^RangeError: start/],
      [() => sums.majorities(0, 2, 0), /^RangeError: threshold/],
      [() => sums.majorities(0, 2, { minCount: 1 }), /^TypeError: threshold.*with above/],
      [() => table.sums('v'), /^TypeError: .*a column name/],
      [() => table.uniques('v', 'id'), /^RangeError: There is no column "id"/],
      [() => table.uniques('v', 'n').of(0, 4, 'a'), /^RangeError: end/],
      [() => v.prepare('median'), /^RangeError: query must be "quantile" or "countDistinct"/],
      [() => v.changes(0, 1, 1), /^TypeError: before must be a range/],
      [() => v.changes([0, 1], [1, 4], 1), /^RangeError: after's end/],
      [() => v.changes([0, 1], [1, 2], 1, { by: 'ratio' }), /^RangeError: by must be/],
    ]) {
      assert.throws(ask, error);
    }
  }
});

test('sums and uniques are the same objects until freed, and hold nothing until asked', () => {
  for (const table of tablesOf({ v: [...'aba'], w: [...'xyy'], n: [1, 2, 3] })) {
    for (const [call, answer] of Object.entries({ sums: 4, uniques: 2 })) {
      const [ranking, other] = [table[call]('v', 'n'), table[call]('w', 'n')];
      assert.equal(table[call]('v', 'n'), ranking);
      assert.equal(ranking.byteLength, 0);
      assert.deepEqual([ranking.of(0, 3, 'a'), other.of(0, 3, 'x')], [answer, 1]);
      assert.ok(ranking.byteLength > 0);
      ranking.free();
      assert.throws(() => ranking.of(0, 3, 'a'), /has been freed/);
      assert.deepEqual([table[call]('v', 'n').of(0, 3, 'a'), other.of(0, 3, 'x')], [answer, 1]);
    }
  }
});
