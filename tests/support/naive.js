// The rules of docs/api.md, as plainly as they can be written, and a check of every query by them.
import assert from 'node:assert/strict';

const tier = (value) => (value === null ? 2 : Number.isNaN(value) ? 1 : 0);
const byValue = (a, b) =>
  tier(a.value) - tier(b.value) || (a.value < b.value ? -1 : a.value > b.value ? 1 : 0);
const keyOf = (value) => (value instanceof Date ? value.getTime() : value);

export function naiveDistinct(column, start, end) {
  const found = new Map();
  for (let row = start; row < end; row++) {
    const value = column[row] === 0 ? 0 : (column[row] ?? null);
    const entry = found.get(keyOf(value));
    if (entry) entry.count++;
    else found.set(keyOf(value), { value, count: 1, first: row });
  }
  return [...found.values()].sort(byValue);
}

const ranked = (distinct) =>
  distinct.map(({ value, count }) => ({ value, count })).sort((a, b) => b.count - a.count);

export const naiveTop = (column, start, end) => ranked(naiveDistinct(column, start, end));

function admits(threshold, count, rows) {
  if (typeof threshold === 'number') return count / rows >= threshold;
  return 'above' in threshold ? count / rows > threshold.above : count >= threshold.minCount;
}

// assert.deepEqual is the slow part of these tests, so it runs only to explain a difference.
function assertEntries(actual, expected, what) {
  const same = (entry, i) =>
    Object.is(entry.value, expected[i].value) &&
    entry.count === expected[i].count &&
    entry.first === expected[i].first;
  if (actual.length === expected.length && actual.every(same)) return;
  assert.deepEqual({ [what]: actual }, { [what]: expected });
}

const THRESHOLDS = [1, 0.5, 1 / 3, 0.1, 0.02, 0.003, 0.0004, { above: 0.5 }, { above: 0 }];

export function assertRange(index, column, start, end, thresholds = THRESHOLDS) {
  const range = `[${start}, ${end})`;
  const distinct = naiveDistinct(column, start, end);
  const top = ranked(distinct);
  const byKey = new Map(distinct.map((entry) => [keyOf(entry.value), entry]));
  const countOf = (value) => byKey.get(keyOf(value))?.count;

  // Thresholds right at a count, and just over it, are where a bound would be off by one.
  const edges = [0, 3, 40].flatMap((place) =>
    top[place] ? [{ minCount: top[place].count }, { minCount: top[place].count + 1 }] : [],
  );
  for (const threshold of [...thresholds, ...edges]) {
    const what = `${range} at ${JSON.stringify(threshold)}`;
    const passes = ({ count }) => admits(threshold, count, end - start);
    const majorities = top.filter(passes);
    assertEntries(index.majorities(start, end, threshold), majorities, `majorities of ${what}`);

    const { candidates } = index.explain(start, end, threshold);
    assertEntries(candidates.filter(passes), majorities, `candidates of ${what}`);
    assert.ok(
      candidates.every(({ value, count }) => count === countOf(value)),
      what,
    );

    const minority = index.minority(start, end, threshold);
    assert.equal(minority === undefined, majorities.length === top.length, `minority of ${what}`);
    if (minority) assert.ok(minority.count === countOf(minority.value) && !passes(minority), what);
  }

  for (const k of [0, 1, 2, 10, 100, Infinity]) {
    assertEntries(index.topK(start, end, k), top.slice(0, k), `top ${k} of ${range}`);
  }
  assert.deepEqual(index.mode(start, end), top[0]);
  assert.equal(index.countDistinct(start, end), distinct.length, `countDistinct of ${range}`);
  assertEntries(index.distinct(start, end), distinct, `distinct of ${range}`);
  for (const limit of [0, 1, 5, 60]) {
    const some = index.distinct(start, end, { limit });
    const expected = [...new Set(some.map(({ value }) => byKey.get(keyOf(value))))].sort(byValue);
    assert.equal(some.length, Math.min(limit, distinct.length));
    assertEntries(some, expected, `${limit} distinct of ${range}`);
  }
  for (const value of [column[0], column[start], column[end - 1], top[0]?.value]) {
    assert.equal(index.count(start, end, value), countOf(value ?? null) ?? 0, `count in ${range}`);
  }
}

/** Checks at, rank and select on about `samples` rows, and the summary. */
export function assertRows(index, column, samples = 300) {
  const seen = new Map();
  const step = Math.ceil(column.length / samples);
  for (let row = 0; row < column.length; row++) {
    const value = column[row] === 0 ? 0 : (column[row] ?? null);
    const before = seen.get(keyOf(value)) ?? 0;
    seen.set(keyOf(value), before + 1);
    if (row % step !== 0 && row !== column.length - 1) continue;
    assert.deepEqual(index.at(row), value);
    assert.equal(index.rank(value, row), before);
    assert.equal(index.select(value, before), row);
  }
  if (column.length > 0) {
    const total = seen.get(keyOf(column[0] ?? null));
    assert.equal(index.rank(column[0], column.length), total);
    assert.equal(index.select(column[0], total), undefined);
  }
  const shares = [...seen.values()].map((count) => count / column.length);
  const entropy = shares.reduce((sum, share) => sum - share * Math.log2(share), 0);
  assert.equal(index.length, column.length);
  assert.equal(index.cardinality, seen.size);
  assert.ok(Math.abs(index.entropy - entropy) < 1e-9);
}

export function assertEveryRange(index, column) {
  assertRows(index, column);
  for (let start = 0; start <= column.length; start++) {
    for (let end = start; end <= column.length; end++) assertRange(index, column, start, end);
  }
}

/** Checks every range query of a PointIndex. */
export function assertKeyRange(index, keys, low, high) {
  const inside = keys.filter((key) => key >= low && key < high);
  const start = keys.filter((key) => key < low).length;
  assert.deepEqual(index.rows(low, high), [start, start + inside.length], `[${low}, ${high})`);
  assert.equal(index.count(low, high), inside.length);
  assert.equal(index.isEmpty(low, high), inside.length === 0);
  assert.deepEqual(index.successor(low, high), inside[0]);
  assert.deepEqual(index.predecessor(low, high), inside.at(-1));
}
