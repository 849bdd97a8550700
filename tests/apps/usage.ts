import {
  FrequencyIndex,
  FrequencyTable,
  PointIndex,
  type Change,
  type Entry,
  type Filter,
  type SumEntry,
  type Sums,
  type TableOptions,
  type Uniques,
  type UniquesEntry,
} from 'rangefreq';

type Same<A, B> = [A, B] extends [B, A] ? (0 extends 1 & A ? never : true) : never;
declare function is<Expected>(): <Actual>(actual: Actual, proof: Same<Actual, Expected>) => void;

using words = FrequencyIndex.from(['a', 'b'], { layout: 'compact' });
is<Entry<string>[]>()(words.majorities(0, 2, { above: 0.5 }), true);
is<number>()(words.count(0, 2, 'absent'), true);
is<number>()(FrequencyIndex.from(new Uint8Array(1)).at(0), true);
is<bigint>()(FrequencyIndex.from(new BigInt64Array(1)).at(0), true);
is<Date | null>()(FrequencyIndex.from([new Date(), undefined]).at(0), true);
is<string>()(FrequencyIndex.load<string>(words.serialize()).at(0), true);
FrequencyIndex.from([1]).count(0, 1, 1n);

is<Date | undefined>()(PointIndex.from([new Date()]).successor(-Infinity, new Date()), true);
is<number>()(PointIndex.from([1, 2]).at(0), true);

const fromRows = FrequencyTable.from([{ t: 1, name: 'a' }], { orderBy: 't' });
const fromColumns = FrequencyTable.from({ t: [1], size: new Int32Array(1) }, { orderBy: 't' });
is<Entry<string>[]>()(fromRows.column('name').topK(...fromRows.rows(0, 2), 1), true);
is<number>()(fromColumns.column('size').at(0), true);

const streamed = FrequencyTable.from(new Set([{ t: '2024-05-01', name: 'a' }]), {
  orderBy: 't',
  skipUntimed: true,
});
is<string>()(streamed.column('name').at(streamed.rows('2024-05-01', Date.now())[0]), true);
FrequencyTable.from([], { orderBy: 't' }).column('any');
is<Date | undefined>()(
  PointIndex.from(['2024-05-01']).successor(0, { epochMilliseconds: 1 }),
  true,
);
const buffer: ArrayBuffer = words.serialize().buffer;

// @ts-expect-error: a Date bounds no numbers
PointIndex.from([1]).count(0, new Date());
// @ts-expect-error: a number names no string
words.count(0, 2, 1);
// @ts-expect-error: no such layout
FrequencyIndex.from([1], { layout: 'tiny' });
// @ts-expect-error: no such column
fromRows.column('nmae');

// ---- Programs typed against the first release

const untyped: FrequencyTable = FrequencyTable.load(fromRows.serialize());
const widened: FrequencyTable<{ t: number; name: string }> = fromRows;
const general: FrequencyTable = fromRows;
const anyIndex: FrequencyIndex = words;
const timeName: string = fromRows.orderBy;
const options: TableOptions = { orderBy: 't' };
const optionsName: string = options.orderBy;
const fromOptions: FrequencyTable<{ t: number }> = FrequencyTable.from([{ t: 1 }], options);
const explicit = FrequencyTable.from<{ t: number }[]>([{ t: 1 }], { orderBy: 't' });
const explicitName: string = explicit.orderBy;
function topOf<Row>(table: FrequencyTable<Row>, name: keyof Row & string) {
  return table.column(name).topK(0, table.length, 1);
}
topOf(fromRows, 'name');

// ---- Filters, sums and the rest

interface Hit {
  time: Date;
  url: string;
  method: 'GET' | 'POST';
  status: number;
  bytes: bigint;
  latency?: number;
  cached: boolean;
  day: Date;
}
declare const hits: Hit[];
const log = FrequencyTable.from(hits, { orderBy: 'time' });
const filter: Filter<Hit> = { status: { from: 500 }, url: { not: ['/', null] } };
using errors = log.where(filter).where({
  method: new Set(['GET'] as const),
  bytes: { to: 10 },
  cached: true,
  day: { from: '2024-05-01', to: new Date() },
  latency: (latency) => (is<number | null>()(latency, true), latency !== null),
});
is<string>()(errors.at(0).url, true);
is<number | null>()(errors.at(0).latency, true);

