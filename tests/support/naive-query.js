// The rules of query, select, toColumns and describe, over an array of row objects.
//
// A source is `{ rows, orderBy, kinds }`: rows in order of their `time`, and the kind of each indexed
// column. Its `isDated` says that times come back as Dates.
import { decimalOf } from './exact.js';
import { bucketStarts, instantOf, partAt, PARTS } from './naive-calendar.js';
import { isOrdered, keyOf, passes } from './naive.js';

// ---- Order

const rising = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

function compare(a, b, direction = 'asc') {
  if (a === null || b === null) return (a === null) - (b === null);
  const order = Number.isNaN(a) - Number.isNaN(b) || rising(keyOf(a), keyOf(b));
  return direction === 'asc' ? order : -order;
}

const keysOf = (sort = []) => [sort].flat().flatMap(Object.entries);

const sorted = (rows, keys, valueOf) =>
  [...rows].sort((a, b) => {
    for (const [name, direction] of keys) {
      const order = compare(valueOf(a, name), valueOf(b, name), direction);
      if (order !== 0) return order;
    }
    return 0;
  });

const pageOf = (rows, { offset = 0, limit = Infinity }) => rows.slice(offset, offset + limit);

/** Each different value with its rows, in no order. */
function split(rows, valueOf) {
  const groups = new Map();
  for (const row of rows) {
    const value = valueOf(row);
    if (value === undefined) continue;
    if (!groups.has(keyOf(value))) groups.set(keyOf(value), { value, rows: [] });
    groups.get(keyOf(value)).rows.push(row);
  }
  return groups;
}

// ---- Ranges

function rangeOf([from, to] = [null, null], zone = 'UTC') {
  const read = (bound) => (typeof bound === 'string' ? instantOf(zone, bound) : keyOf(bound));
  const range = [read(from) ?? -Infinity, read(to) ?? Infinity];
  if (range[0] > range[1]) throw new RangeError('The range runs backwards');
  return range;
}

const isWithin = (row, range) => keyOf(row.time) >= range[0] && keyOf(row.time) < range[1];

// ---- Groupings. Each has a name, a row's value, and perhaps the values to list when it is alone.

function floorTo(time, width) {
  if (typeof time !== 'bigint') return Math.floor(time / width) * width + 0;
  const step = BigInt(width);
  return time - (((time % step) + step) % step);
}

/** The last of some rising starts that is not after a time. */
function startBefore(starts, time) {
  let [low, high] = [0, starts.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (starts[middle] <= time) low = middle;
    else high = middle;
  }
  return starts[low];
}

function fixedStarts(width, first, last) {
  const step = typeof first === 'bigint' ? BigInt(width) : width;
  const starts = [];
  for (let start = floorTo(first, width); start <= last; start += step) starts.push(start);
  return starts;
}

function buckets({ rows, orderBy, isDated }, { every, as }, [from, to], zone) {
  const name = as ?? orderBy ?? 'time';
  const first = from === -Infinity ? keyOf(rows[0]?.time) : from;
  const last = to === Infinity ? keyOf(rows.at(-1)?.time) : to;
  if (!(first <= last && first < to)) return { name, valueOf: () => undefined, all: [] };

  const starts =
    typeof every === 'string'
      ? bucketStarts(zone, every, first, last)
      : fixedStarts(every, first, last);
  const shown = (start) => (isDated ? new Date(start) : start);
  const earliest = startBefore(starts, first);
  return {
    name,
    valueOf: (row) => shown(startBefore(starts, keyOf(row.time))),
    all: starts.filter((start) => start >= earliest && start <= last && start < to).map(shown),
  };
}

function parts({ part, as }, zone) {
  const { first, last } = PARTS[part];
  return {
    name: as ?? part,
    valueOf: (row) => partAt(zone, part, keyOf(row.time)),
    all: Array.from({ length: last - first + 1 }, (_, i) => first + i),
  };
}

function bins({ bin, edges, as }) {
  const reaches = (value, edge) => edge === -Infinity || value >= edge;
  const holds = (value, i) => reaches(value, edges[i]) && !reaches(value, edges[i + 1]);
  const all = edges.slice(0, -1);
  return {
    name: as ?? bin,
    valueOf: (row) => (isOrdered(row[bin]) ? all.find((_, i) => holds(row[bin], i)) : undefined),
    all,
    // A string is neither above nor below an infinity.
    rankOf: (edge) => all.findIndex((other) => keyOf(other) === keyOf(edge)),
  };
}

function groupingOf(source, by, range, zone = 'UTC') {
  if (typeof by === 'string') return { name: by, valueOf: (row) => row[by] };
  if ('every' in by) return buckets(source, by, range, zone);
  return 'part' in by ? parts(by, zone) : bins(by);
}

function groupsOf(rows, [grouping, ...others]) {
  if (!grouping) return [{ values: [], rows }];
  return [...split(rows, grouping.valueOf).values()].flatMap(({ value, rows }) =>
    groupsOf(rows, others).map((group) => ({ ...group, values: [value, ...group.values] })),
  );
}

function listedGroups(rows, groupings) {
  if (groupings.length !== 1 || !groupings[0].all) return groupsOf(rows, groupings);
  const [{ all, valueOf }] = groupings;
  const found = split(rows, valueOf);
  return all.map((value) => ({ values: [value], rows: found.get(keyOf(value))?.rows ?? [] }));
}

// ---- Measures. Each gives `{ shown }`, and a sum its `exact` amount too.

// Amounts count units of 10^-PLACES, which is finer than any number of the tests.
const PLACES = 140;
const ONE = 10n ** BigInt(PLACES);
const knownAmounts = new Map();

