// What Parquet files may hold, and what becomes of it.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { inspect } from 'node:util';
import {
  at,
  BY_TIME,
  chunksOf,
  copyWithDuckDb,
  inMemory,
  makeLog,
  openParquet,
  summarizeParquet,
  watched,
  writeLog,
  writeRows,
} from './support/parquet.js';

const fixture = (name) =>
  readFileSync(new URL(`fixtures/parquet/${name}.parquet`, import.meta.url));
const named = (name, bytes) => Object.assign(new Blob([bytes]), { name });
const columnsOf = async (sources, options) => (await openParquet(sources, options)).toColumns();

const ARROW_COLUMNS = {
  time: [new Date(-1), new Date('2024-05-01T09:00Z'), new Date('2024-05-02')],
  day: [new Date('1900-01-01'), null, new Date('2024-05-01')],
  clock: [1000, null, 3_600_000],
  int8: [-128, null, 127],
  uint32: [2 ** 32 - 1, null, 0],
  uint64: [2n ** 64n - 1n, null, 0n],
  half: [0.5, null, -2],
  float: [Math.fround(1.1), null, NaN],
  cents: [-1.14, null, 0.3],
  wide: [Number('12345.678901234567890123'), null, 0],
  flag: [true, null, false],
  text: ['\ufeffé\u{1f600}', null, ''],
  category: ['b', null, 'b'],
  unmarked: ['plain', null, 'bytes'],
  uuid: ['00010203-0405-0607-0809-0a0b0c0d0e0f', null, '00000000-0000-0000-0000-000000000000'],
  nothing: [null, null, null],
};

for (const name of ['arrow-int96', 'arrow-v2']) {
  test(`every flat type of ${name}`, async () => {
    const table = await openParquet(fixture(name), BY_TIME);
    assert.deepEqual(await table.describe(), inMemory(ARROW_COLUMNS).describe());
    assert.deepEqual(await table.toColumns(), ARROW_COLUMNS);
    assert.deepEqual(await table.query({ where: { float: 1.1 } }), [{ count: 1 }]);
    assert.deepEqual(await table.query({ by: 'category' }), [
      { category: 'b', count: 2 },
      { category: null, count: 1 },
    ]);
  });
}

test('a nested or unsupported column is an error only if it is asked for', async () => {
  const source = named('all.parquet', fixture('arrow-v2'));
  const table = await openParquet(source, BY_TIME);
  for (const name of ['list', 'struct', 'fixed']) {
    const reason = new RegExp(`Column "${name}" of "all.parquet" is nested, or of a type`);
    await assert.rejects(table.query({ by: name }), reason);
    await assert.rejects(table.query({ where: { [name]: 1 } }), reason);
    await assert.rejects(table.select({ columns: [name] }), reason);
    await assert.rejects(openParquet(source, { orderBy: name }), reason);
    await assert.rejects(summarizeParquet(source, { columns: [name] }), reason);
  }
  await assert.rejects(
    table.query({ by: 'other' }),
    /by: There is no column "other"; there are "day"/,
  );
});

test("DuckDB's decimals, enums and far times", async () => {
  const file =
    await copyWithDuckDb(`SELECT 1.14::DECIMAL(4, 2) AS small, -1.14::DECIMAL(18, 2) AS medium,
    -7::DECIMAL(38, 0) AS whole, 'b'::ENUM('a', 'b') AS enum, TIMESTAMP_MS '9999-12-31' AS far,
    TIMESTAMPTZ '2024-05-01 12:00:00+02' AS zoned, '{}'::JSON AS json, INTERVAL 1 DAY AS span`);
  assert.deepEqual(await (await openParquet(file)).select(), [
    {
      small: 1.14,
      medium: -1.14,
      whole: -7,
      enum: 'b',
      far: new Date('9999-12-31'),
      zoned: at(10),
    },
  ]);
});

test('a value that would be changed on the way is refused, with the cure', async () => {
  const file =
    await copyWithDuckDb(`SELECT 9007199254740993::DECIMAL(38, 0) AS id, '\\xFF'::BLOB AS blob,
    'infinity'::TIMESTAMP AS never, 1 AS fine`);
  const table = await openParquet(file);
  const refusal = (message) => ({ name: 'RangeError', message });
  await assert.rejects(table.query({ by: 'id' }), refusal(/"id" .* 9007199254740993, .* Cast it/));
  await assert.rejects(table.query({ by: 'blob' }), refusal(/"blob" .* not UTF-8 text/));
  await assert.rejects(table.query({ by: 'never' }), refusal(/"never" .* no Date can hold/));
  assert.deepEqual(await table.query({ by: 'fine' }), [{ fine: 1, count: 1 }]);
});

