// Chunks that a table drops give their WebAssembly memory back.
import { test } from 'node:test';
import { assertLevelsOff } from './support/instances.js';
import { at, BY_TIME, makeLog, openParquet, writeLog } from './support/parquet.js';

test('memory levels off while columns are fetched, sorted by their times and dropped', async () => {
  const file = writeLog(makeLog(32).reverse(), { rowGroupSize: 16_000 });
  const table = await openParquet(file, { ...BY_TIME, maxBytes: 400_000 });
  await assertLevelsOff(20, async () => {
    for (const from of [0, 8, 16, 24]) {
      await table.query({ range: [at(from), at(from + 8)], by: 'user', limit: 1 });
      await table.query({ range: [at(from), at(from + 1)], by: 'user', limit: 1 });
    }
  });
  table.free();
});
