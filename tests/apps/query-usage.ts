import {
  FrequencyTable,
  type Condition,
  type Description,
  type Filter,
  type Grouping,
  type Key,
  type Measure,
  type Measures,
  type QueryRequest,
  type SelectRequest,
  type TableOptions,
  type TimeUnit,
  type Value,
} from 'rangefreq';

// Stricter than assignment both ways: it tells an intersection from a plain object, and sees readonly.
type Equal<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : { got: A };
declare function is<Expected>(): <Actual>(actual: Actual, proof: Equal<Actual, Expected>) => void;

interface Hit {
  at: string;
  url: string;
  method: 'GET' | 'POST';
  status: number;
  bytes: bigint;
  latency?: number;
  cached: boolean;
  day: Date;
}
declare const hits: Hit[];
const log = FrequencyTable.from(hits, { orderBy: 'at' });
const some = FrequencyTable.from(hits, { orderBy: 'at', columns: ['url', 'bytes'] });

// ---- Groupings

is<{ count: number }[]>()(log.query(), true);
is<{ count: number }[]>()(log.query({ range: ['2024-05-01', null], by: [] }), true);
is<{ url: string; count: number }[]>()(some.query({ by: 'url', sort: { count: 'asc' } }), true);
is<{ latency: number | null }[]>()(log.query({ by: 'latency', measures: {} }), true);
is<{ at: Date; count: number }[]>()(
  log.query({ by: { every: '15 minutes' }, sort: { at: 'desc' } }),
  true,
);
is<{ week: Date; hour: number; method: 'GET' | 'POST'; status: number; count: number }[]>()(
  log.query({
    by: [
      { every: 'week', as: 'week' },
      { part: 'hour' },
      'method',
      { bin: 'status', edges: [0, 400] },
    ],
    sort: [{ week: 'asc' }, { hour: 'desc', count: 'desc' }],
    zone: 'Europe/Berlin',
  }),
  true,
);
is<{ size: bigint; count: number }[]>()(
  log.query({ by: { bin: 'bytes', edges: [0n, 9n], as: 'size' } }),
  true,
);
is<{ day: Date | number; count: number }[]>()(
  log.query({ by: { bin: 'day', edges: ['2024-05-01', Infinity] } }),
  true,
);
is<{ time: number; count: number }[]>()(
  FrequencyTable.from(hits).query({ by: { every: 100 } }),
  true,
);

// ---- Measures

const measured = log.where({ cached: false }).query({
  where: { latency: (latency) => latency !== null && latency > 1 },
  measures: {
    all: 'count',
    slow: {
      count: true,
      where: { latency: (latency) => (is<number | null>()(latency, true), true) },
    },
    timed: { count: 'latency' },
    pages: { uniques: 'url' },
    usual: { mode: 'method' },
    now: { sum: 'bytes' },
    before: { sum: 'bytes', range: [0, new Date()] },
    waited: { sum: 'latency' },
    size: { mean: 'bytes' },
    first: { min: 'day' },
    last: { max: 'day' },
    p95: { quantile: 'latency', p: 0.95 },
    rate: { ratio: ['slow', 'all'] },
    change: { difference: ['now', 'before'] },
    quick: { difference: ['all', 'slow'] },
    span: { difference: ['last', 'first'] },
  },
  having: { all: { above: 9 }, $or: [{ usual: /^G/ }, { change: { from: 0n } }] },
  sort: { rate: 'desc' },
});
is<{
  all: number;
  slow: number;
  timed: number;
  pages: number;
  usual: 'GET' | 'POST' | null;
  now: bigint;
  before: bigint;
  waited: number;
  size: number | null;
  first: Date | null;
  last: Date | null;
  p95: number | null;
  rate: number | null;
  change: bigint;
  quick: number;
  span: number | null;
}>()(measured[0], true);
log.query({
  measures: { n: { sum: 'bytes' } },
  having: { n: (n) => (is<bigint>()(n, true), true) },
});
is<{ n: number }[]>()(
  log.query({
    measures: { n: { count: true, where: { url: (url) => url.length } } },
    having: { n: (n: number) => n > 1 },
  }),
  true,
);