test('columns are matched by name, and are null where a file lacks them', async () => {
  const files = [
    writeRows([{ time: 1, url: '/a', ms: 5, later: null }]),
    writeRows([{ ms: 0.5, later: 'x', extra: true, url: '/b', time: 0.5 }]),
  ];
  assert.deepEqual(await columnsOf(files, BY_TIME), {
    time: [0.5, 1],
    url: ['/b', '/a'],
    ms: [0.5, 5],
    later: ['x', null],
    extra: [true, null],
  });
});

test('a column of nulls may have a dictionary of values that no row uses', async () => {
  assert.deepEqual(await columnsOf(fixture('arrow-unused')), { category: [null, null] });
});

test("fastparquet's categories, whose last run of indexes is not padded", async () => {
  assert.deepEqual(await columnsOf(fixture('fastparquet')), { url: new Array(9).fill('/129') });
});

test('a file with a long footer may be a part of a larger buffer', async () => {
  const file = writeLog(makeLog(1), { rowGroupSize: 25 });
  const archive = Buffer.concat([file, writeRows([{ other: 1 }])]);
  const table = await openParquet(archive.subarray(0, file.length));
  assert.deepEqual(await table.query(), [{ count: 2000 }]);
});

test('seconds that are doubles may be as far off as in a table in memory', async () => {
  const rows = [{ time: 1_714_554_000 }, { time: 253_402_300_799 }];
  const options = { ...BY_TIME, timeUnit: 'seconds' };
  assert.deepEqual(await columnsOf(writeRows(rows), options), inMemory(rows, options).toColumns());
  const unstated = writeRows(rows, { statistics: false });
  await assert.rejects(columnsOf(unstated, options), /"time" of source, .* outside the years 1677/);
});

test('a time that is NaN, which statistics leave out, is refused once the times are read', async () => {
  const file = writeRows([{ time: 0.5 }, { time: NaN }, { time: 1.5 }]);
  const counting = openParquet(file, BY_TIME).then((table) => table.query({ range: [1, 2] }));
  await assert.rejects(counting, /skipUntimed: true/);
});

test('kinds that clash are an error that names the files', async () => {
  const files = [200, 404, '500'].map((status, i) =>
    named(`${i}.parquet`, writeRows([{ status }])),
  );
  await assert.rejects(openParquet(files), {
    name: 'TypeError',
    message: /"status" holds strings in "2.parquet", but it holds numbers in "0.parquet"/,
  });
});

test('floats of two widths are looked up as they are', async () => {
  const narrow = writeRows([{ x: 1.1 }], { columns: { x: { type: 'FLOAT' } } });
  const table = await openParquet([narrow, writeRows([{ x: 1.1 }, { x: 1.1 }])]);
  assert.deepEqual(await table.query({ where: { x: 1.1 } }), [{ count: 2 }]);
});

test('rows without a time are refused, or left out if that is asked for', async () => {
  const rows = [
    { time: 2, x: 'a' },
    { time: null, x: 'b' },
    { time: 1, x: 'c' },
  ];
  const skipping = { ...BY_TIME, skipUntimed: true };
  for (const file of [writeRows(rows), writeRows(rows, { statistics: false })]) {
    await assert.rejects(columnsOf(file, BY_TIME), /skipUntimed: true/);
    assert.deepEqual(await columnsOf(file, skipping), { time: [1, 2], x: ['c', 'a'] });
    assert.deepEqual(await (await openParquet(file, skipping)).query(), [{ count: 2 }]);
  }
  const files = [writeRows([rows[0]]), named('untimed.parquet', writeRows([{ x: 'd' }]))];
  await assert.rejects(openParquet(files, BY_TIME), /"untimed.parquet" has rows without a time/);
  assert.deepEqual(await columnsOf(files, skipping), { time: [2], x: ['a'] });

  const withNaN = await openParquet(writeRows([{ time: 0.5 }, { time: NaN }]), skipping);
  assert.deepEqual(await withNaN.query(), [{ count: 1 }]);
});

test('columns that came before their times are sorted without being fetched again', async () => {
  const rows = makeLog(2).reverse();
  const file = watched(writeLog(rows));
  const table = await openParquet(file, BY_TIME);
  file.taken();
  await table.query({ by: 'url', where: { country: 'de' } });
  assert.deepEqual(file.taken(), ['country 0', 'country 1', 'url 0', 'url 1']);
  const request = { range: [at(0.5), at(1.5)], by: 'url', where: { country: 'de' } };
  assert.deepEqual(await table.query(request), inMemory(rows).query(request));
  assert.deepEqual(file.taken(), ['time 0', 'time 1']);
});

