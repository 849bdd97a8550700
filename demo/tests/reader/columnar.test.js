import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import * as arrow from '@uwdata/flechette';
import { parquetWriteBuffer } from 'hyparquet-writer';
import lz4 from 'lz4js';
import { assertNoted, assertRefused, columnsOf, read, readColumns } from './files.js';

const COLUMNS = {
  code: ['7', null, '8'],
  count: [7, null, 0],
  id: [2n ** 53n + 1n, 2n ** 53n, null],
  ok: [true, false, null],
  when: [new Date(5), null, new Date(-9)],
};
const BIG_COUNTS = [7n, null, 0n];

/** A Zstandard frame of one stored block, since Node 20 has no encoder. */
function zstdFrame(bytes) {
  const header = Buffer.from([0x28, 0xb5, 0x2f, 0xfd, 0xa0, 0, 0, 0, 0, 0, 0, 0]);
  header.writeUInt32LE(bytes.length, 5);
  header.writeUIntLE((bytes.length << 3) | 1, 9, 3);
  return Buffer.concat([header, bytes]);
}

function parquetFile(codec) {
  return parquetWriteBuffer({
    codec,
    compressors: { GZIP: gzipSync, ZSTD: zstdFrame },
    rowGroupSize: 2,
    columnData: [
      { name: 'code', data: COLUMNS.code, type: 'STRING' },
      { name: 'count', data: BIG_COUNTS, type: 'INT64' },
      { name: 'id', data: COLUMNS.id, type: 'INT64' },
      { name: 'ok', data: COLUMNS.ok, type: 'BOOLEAN' },
      { name: 'when', data: COLUMNS.when, type: 'TIMESTAMP' },
    ],
  });
}

function arrowFile(format) {
  const types = { count: arrow.int64(), id: arrow.int64(), when: arrow.timestamp() };
  const table = arrow.tableFromArrays(
    { ...COLUMNS, count: BIG_COUNTS },
    { types, maxBatchRows: 2 },
  );
  return arrow.tableToIPC(table, { format });
}

for (const [description, format, bytes] of [
  ['Parquet with Snappy', 'parquet', parquetFile('SNAPPY')],
  ['Parquet with gzip', 'parquet', parquetFile('GZIP')],
  ['Parquet with Zstandard', 'parquet', parquetFile('ZSTD')],
  ['an Arrow file', 'arrow', arrowFile('file')],
  ['an Arrow stream', 'arrow', arrowFile('stream')],
]) {
  test(`${description} is known by its content, and keeps its kinds and nulls`, async () => {
    const table = await read(bytes, 'misnamed.csv');
    assert.equal(table.format, format);
    assert.deepEqual(columnsOf(table), COLUMNS);
    assert.deepEqual(table.times('when').milliseconds, Float64Array.of(5, NaN, -9));
  });

  test(`${description} is refused when cut short`, async () => {
    await assertRefused(read(bytes.slice(0, bytes.byteLength - 21)), /damaged, cut short/);
  });
}

test('a Feather file compressed with LZ4 is read', async () => {
  const codec = arrow.CompressionType.LZ4_FRAME;
  const x = Array.from({ length: 5000 }, (_, row) => row % 3);
  const registered = arrow.getCompressionCodec(codec);
  arrow.setCompressionCodec(codec, { ...registered, encode: (bytes) => lz4.compress(bytes) });
  const bytes = arrow.tableToIPC(arrow.tableFromArrays({ x }), { format: 'file', codec });
  assert.ok(bytes.length < x.length);
  assert.deepEqual(await readColumns(bytes), { x });
});

test('lists become JSON text, and dates kept as text can be the time', async () => {
  const columns = { tags: [[1, 2], [3]], day: ['1970-01-02', '1970-01-01'] };
  const table = await read(arrow.tableToIPC(arrow.tableFromArrays(columns), {}));
  assert.deepEqual(columnsOf(table), { tags: ['[1,2]', '[3]'], day: columns.day });
  assert.deepEqual(table.times('day').milliseconds, Float64Array.of(86_400_000, 0));
});

test('rounding a timestamp to the millisecond is noted', async () => {
  const types = { at: arrow.timestamp(arrow.TimeUnit.MICROSECOND) };
  const table = await read(arrow.tableToIPC(arrow.tableFromArrays({ at: [1.5] }, { types }), {}));
  assert.deepEqual(table.values('at'), [new Date(1)]);
  assertNoted(table, /rounded down/);
});

test('a column of times of day joins a column of dates', async () => {
  const types = { day: arrow.dateDay(), at: arrow.timeSecond() };
  const columns = { day: [new Date(86_400_000)], at: [3600] };
  const table = await read(arrow.tableToIPC(arrow.tableFromArrays(columns, { types }), {}));
  assert.deepEqual(table.times('day').milliseconds, Float64Array.of(90_000_000));
});

/** A stream that holds only a schema message, whose one field has the type with this id. */
function schemaStream({ endianness = 0, typeId = 1 }) {
  const shorts = [
    ...[16, 0], // The offset of the message
    ...[10, 12, 4, 6, 8, 0], // Its table of fields
    ...[12, 0, 4, 1, 12, 0], // Version 5, a schema, and the schema's offset
    ...[8, 12, 4, 8], // The schema's table of fields
    ...[8, 0, endianness, 0, 4, 0],
    ...[1, 0, 16, 0], // A list of one field
    ...[10, 8, 0, 0, 4, 0], // The field's table of fields
    ...[12, 0, typeId, 0],
  ];
  return Uint16Array.of(0xffff, 0xffff, 2 * shorts.length, 0, ...shorts);
}

test('big-endian Arrow and unknown types are refused by name', async () => {
  await assertRefused(read(schemaStream({})), /no rows/);
  await assertRefused(read(schemaStream({ endianness: 1 })), /is big-endian/);
  await assertRefused(
    read(schemaStream({ typeId: 99 })),
    /type that this page cannot read \(type 99/,
  );
});

test('decimals keep their sign, and become text where numbers would merge them', async () => {
  async function readDecimals(data, width = 16) {
    const type = { type: 'FIXED_LEN_BYTE_ARRAY', type_length: width, repetition_type: 'REQUIRED' };
    const element = {
      name: 'x',
      ...type,
      converted_type: 'DECIMAL',
      precision: 2 * width,
      scale: 2,
    };
    const schema = [{ name: 'root', num_children: 1 }, element];
    return (await readColumns(parquetWriteBuffer({ schema, columnData: [{ name: 'x', data }] }))).x;
  }
  assert.deepEqual(await readDecimals([-114n, 59_821n], 4), [-1.14, 598.21]);
  assert.deepEqual(await readDecimals([-(10n ** 20n), -(10n ** 20n) - 1n]), [
    '-1000000000000000000.00',
    '-1000000000000000000.01',
  ]);
});