// ---- Mistakes, each of which must be reported at its field

log.query({
  // @ts-expect-error: no such column
  by: 'ulr',
});
log.query({
  // @ts-expect-error: no such column
  by: ['url', 'ulr'],
});
log.query({
  // @ts-expect-error: no such column
  by: ['url', { bin: 'sttaus', edges: [1, 2] }],
});
log.query({
  // @ts-expect-error: no such period
  by: { every: 'fortnight' },
});
log.query({
  // @ts-expect-error: no such part
  by: { part: 'year' },
});
log.query({
  // @ts-expect-error: two groupings in one
  by: { part: 'hour', every: 'day' },
});
log.query({
  // @ts-expect-error: no such field
  by: { every: 'day', name: 'day' },
});
log.query({
  by: 'url',
  // @ts-expect-error: no such field
  limt: 10,
});
log.query({
  where: {
    url: '/',
    // @ts-expect-error: no such column
    sttaus: 500,
  },
});
log.query({
  where: {
    $or: [
      { url: '/' },
      // @ts-expect-error: no such column
      { $not: { url: '/', sttaus: 500 } },
    ],
  },
});
log.query({
  measures: {
    all: 'count',
    // @ts-expect-error: no such column
    a: { uniques: 'usr' },
    // @ts-expect-error: strings have no sum
    b: { sum: 'url' },
    // @ts-expect-error: nor a mean
    c: { mean: 'url' },
    // @ts-expect-error: a quantile needs p
    d: { quantile: 'latency' },
    // @ts-expect-error: two measures in one
    e: { min: 'url', max: 'url' },
    // @ts-expect-error: a ratio has no filter
    f: { ratio: ['all', 'all'], where: {} },
  },
});
log.query({
  measures: {
    all: 'count',
    // @ts-expect-error: no such column
    a: { count: true, where: { url: '/', sttaus: 500 } },
    // @ts-expect-error: no such field
    b: { sum: 'bytes', wehre: {} },
    // @ts-expect-error: no such measure
    c: { ratio: ['all', 'failed'] },
    // @ts-expect-error: a measure cannot use itself
    d: { difference: ['d', 'all'] },
  },
});
log.query({
  by: 'url',
  measures: { hits: 'count' },
  // @ts-expect-error: count is only the default
  sort: { hits: 'asc', count: 'desc' },
  // @ts-expect-error: a grouping is not a measure
  having: { hits: 1, url: '/' },
});
log.query({
  // @ts-expect-error: not grouped by
  sort: [{ url: 'asc' }],
  // @ts-expect-error: no such measure
  having: { hits: { from: 1 } },
});
// @ts-expect-error: left out of columns
some.query({ by: 'status' });
// @ts-expect-error: prepare checks as query does
log.prepare({ by: 'url', sort: { hits: 'desc' } });

// ---- Requests that are kept, or built as the program runs

const typed: QueryRequest<Hit> = {
  by: 'url',
  measures: { n: 'count' },
  sort: { n: 'asc' },
  having: { n: { from: 1 } },
};
const constant = {
  range: [null, '2024-06-01'],
  where: { status: [500, 503] },
  by: ['url', { every: 'day', as: 'date' }],
  measures: { n: 'count', sent: { sum: 'bytes' }, each: { ratio: ['sent', 'n'] } },
  sort: [{ each: 'desc' }],
} as const;
const satisfying = {
  by: ['url', { every: 'day', as: 'date' }],
  measures: { n: 'count', sent: { sum: 'bytes' }, each: { ratio: ['sent', 'n'] } },
  sort: { each: 'desc' },
} satisfies QueryRequest<Hit>;
type Daily = { url: string; date: Date; n: number; sent: bigint; each: number | null };
is<Daily[]>()(log.query(constant), true);
is<Daily[]>()(log.query(satisfying), true);
is<Daily[]>()(log.query({ ...satisfying, range: [0, 1], limit: 5 }), true);
is<Record<string, Value>[]>()(log.query(typed), true);
is<number>()(log.prepare(typed) + log.prepare(constant) + log.prepare(satisfying), true);
is<void>()(log.release(), true);