using traffic = errors.sums('url', 'bytes');
is<Sums<string, bigint>>()(traffic, true);
is<SumEntry<string, bigint>[]>()(traffic.majorities(0, 1, { above: 0.5 }), true);
is<number>()(log.sums('cached', 'latency').of(0, 1, true), true);
using visitors = log.uniques('method', 'url');
is<Uniques<'GET' | 'POST'>>()(visitors, true);
is<UniquesEntry<'GET' | 'POST'>[]>()(visitors.topK(0, 1, 1), true);

is<bigint>()(log.column('bytes').sum(0, 1), true);
is<number>()(log.column('latency').sum(0, 1), true);
is<number | undefined>()(log.column('latency').quantile(0, 1, 0.5), true);
is<(Date | undefined)[]>()(log.column('day').quantile(0, 1, [0.5, 0.9]), true);
is<number[]>()(log.column('url').histogram(0, 1, [-Infinity, '/m', Infinity]), true);
is<Change<string>[]>()(log.column('url').changes(log.rows(0, 1), [0, 1], 5, { by: 'share' }), true);

log.append(hits);
fromColumns.append({ t: [2], size: new Int32Array(1) });
log.dropBefore('2024-05-01');
const arrivals = FrequencyTable.from([{ name: 'a' }]);
is<string | undefined>()(arrivals.orderBy, true);
topOf(arrivals, 'name');
const waiting = FrequencyTable.from([], { orderBy: 't' });
waiting.append([{ t: 1, any: 'a' }]);
waiting.where({ any: 'a', other: { from: 1 } }).sums('any', 'other');
untyped.append([{ t: 1, name: 'a' }]);
untyped.where({ name: ['a', 1] }).sums('name', 't');

// @ts-expect-error: no such column
log.where({ stauts: 500 });
// @ts-expect-error: a string names no number
log.where({ status: '500' });
// @ts-expect-error: nor does it bound any
log.where({ status: { not: { from: '500' } } });
// @ts-expect-error: no such method
log.where({ method: ['PUT'] });
// @ts-expect-error: not goes alone
log.where({ status: { not: 1, from: 2 } });
// @ts-expect-error: strings have no sum
log.sums('status', 'url');
// @ts-expect-error: nor in one column
log.column('url').sum(0, 1).toFixed();
// @ts-expect-error: sums have no count to reach
traffic.majorities(0, 1, { minCount: 1 });
// @ts-expect-error: no such column
log.uniques('url', 'visitor');
// @ts-expect-error: no such structure
words.prepare('median');
// @ts-expect-error: a value of another kind
fromRows.append([{ t: 2, name: 3 }]);
// @ts-expect-error: columns cannot be left out
fromColumns.append({ t: [2] });
// @ts-expect-error: no such option
FrequencyTable.from(hits, { orderBy: 'time', colums: [] });

// ---- Times come back as Dates, and only what is indexed can be asked for

interface Visit {
  time: string;
  page: string;
  bytes: number;
  note: string;
}
declare const visits: Visit[];
const all = FrequencyTable.from(visits, { orderBy: 'time' });
const some = FrequencyTable.from(visits, { orderBy: 'time', columns: ['page', 'bytes'] });
is<Date>()(all.at(0).time, true);
is<{ time: Date; page: string; bytes: number }>()(some.where({ page: '/' }).at(0), true);
is<number>()(fromRows.at(0).t, true);
is<Date>()(FrequencyTable.from({ t: ['2024-05-01'] }, { orderBy: 't' }).at(0).t, true);
is<Date>()(
  FrequencyTable.from(visits, { orderBy: 'time', columns: ['time'] })
    .column('time')
    .at(0),
  true,
);
is<{ page: string }>()(FrequencyTable.from(visits, { columns: ['page'] }).at(0), true);
is<number>()(some.sums('page', 'bytes').of(0, 1, '/'), true);
some.append(visits);
some.append([{ time: '2024-05-01', page: '/', bytes: 1, note: 'not indexed' }]);
some.append([some.at(0), { time: new Date(), page: '/', bytes: 1n }]);
some.append({ time: ['2024-05-01'], page: ['/'], bytes: [1] });
log.append([{ ...hits[0], time: '2024-05-01', bytes: 5 }]);

