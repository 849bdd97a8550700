// The rules of docs/api.md, as plainly as they can be written, and a check of every query by them.
import assert from 'node:assert/strict';
import { exactAmounts } from './exact.js';

const tier = (value) => (value === null ? 2 : Number.isNaN(value) ? 1 : 0);
const byValue = (a, b) =>
  tier(a.value) - tier(b.value) || (a.value < b.value ? -1 : a.value > b.value ? 1 : 0);
export const keyOf = (value) => (value instanceof Date ? value.getTime() : value);
export const isOrdered = (value) => tier(value) === 0;
const stored = (value) => (value === 0 ? 0 : (value ?? null));

export function naiveDistinct(column, start, end) {
  const found = new Map();
  for (let row = start; row < end; row++) {
    const value = stored(column[row]);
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
  const fields = Object.keys(expected[0] ?? {});
  const same = (entry, i) =>
    Object.keys(entry).length === fields.length &&
    fields.every((field) => Object.is(keyOf(entry[field]), keyOf(expected[i][field]))) &&
    typeof entry.value === typeof expected[i].value;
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
    const reaches = ({ count }) => admits(threshold, count, end - start);
    const majorities = top.filter(reaches);
    assertEntries(index.majorities(start, end, threshold), majorities, `majorities of ${what}`);

    const { candidates } = index.explain(start, end, threshold);
    assertEntries(candidates.filter(reaches), majorities, `candidates of ${what}`);
    assert.ok(
      candidates.every(({ value, count }) => count === countOf(value)),
      what,
    );

    const minority = index.minority(start, end, threshold);
    assert.equal(minority === undefined, majorities.length === top.length, `minority of ${what}`);
    if (minority) assert.ok(minority.count === countOf(minority.value) && !reaches(minority), what);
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
  assertOrder(index, distinct, start, end);
}

const SHARES = [0.5, 0, 1, 0.28, 1 / 3, 0.95, 0.999, 1e-9];

const isSummable = (value) =>
  typeof value === 'bigint' ? value >= -(2n ** 63n) && value < 2n ** 64n : Number.isFinite(value);

/** Checks quantile, histogram and sum, from the range's values in order. */
function assertOrder(index, distinct, start, end) {
  const range = `[${start}, ${end})`;
  const ordered = distinct.filter(({ value }) => isOrdered(value));
  let rows = 0;
  const upTo = ordered.map(({ count }) => (rows += count));

  const middle = upTo[upTo.length >> 1] / rows || 0;
  const shares = [...SHARES, middle, Math.min(1, middle + 1e-12)];
  const quantiles = shares.map((p) => ordered[upTo.findIndex((count) => count / rows >= p)]?.value);
  assert.deepEqual(index.quantile(start, end, shares), quantiles, `quantiles of ${range}`);
  assert.deepEqual(index.quantile(start, end, shares[0]), quantiles[0]);

  const places = ordered.length > 0 ? [0, 0.2, 0.2, 0.7, 0.999] : [];
  const ids = places.map((place) => Math.floor(place * ordered.length));
  const edges = [-Infinity, ...ids.map((id) => ordered[id].value), Infinity];
  const infinite = ordered.at(-1)?.value === Infinity ? ordered.at(-1).count : 0;
  const under = [0, ...ids.map((id) => upTo[id - 1] ?? 0), rows - infinite];
  const bins = under.slice(1).map((count, i) => count - under[i]);
  assert.deepEqual(index.histogram(start, end, edges), bins, `histogram of ${range}`);

  const values = ordered.map(({ value }) => value);
  if (values.length === 0 || !values.every(isSummable)) return;
  const { amounts, rounded } = exactAmounts(values);
  const total = ordered.reduce((sum, { count }, i) => sum + amounts[i] * BigInt(count), 0n);
  assert.equal(index.sum(start, end), rounded(total), `sum of ${range}`);
}

/** Each value of a range with its rows, in value order. */
function groupsOf(column, start, end) {
  const groups = new Map();
  for (let row = start; row < end; row++) {
    const value = stored(column[row]);
    if (!groups.has(keyOf(value))) groups.set(keyOf(value), { value, rows: [] });
    groups.get(keyOf(value)).rows.push(row);
  }
  return [...groups.values()].sort(byValue);
}

const LIMITS = [0, 1, 3, 10, 100, Infinity];

export function assertChanges(index, column, before, after) {
  const counts = new Map();
  for (const [side, range] of Object.entries({ before, after })) {
    for (const { value, count } of naiveDistinct(column, ...range)) {
      const entry = counts.get(keyOf(value)) ?? { value, before: 0, after: 0 };
      counts.set(keyOf(value), { ...entry, [side]: count });
    }
  }
  const inOrder = [...counts.values()].sort(byValue);
  const lengths = [before, after].map(([start, end]) => end - start || 1);
  for (const [by, [beforeRows, afterRows]] of Object.entries({ count: [1, 1], share: lengths })) {
    const sizeOf = (entry) => Math.abs(entry.after * beforeRows - entry.before * afterRows);
    const changes = inOrder
      .filter(sizeOf)
      .sort((a, b) => sizeOf(b) - sizeOf(a))
      .map((entry) => ({ ...entry, change: entry.after / afterRows - entry.before / beforeRows }));
    for (const k of LIMITS) {
      const what = `top ${k} changes by ${by} from [${before}) to [${after})`;
      assertEntries(index.changes(before, after, k, { by }), changes.slice(0, k), what);
    }
  }
}

/** Checks topK and `of`, given every entry of the range in order. */
function assertRanking(ranking, entries, score, start, end) {
  for (const k of LIMITS) {
    const what = `top ${k} by ${score} of [${start}, ${end})`;
    assertEntries(ranking.topK(start, end, k), entries.slice(0, k), what);
  }
  for (const entry of entries.length > 0 ? [0, 1, 5, -1].map((at) => entries.at(at)) : []) {
    if (entry) assert.equal(ranking.of(start, end, entry.value), entry[score]);
  }
}

export function assertSums(sums, column, measure, start, end, isBigInt) {
  const { amounts, rounded } = exactAmounts(measure.slice(start, end), isBigInt);
  const entries = groupsOf(column, start, end)
    .map(({ value, rows }) => {
      const units = rows.reduce((sum, row) => sum + amounts[row - start], 0n);
      return { value, units, count: rows.length };
    })
    .sort((a, b) => Number(b.units > a.units) - Number(b.units < a.units))
    .map(({ value, units, count }) => ({ value, sum: rounded(units), count }));
  assertRanking(sums, entries, 'sum', start, end);
  assert.equal(sums.of(start, end, 'no such value'), rounded(0n));

  const magnitude = Number(rounded(amounts.reduce((sum, a) => sum + (a < 0n ? -a : a), 0n)));
  const edges = [0, 3].map((place) => Number(entries[place]?.sum) / magnitude);
  const shares = [1, 0.3, 0.02, 0.001, ...edges.filter((share) => share > 0)];
  for (const threshold of [...shares, ...[0, ...shares].map((above) => ({ above }))]) {
    assertEntries(
      sums.majorities(start, end, threshold),
      entries.filter(({ sum }) => admits(threshold, Number(sum), magnitude)),
      `sums of [${start}, ${end}) at ${JSON.stringify(threshold)}`,
    );
  }
}

export function assertUniques(uniques, column, ids, start, end) {
  const entries = groupsOf(column, start, end)
    .map(({ value, rows }) => {
      const found = new Set(rows.map((row) => keyOf(stored(ids[row]))));
      return { value, uniques: found.size - Number(found.has(null)), count: rows.length };
    })
    .sort((a, b) => b.uniques - a.uniques);
  assertRanking(uniques, entries, 'uniques', start, end);
  assert.equal(uniques.of(start, end, 'no such value'), 0);
}

/** Whether a value meets the condition of a filter. */
export function meets(value, condition) {
  if (typeof condition === 'function') return condition(value);
  if (Array.isArray(condition) || condition instanceof Set)
    return [...condition].some((one) => meets(value, one));
  if (condition instanceof RegExp) return typeof value === 'string' && value.search(condition) >= 0;
  if (condition?.constructor !== Object) return [keyOf(condition)].includes(keyOf(value));
  if ('not' in condition) return !meets(value, condition.not);
  if ('contains' in condition || 'startsWith' in condition) return hasText(value, condition);
  const { from, to, above, atMost } = condition;
  return isOrdered(value) && !(value < from || value >= to || value <= above || value > atMost);
}

function hasText(value, { contains = '', startsWith = '', ignoreCase }) {
  if (value === null) return false;
  if (!ignoreCase) return value.includes(contains) && value.startsWith(startsWith);
  const escaped = (text) => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
  return new RegExp(`^(?=${escaped(startsWith)}).*${escaped(contains)}`, 'ius').test(value);
}

/** Whether a row passes a filter. */
export function passes(row, filter = {}) {
  for (const name in filter) if (!passesEntry(row, name, filter[name])) return false;
  return true;
}

function passesEntry(row, name, entry) {
  if (name === '$or') return entry.some((filter) => passes(row, filter));
  if (name === '$and') return entry.every((filter) => passes(row, filter));
  if (name === '$not') return !passes(row, entry);
  return meets(row[name] ?? null, entry);
}

/** Checks at, rank and select on about `samples` rows, and the summary. */
export function assertRows(index, column, samples = 300) {
  const seen = new Map();
  const step = Math.ceil(column.length / samples);
  for (let row = 0; row < column.length; row++) {
    const value = stored(column[row]);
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