declare const [name, flag, parsed]: [string, boolean, any];
declare const [column, measure, measures]: ['url' | 'method', Measure<Hit>, Measures<Hit>];
declare const groupings: Grouping<Hit>[];
const filter: Filter<Hit> = {};
filter.$or = [{ url: { contains: name } }];
log.query({ by: column, where: flag ? filter : undefined })[0][column].length;
log.query({ by: groupings, measures, sort: { [name]: 'desc' }, having: { [name]: 1 } })[0][name];
log.query({ by: flag ? 'url' : undefined, measures: { measure }, sort: { measure: 'asc' } })[0]
  .measure;
log.query({ by: flag ? { every: 'day' } : ['url', 'method'] })[0].count.toFixed();
log.query({ measures: { [name]: { sum: 'bytes' } }, sort: { [name]: 'asc' } })[0][name];
log.query({ measures: { n: 'count', ...(flag ? { sent: { sum: 'bytes' } } : {}) } })[0].n.toFixed();
log
  .query({ measures: flag ? { n: 'count' } : { n: { uniques: 'url' }, m: 'count' } })[0]
  .n.toFixed();
log.query({ by: { every: `${hits.length} days`, as: name } })[0][name];
log.query(parsed)[0].anything;
log.query({ by: parsed, measures: parsed })[0].anything;
function ask<Row>(table: FrequencyTable<Row>, request: QueryRequest<Row>, by: keyof Row & string) {
  table.prepare(request);
  table.query({ by, limit: 10 });
  return table.query(request);
}
ask<Hit>(log, typed, 'url');

// ---- Tables whose rows, or whose orderBy, the compiler does not know

declare const arrowTable: { getChild(name: string): unknown };
declare const untyped: QueryRequest;
const loaded = FrequencyTable.load(log.serialize());
const fromArrow = FrequencyTable.from(arrowTable, { orderBy: 't' });
is<{ a: Value; n: number; s: number | bigint; top: Value }[]>()(
  loaded.query({
    where: {
      $or: [{ a: /x/ }, { $not: { b: { above: 1 } } }],
      c: (c) => (is<Value>()(c, true), true),
    },
    by: 'a',
    measures: { n: 'count', s: { sum: 'b' }, top: { max: 'b' } },
  }),
  true,
);
is<{ t: any; a: any; m: number | null }[]>()(
  fromArrow.query({ by: [{ every: 'day' }, 'a'], measures: { m: { mean: 'b' } } }),
  true,
);
const series = FrequencyTable.load<Hit>(log.serialize()).query({
  by: [{ every: 'day' }],
  sort: { at: 'desc' },
});
is<Key>()(series[0].at, true);
is<number>()(series[0].count, true);
for (const request of [untyped, constant, satisfying]) loaded.query(request);
fromArrow.query(untyped);
fromArrow.prepare(typed);
// @ts-expect-error: the names of measures are known even so
loaded.query({ by: 'a', sort: { b: 'asc' } });

// ---- Filters

log.where({ status: { above: 400, atMost: 499 }, url: { startsWith: '/a', ignoreCase: true } });
log.where({
  $and: [{ url: { not: /x/ } }, { method: { contains: 'E' } }],
  $not: { day: { above: '2024-05-01' } },
});
FrequencyTable.from([{ $or: 1 }]).where({ $or: { from: 1 } });
// @ts-expect-error: numbers contain no text
log.where({ status: { contains: '5' } });
// @ts-expect-error: nor do they match a pattern
log.where({ status: /5/ });
// @ts-expect-error: not goes alone
log.where({ status: { not: 1, above: 2 } });
// @ts-expect-error: $or takes an array
log.where({ $or: { status: 1 } });