// @ts-expect-error: left out of columns
some.column('note');
// @ts-expect-error: so no row has it
some.at(0).note;
// @ts-expect-error: nor can it filter
some.where({ page: '/' }).where({ note: '' });
// @ts-expect-error: nor be counted
some.uniques('page', 'note');
// @ts-expect-error: nor be ranked
some.sums('note', 'bytes');
// @ts-expect-error: no such field
FrequencyTable.from(visits, { orderBy: 'tiem' });
// @ts-expect-error: no such column
FrequencyTable.from({ time: [1] }, { orderBy: 'tiem' });
// @ts-expect-error: nor among the columns
FrequencyTable.from(visits, { orderBy: 'time', columns: ['page', 'pgae'] });

// ---- Programs typed against the second release

declare const [name, names, parsed]: [string, string[], any];
declare const partial: Partial<TableOptions>;
declare const arrowTable: { getChild(name: string): unknown };
declare const mixed: ({ t: number; a: string } | { t: number; b: string })[];
declare const visitFilter: Filter<Visit>;
FrequencyTable.from(visits, { orderBy: name, columns: names }).column('note');
FrequencyTable.from(visits, { orderBy: name, columns: ['page'] }).at(0).time;
FrequencyTable.from(visits, options).column('note');
FrequencyTable.from(visits, partial).at(0).note;
FrequencyTable.from(visits, { ...options, columns: ['page'] as const }).column('page');
FrequencyTable.from(visits, { orderBy: name ? 'time' : undefined }).column('page');
FrequencyTable.from(parsed, { orderBy: 't', columns: ['a'] }).column('a');
FrequencyTable.from(parsed as object[], { orderBy: 't' });
FrequencyTable.from(parsed as Record<string, unknown>[], { orderBy: 't' }).column('a');
FrequencyTable.from(arrowTable, { orderBy: 't', columns: ['a'] }).sums('a', 'a');
FrequencyTable.from(arrowTable, { orderBy: 't' }).at(0).t.toFixed();
FrequencyTable.from([], { orderBy: 't', columns: ['a'] }).append([{ t: 1, a: 1, other: 2 }]);
FrequencyTable.from(mixed, { orderBy: 't', columns: ['a', 'b'] });
FrequencyTable.from<Visit[]>(visits, { orderBy: 'time', columns: ['page'] }).column('page');
FrequencyTable.from<Visit[]>(visits, partial);
const annotated: FrequencyTable<Visit>[] = [all, some];
const withOrder: FrequencyTable<Visit, string> = some;
const bare: FrequencyTable[] = [
  FrequencyTable.from([{ t: '2024', a: 1 }], { orderBy: 't', columns: ['a'] }),
];
let replaced = FrequencyTable.from(visits, { orderBy: 'time' });
replaced = FrequencyTable.load<Visit>(replaced.serialize());
all.where(visitFilter);
some.where(visitFilter);
topOf(some, 'page');
topOf(all, 'page');
function byTime<Row extends { t: number }>(rows: Row[], key: keyof Row & string, other: string) {
  FrequencyTable.from(rows, { orderBy: other });
  FrequencyTable.from(rows, { orderBy: key, columns: [key] });
  return FrequencyTable.from(rows, { orderBy: 't' });
}
byTime([{ t: 1, a: 'x' }], 'a', 't').column('a');
function byKey<Data extends { t: number[] }>(data: Data) {
  return FrequencyTable.from(data, { orderBy: 't' });
}

declare const timestamps: Iterable<number> & { type: { typeId: number } };
is<number | undefined>()(PointIndex.from(timestamps).successor(new Date(), '2024-05-01'), true);
const plainPoints: PointIndex<number> = PointIndex.from(timestamps);
