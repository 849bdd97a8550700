// Damaged files and summaries get a clear error or some answer, and never hang.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { compressors } from 'hyparquet-compressors';
import { randomFrom } from './support/columns.js';
import { IS_BRIEF } from './support/effort.js';
import { pick } from './support/events.js';
import { sealed } from './support/envelope.js';
import {
  BY_TIME,
  chunksOf,
  copyWithDuckDb,
  makeLog,
  openParquet,
  summarizeParquet,
  writeRows,
} from './support/parquet.js';

// FUZZ_ROUNDS=5000 tries for longer.
const ROUNDS = 8 * Number(process.env.FUZZ_ROUNDS ?? (IS_BRIEF ? 5 : 25));

const fixture = (path) =>
  new Uint8Array(readFileSync(new URL(`fixtures/${path}`, import.meta.url)));

/** A copy with a few faults between two offsets. Long numbers and runs of one byte do most harm. */
function damaged(random, bytes, start, end) {
  const copy = bytes.slice();
  for (let faults = 1 + random.below(3); faults > 0; faults--) {
    // Lengths stand at the start of a chunk.
    const at = start + random.below(Math.min(end - start, pick(random, [60, Infinity])));
    const fill = (byte, length) => copy.fill(byte, at, Math.min(at + length, end));
    pick(random, [
      () => (copy[at] ^= 1 << random.below(8)),
      () => fill(random.below(256), 1),
      () => fill(pick(random, [0, 0xff]), 1 + random.below(200)),
      () =>
        copy.set(
          [0xfe + random.below(2), 0xff, 0xff, 0xff, pick(random, [7, 15])].slice(0, end - at),
          at,
        ),
    ])();
  }
  return copy;
}

const ROWS = makeLog(1)
  .slice(0, 300)
  .map((row) => ({ ...row, flag: row.user % 2 === 0, same: 'x', share: row.bytes / 8 }));
const encodedAs = (encodings) =>
  writeRows(ROWS, {
    codec: 'UNCOMPRESSED',
    columns: Object.fromEntries(
      Object.entries(encodings).map(([name, encoding]) => [name, { encoding }]),
    ),
  });

const FILES = {
  'plain and dictionary pages': () =>
    copyWithDuckDb('FROM INPUT', ', COMPRESSION uncompressed', writeRows(ROWS)),
  'pages of version 2': () =>
    encodedAs({ url: 'RLE_DICTIONARY', flag: 'RLE', share: 'BYTE_STREAM_SPLIT' }),
  deltas: () =>
    encodedAs({
      time: 'DELTA_BINARY_PACKED',
      user: 'DELTA_BINARY_PACKED',
      url: 'DELTA_BYTE_ARRAY',
      country: 'DELTA_LENGTH_BYTE_ARRAY',
    }),
  Snappy: () => writeRows(ROWS),
  Zstandard: () => copyWithDuckDb('FROM INPUT', ', COMPRESSION zstd', writeRows(ROWS)),
};

for (const [name, write] of Object.entries(FILES)) {
  test(`damaged pages: ${name}`, async () => {
    const [random, file] = [randomFrom(1), await write()];
    const chunks = chunksOf(file);
    let refused = 0;
    for (let round = 0; round < ROUNDS; round++) {
      const { name, start, end } = pick(random, chunks);
      const table = await openParquet(damaged(random, file, start, end), { compressors });
      const answer = await table.query({ by: name }).catch((error) => error);
      if (Array.isArray(answer))
        assert.equal(
          answer.reduce((rows, { count }) => rows + count, 0),
          ROWS.length,
        );
      else
        assert.match(
          answer.message,
          new RegExp(`^Column "${name}" of source, in row group 0, (is damaged:|has) `),
        );
      refused += answer.code === 'RANGEFREQ_DAMAGED';
      table.free();
    }
    assert.ok(refused > ROUNDS / 5);
  });
}

test('a damaged page that has a checksum is always refused, and spoils no other column', async () => {
  const file = fixture('parquet/arrow-int96.parquet');
  const { end } = chunksOf(file).find(({ name }) => name === 'int8');
  file[end - 1] ^= 1;
  const table = await openParquet(file);
  const [bad, good] = [table.query({ by: ['int8', 'uint32'] }), table.query({ by: 'uint32' })];
  await assert.rejects(bad, {
    code: 'RANGEFREQ_DAMAGED',
    message: /"int8" .* checksum does not match/,
  });
  assert.equal((await good).length, 3);
});

test('damaged footers', async () => {
  const [random, file] = [randomFrom(2), writeRows(ROWS, { rowGroupSize: 100 })];
  const start = Math.max(...chunksOf(file).map(({ end }) => end));
  for (let round = 0; round < ROUNDS; round++) {
    const bytes = damaged(
      random,
      file,
      start + random.below(file.length - start - 4),
      file.length - 4,
    );
    await openParquet(bytes, BY_TIME)
      .then((table) => table.toColumns().finally(() => table.free()))
      .catch(({ message }) =>
        assert.match(message, /source|There is no column|maxBytes|holds booleans|limit of/i),
      );
  }
});

const [SUMMARIZED, SUMMARY] = ['v3/summarized.parquet', 'v3/summary.rfq'].map(fixture);
const isRefusal = ({ code, message }) =>
  /^RANGEFREQ_/.test(code) && /^The summary cannot be used/.test(message);

test('a summary that is cut short, changed or newer is refused', async () => {
  const [random, open] = [
    randomFrom(3),
    (summary) => openParquet(SUMMARIZED, { ...BY_TIME, summary }),
  ];
  for (let round = 0; round < ROUNDS; round++) {
    await assert.rejects(open(SUMMARY.subarray(0, random.below(SUMMARY.length))), isRefusal);
    const at = random.below(SUMMARY.length);
    await assert.rejects(open(SUMMARY.with(at, SUMMARY[at] ^ (1 << random.below(8)))), isRefusal);
  }
  await assert.rejects(open(SUMMARY.with(16, 99)), { code: 'RANGEFREQ_NEWER' });
});

test('a damaged summary with a right checksum is refused, or gives some answer', async () => {
  const random = randomFrom(4);
  const small = await summarizeParquet(SUMMARIZED, {
    ...BY_TIME,
    columns: ['cached'],
    sums: ['price', 'bytes'],
  });
  const measures = { rows: 'count', price: { sum: 'price' }, bytes: { mean: 'bytes' } };
  const range = [new Date('2024-05-01T00:20Z'), null];
  let answered = 0;
  for (let round = 0; round < 2 * ROUNDS; round++) {
    const whole = pick(random, [small, SUMMARY]);
    const summary = sealed(
      damaged(random, whole, 32 + random.below(whole.length - 32), whole.length),
    );
    try {
      const table = await openParquet(SUMMARIZED, { ...BY_TIME, summary });
      for (const by of ['url', 'cached', { every: 'hour' }])
        await table.query({ range, by, measures, limit: 2 });
      table.free();
      answered++;
    } catch (error) {
      if (!isRefusal(error)) assert.match(error.message, /The summary was made with/);
    }
  }
  assert.ok(answered > 0 && answered < 2 * ROUNDS);
});
