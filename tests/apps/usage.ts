import { FrequencyIndex, FrequencyTable, PointIndex, type Entry } from 'rangefreq';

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
