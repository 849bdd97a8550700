// Compiled, and never run.
import { FrequencyTable, type QueryRequest } from 'rangefreq';
import { openParquet, summarizeParquet, type ParquetTable } from 'rangefreq/parquet';

type Event = { time: Date; url: string; bytes: bigint };

export async function use(file: {
  byteLength: number;
  slice(start: number, end?: number): Promise<ArrayBuffer>;
}) {
  const summary: Uint8Array = await summarizeParquet([file], { columns: ['url'], sums: ['bytes'] });
  using logs: ParquetTable<Event> = await openParquet<Event>('/a.parquet', {
    orderBy: 'time',
    summary,
  });

  const request = {
    by: 'url',
    measures: { total: { sum: 'bytes' } },
  } satisfies QueryRequest<Event>;
  const top: { url: string; total: bigint }[] = await logs.query(request, {
    onProgress: Math.round,
  });
  const rows: { url: string }[] = await logs.select({ columns: ['url'], limit: top.length });
  FrequencyTable.from(await logs.toColumns({ limit: rows.length }), { orderBy: 'time' });
  (await logs.describe()).columns[0].kind satisfies string;
  await (await openParquet(new Uint8Array(8))).query({ by: 'anything' });

  const timed = await openParquet<Event, 'time'>(file, { orderBy: 'time' });
  (await timed.query({ by: { every: 'day' } }))[0].time.toISOString();

  // @ts-expect-error
  logs.query({ by: 'page' });
  // @ts-expect-error
  logs.query({ measures: { total: { sum: 'url' } } });
  // @ts-expect-error
  openParquet(7);
  // @ts-expect-error
  summarizeParquet(file, { maxBytes: 1 });
}