// Filters as the second release let programs type them.
declare const [byName, partial]: [Record<string, string>, Partial<Pick<Hit, 'url' | 'status'>>];
declare const anyFilter: Filter<Record<string, Value>>;
const conditions: Record<string, Condition<Value> | undefined> = anyFilter;
const general: [FrequencyTable<object>, FrequencyTable<{ url: string }>] = [log, log];
loaded.where(byName);
log.where(byName);
log.where(partial);
function only<Row, Name extends keyof Row>(
  table: FrequencyTable<Row>,
  name: Name,
  condition: Filter<Row>[Name],
) {
  const filter: Filter<Row> = {};
  filter[name] = condition;
  return table.where(filter).where({});
}

// ---- Rows in and out

is<{ at: Date; url: string; bytes: bigint }[]>()(some.select(), true);
is<{ at: Date; latency: number | null }[]>()(
  log.select({ columns: ['at', 'latency'], where: { url: /a/ }, sort: { at: 'desc' }, limit: 5 }),
  true,
);
is<{ at: Date[]; url: string[]; bytes: bigint[] }>()(some.toColumns({ offset: 5 }), true);
is<{ a: Value[] }>()(loaded.toColumns({ columns: ['a'] }), true);
is<Record<string, Value>[]>()(loaded.select(), true);
declare const page: SelectRequest<Hit>;
is<string>()(log.select(page)[0].url, true);
is<Description<Date>>()(log.describe(), true);
is<Description>()(loaded.describe(), true);
// @ts-expect-error: left out of columns
some.select({ columns: ['url', 'status'] });
// @ts-expect-error: no such column
some.toColumns({ sort: { ulr: 'asc' } });
// @ts-expect-error: no such field
some.select({ by: 'url' });

const copy = FrequencyTable.from(some.where({ url: '/' }), { layout: 'compact' });
is<{ at: Date; url: string; bytes: bigint }>()(copy.at(0), true);
is<{ at: Date; count: number }[]>()(copy.query({ by: { every: 'day' } }), true);
is<{ at: Date; url: string }[]>()(FrequencyTable.from(log, { columns: ['url'] }).select(), true);
is<{ day: Date; count: number }[]>()(
  FrequencyTable.from(log, { orderBy: 'day' }).query({ by: { every: 'day' } }),
  true,
);
FrequencyTable.from(loaded, { columns: ['a'] }).query({ by: 'a' });
FrequencyTable.from(some.toColumns(), { orderBy: 'at' }).append(some.toColumns());
copy.append(log);
copy.append(loaded);
// @ts-expect-error: the source has no such column
FrequencyTable.from(some, { columns: ['status'] });

// ---- timeUnit

interface Reading {
  t: number;
  level: number;
}
declare const [readings, options, timeUnit]: [Reading[], TableOptions, TimeUnit];
declare const readingRequest: QueryRequest<Reading>;
const dated = FrequencyTable.from(readings, { orderBy: 't', timeUnit: 'seconds' });
is<{ t: Date; level: number }>()(dated.at(0), true);
is<{ t: Date; count: number }[]>()(dated.query({ by: { every: 'day' } }), true);
is<Date | null>()(dated.describe().first, true);
is<Date>()(
  FrequencyTable.from({ t: new BigInt64Array(1) }, { orderBy: 't', timeUnit }).at(0).t,
  true,
);
is<number>()(FrequencyTable.from(readings, options).at(0).t, true);
is<number>()(FrequencyTable.from(readings, { ...options, orderBy: 't' }).at(0).t, true);
dated.query(readingRequest);
dated.append(readings);
dated.append(
  [
    { t: '2024-05-01', level: 1 },
    { t: 1n, level: 1 },
  ],
  { timeUnit: 'nanoseconds' },
);
log.append([{ ...hits[0], at: 1 }], { timeUnit });
// @ts-expect-error: only the time has a unit
log.append([{ ...hits[0], day: 1 }], { timeUnit });
// @ts-expect-error: no such unit
FrequencyTable.from(readings, { orderBy: 't', timeUnit: 'ms' });
