// The memory of a table while a window of a day passes over all its rows.
import { asyncBufferFromFile } from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
import { openParquet } from 'rangefreq/parquet';
import { watchMemory } from '../../memory.js';
import { ALL_ROWS } from '../../parquet-cases.js';
import { pathOf, timesOf } from '../../parquet-log.js';

const DAY = 86_400_000;

export default async function sweep() {
  const maxBytes = 2 ** 27;
  const file = { rows: ALL_ROWS };
  const [first, end] = await timesOf(file);
  const [source, memory] = [await asyncBufferFromFile(pathOf(file)), await watchMemory()];
  const logs = await openParquet(source, { orderBy: 'time', compressors, maxBytes });
  let mostHeld = 0;
  for (let from = first; from < end; from += DAY / 2) {
    await logs.query({
      range: [from, from + DAY],
      where: { status: 200 },
      by: 'url',
      measures: { hits: 'count', users: { uniques: 'user' }, total: { sum: 'bytes' } },
      limit: 10,
    });
    mostHeld = Math.max(mostHeld, logs.byteLength);
  }
  const [peak, kept] = [memory.peak(), await memory.held()];
  return [{ maxBytes, mostHeld, peak, kept, fetched: logs.fetchedBytes }];
}