test('a file without rows is a table without rows', async () => {
  const file = await copyWithDuckDb(
    "SELECT TIMESTAMP '2024-05-01' AS time, 'a' AS url WHERE false",
  );
  const summary = await summarizeParquet(file, { ...BY_TIME, columns: ['url'] });
  const table = await openParquet(file, { ...BY_TIME, summary });
  assert.deepEqual(await table.query(), [{ count: 0 }]);
  assert.deepEqual(await table.query({ by: 'url', limit: 3 }), []);
  assert.deepEqual(await table.query({ by: { every: 'day' } }), []);
  assert.deepEqual(await table.select(), []);
  assert.deepEqual(await table.describe(), inMemory({ time: [], url: [] }).describe());
});

test('a codec that there is no decompressor for is named before anything is fetched', async () => {
  const file = watched(await copyWithDuckDb('SELECT 1 AS x', ', COMPRESSION zstd'));
  const table = await openParquet(file);
  file.taken();
  await assert.rejects(table.query({ by: 'x' }), /compressed with ZSTD, .* option compressors/);
  assert.deepEqual(file.reads, []);
});

test('statistics that leave out some of the times are found out', async () => {
  const file = writeRows([{ time: 0x01020304 }, { time: 0x01020305 }], { codec: 'UNCOMPRESSED' });
  const [{ start, end }] = chunksOf(file);
  file[start + Buffer.from(file.subarray(start, end)).lastIndexOf(Buffer.of(5, 3, 2, 1))] = 9;
  await assert.rejects(columnsOf(file, BY_TIME), /other times than its statistics say/);
});

test('what is no Parquet file is refused by name', async () => {
  const file = writeRows([{ x: 1 }]);
  const encrypted = Buffer.concat([file.subarray(0, -1), Buffer.from('E')]);
  for (const [bytes, message] of [
    [new Uint8Array(0), /"a.parquet" is not a whole Parquet file/],
    [Buffer.from('<!doctype html><title>Not found</title>'), /not a whole Parquet file/],
    [file.subarray(0, -9), /not a whole Parquet file/],
    [encrypted, /"a.parquet" is encrypted/],
  ])
    await assert.rejects(openParquet(named('a.parquet', bytes)), {
      code: 'RANGEFREQ_FOREIGN',
      message,
    });
});

test('bad arguments reject, and say what is allowed', async () => {
  const file = writeRows([{ time: 1, flag: true, url: '/' }]);
  const table = await openParquet(file, BY_TIME);
  for (const [call, message] of [
    [() => openParquet(7), /source must be a URL, a Blob or hyparquet's AsyncBuffer; got 7/],
    [() => openParquet([file, Promise.resolve(file)]), /sources\[1\] must be .* forget await/],
    [() => openParquet([]), /sources is empty/],
    [() => openParquet('logs/a.parquet'), /for a local file a Blob/],
    [() => openParquet(file, { order: 'time' }), /options has no "order"/],
    [() => openParquet(file, { orderBy: 'when' }), /no column "when"; there are "time"/],
    [() => openParquet(file, { orderBy: 'flag' }), /"flag" holds booleans/],
    [() => openParquet(file, { timeUnit: 'seconds' }), /timeUnit needs a column of times/],
    [() => openParquet(file, { maxBytes: 0 }), /maxBytes must be a number over 0/],
    [() => openParquet(file, { requestInit: 'x' }), /requestInit must be an object/],
    [() => openParquet(file, { summary: 1 }), /summary must be a URL, or the bytes/],
    [() => summarizeParquet(file, { columns: 'url' }), /columns must be an array/],
    [() => summarizeParquet(file, { sums: ['url'] }), /sums: Column "url" holds strings/],
    [() => table.query({ top: 1 }), /request has no "top"/],
    [() => table.query({ by: { every: 'day' } }), /timeUnit/],
    [() => table.query({}, { signal: 1 }), /signal must be an AbortSignal/],
    [() => table.select({}, { onProgress: 1 }), /onProgress must be a function/],
    [() => table.describe({ abort: 1 }), /options has no "abort"/],
  ])
    await assert.rejects(call(), message);
});

test('a console shows what a table is', async () => {
  const table = await openParquet(writeRows([{ time: 1, url: '/' }]), BY_TIME);
  assert.match(inspect(table), /^ParquetTable {\s+orderBy: 'time',\s+columns: \[ 'url' \]/);
  table.free();
  assert.equal(inspect(table), 'ParquetTable { freed: true }');
});