function amountOf(value) {
  if (!knownAmounts.has(value)) {
    const [digits, places] = decimalOf(value);
    knownAmounts.set(value, digits * 10n ** BigInt(PLACES - places));
  }
  return knownAmounts.get(value);
}

const totalOf = (values) => values.reduce((total, value) => total + amountOf(value), 0n);
const rounded = (amount, isBigInt) => (isBigInt ? amount / ONE : Number(`${amount}e-${PLACES}`));

function meanOf(values) {
  if (values.length === 0) return null;
  const [total, count] = [totalOf(values) * ONE, BigInt(values.length)];
  // A last digit stands for the remainder, so that what is just past a tie does not read as one.
  return Number(`${total / count}${total % count === 0n ? 0 : 1}e-${2 * PLACES + 1}`);
}

function quantileOf(values, p) {
  const inOrder = values.filter(isOrdered).sort(compare);
  return inOrder.find((_, i) => (i + 1) / inOrder.length >= p) ?? null;
}

function modeOf(values) {
  const entries = [...split(values, (value) => value).values()];
  entries.sort((a, b) => b.rows.length - a.rows.length || compare(a.value, b.value));
  return entries[0]?.value ?? null;
}

const OF_VALUES = {
  count: (values) => values.length,
  uniques: (values) => new Set(values.map(keyOf)).size,
  mode: modeOf,
  mean: (values) => meanOf(values.filter(isOrdered)),
  min: (values) => quantileOf(values, 0),
  max: (values) => quantileOf(values, 1),
  quantile: quantileOf,
};

function measureOfRows(measure, rows, kinds) {
  if (measure === 'count' || measure.count === true) return { shown: rows.length };
  const valuesOf = (name) => rows.map((row) => row[name]).filter((value) => value !== null);
  if (measure.sum) {
    const exact = totalOf(valuesOf(measure.sum).filter(isOrdered));
    return { exact, shown: rounded(exact, kinds[measure.sum] === 'bigint') };
  }
  const form = Object.keys(OF_VALUES).find((form) => form in measure);
  return { shown: OF_VALUES[form](valuesOf(measure[form]), measure.p) };
}

function measureOfMeasures({ ratio, difference }, earlier) {
  const [a, b] = (ratio ?? difference).map((name) => earlier[name]);
  if (a.shown === null || b.shown === null) return null;
  if (ratio) return Number(b.shown) === 0 ? null : Number(a.shown) / Number(b.shown) + 0;
  if (typeof a.shown === 'bigint' && typeof b.shown === 'bigint') return a.shown - b.shown;
  if ('exact' in a && 'exact' in b) return rounded(a.exact - b.exact);
  return Number(a.shown) - Number(b.shown);
}

// ---- The calls

export function naiveQuery(source, request = {}) {
  const { by = [], measures = { count: 'count' }, zone } = request;
  const range = rangeOf(request.range, zone);
  const groupings = [by].flat().map((one) => groupingOf(source, one, range, zone));
  const named = Object.entries(measures).map(([name, measure]) => ({
    name,
    measure,
    range: measure.range ? rangeOf(measure.range, zone) : range,
  }));
  const ranges = [range, ...named.map(({ range }) => range)];
  const rows = source.rows.filter(
    (row) => ranges.some((range) => isWithin(row, range)) && passes(row, request.where),
  );

  const groups = listedGroups(rows, groupings).map((group) => {
    const cells = {};
    for (const [i, { name, rankOf }] of groupings.entries())
      cells[name] = { shown: group.values[i], exact: rankOf?.(group.values[i]) };
    for (const { name, measure, range } of named) {
      const own = group.rows.filter((row) => isWithin(row, range) && passes(row, measure.where));
      cells[name] =
        measure.ratio || measure.difference
          ? { shown: measureOfMeasures(measure, cells) }
          : measureOfRows(measure, own, source.kinds);
    }
    const row = {};
    for (const name in cells) row[name] = cells[name].shown;
    return { cells, row };
  });

  const isRanked = typeof [by].flat()[0] === 'string' && named.length > 0;
  const keys = [
    ...keysOf(request.sort ?? (isRanked ? { [named[0].name]: 'desc' } : [])),
    ...groupings.map(({ name }) => [name, 'asc']),
  ];
  const kept = groups.filter(({ row }) => passes(row, request.having));
  const inOrder = sorted(kept, keys, ({ cells }, name) => cells[name].exact ?? cells[name].shown);
  return pageOf(inOrder, request).map(({ row }) => row);
}

const columnsOf = ({ orderBy, kinds }, request) =>
  request.columns ?? [...(orderBy ? [orderBy] : []), ...Object.keys(kinds)];

export function naiveSelect(source, request = {}) {
  const range = rangeOf(request.range, request.zone);
  const rows = source.rows.filter((row) => isWithin(row, range) && passes(row, request.where));
  const inOrder = sorted(rows, keysOf(request.sort), (row, name) => row[name]);
  const names = columnsOf(source, request);
  return pageOf(inOrder, request).map((row) =>
    Object.fromEntries(names.map((name) => [name, row[name]])),
  );
}

export function naiveToColumns(source, request = {}) {
  const rows = naiveSelect(source, request);
  const names = columnsOf(source, request);
  return Object.fromEntries(names.map((name) => [name, rows.map((row) => row[name])]));
}

export const naiveDescribe = ({ rows, orderBy, kinds }) => ({
  rows: rows.length,
  orderBy,
  first: rows[0]?.time ?? null,
  last: rows.at(-1)?.time ?? null,
  columns: Object.entries(kinds).map(([name, kind]) => ({ name, kind })),
});
